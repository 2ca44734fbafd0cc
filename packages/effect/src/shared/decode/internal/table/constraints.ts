import type { NonEmptyArray } from "effect/Array"
import { type Finding, type Outcome, ParseFailure, toIssue } from "../../../internal/outcome.js"
import { fieldOf } from "../../../internal/paths.js"
import { preview } from "../../../internal/text.js"
import type { TableIssue } from "../../model.js"
import { cellOf, Keys } from "./keys.js"
import type { TableRow } from "../../table/model.js"
import type { Rules } from "./rules.js"

type Breach = Omit<Finding, "kind"> & Pick<TableIssue, "kind">

export const cellAt = (row: unknown, field: PropertyKey): unknown =>
  cellOf((row as Record<PropertyKey, unknown> | null | undefined)?.[field])

/** As in SQL, a row with no value in one of the fields has no key. */
const keyAt = (row: unknown, fields: ReadonlyArray<PropertyKey>): unknown => {
  if (fields.length === 1) return cellAt(row, fields[0]!)
  const cells = fields.map((field) => cellAt(row, field))
  return cells.includes(undefined) ? undefined : cells
}

const namesOf = (fields: ReadonlyArray<PropertyKey>): string => fields.map((field) => fieldOf([field])).join(" and ")

/** One run over a table. It takes rows one by one, as a database takes inserts. */
export class Constraints<I> {
  rejected = 0
  /** For each reference, the values that exist. Those of a query are put here for each batch. */
  readonly known: Array<Keys | undefined>
  /** For each entry of `unique`, the index of the row that has each key. */
  private readonly owners: ReadonlyArray<Keys>
  /** The keys of the row in hand, which it gets only if it is accepted. */
  private readonly claims: Array<unknown> = []

  constructor(private readonly rules: Rules) {
    this.known = rules.references.map(([, known]) => (typeof known === "function" ? undefined : known))
    this.owners = rules.unique.map((fields) => new Keys(`${rules.caller}: the unique ${namesOf(fields)}`))
  }

  readonly isDone = (): boolean => this.rejected >= this.rules.stopAfter

  readonly insert = (outcome: Outcome, input: I, index: number, page: Array<TableRow<unknown, I>>): void => {
    page.push(this.verdict(outcome, input, index))
  }

  private readonly verdict = (outcome: Outcome, input: I, index: number): TableRow<unknown, I> => {
    const breaches = outcome instanceof ParseFailure ? outcome.issues : this.check(outcome, index)
    if (breaches === undefined) return { _tag: "Accepted", index, input, value: outcome }
    this.rejected++
    const issues = breaches.map((breach: Breach) => toIssue(breach, [index], this.rules.message))
    return { _tag: "Rejected", index, input, issues: issues as NonEmptyArray<TableIssue> }
  }

  private check(row: unknown, index: number): Array<Breach> | undefined {
    const { claims, owners } = this
    const { references, unique } = this.rules
    let breaches: Array<Breach> | undefined
    for (let i = 0; i < unique.length; i++) {
      const key = (claims[i] = keyAt(row, unique[i]!))
      const owner = key === undefined ? undefined : owners[i]!.get(key)
      if (owner !== undefined) (breaches ??= []).push(this.duplicate(unique[i]!, key, owner))
    }
    for (let i = 0; i < references.length; i++) {
      const field = references[i]![0]
      const id = cellAt(row, field)
      if (id === undefined || this.known[i]!.get(id) !== undefined) continue
      const message = `${preview(id)} is not a known ${namesOf([field])}`
      ;(breaches ??= []).push({ kind: "UnknownReference", path: [field], message, facts: { id } })
    }
    if (breaches !== undefined) return breaches
    for (let i = 0; i < unique.length; i++) if (claims[i] !== undefined) owners[i]!.set(claims[i], index)
    return undefined
  }

  private duplicate(fields: ReadonlyArray<PropertyKey>, id: unknown, otherRow: number): Breach {
    const values =
      fields.length === 1 ? `${preview(id)} is` : `${(id as Array<unknown>).map(preview).join(" and ")} are`
    const message = `${values} already the ${namesOf(fields)} of ${this.rules.rowLabel?.(otherRow) ?? `row ${otherRow}`}`
    return { kind: "Duplicate", path: [fields[0]!], message, facts: { id, otherRow, fields } }
  }
}
