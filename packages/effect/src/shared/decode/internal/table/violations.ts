/** The issues of rows that break a constraint. They name a column as the input does. */

import type { Finding, Parsed } from "../../../internal/outcome.js"
import { fieldOf } from "../../../internal/paths.js"
import { escape } from "../../../internal/text.js"
import type { Issue } from "../../model.js"
import { type Path, sourcesOf } from "../fields.js"
import { showKey } from "./keys.js"
import { fieldValue, type KeyRule, type Rules } from "./rules.js"

export type Violation = Omit<Finding, "kind"> & Pick<Issue, "kind">

/** A row that has been decoded. */
export class Decoded<I> {
  constructor(
    readonly value: Parsed,
    readonly input: I,
    readonly index: number
  ) {}
}

/** Gives the heading that a file has for a key of the input, if it has one. */
export type HeadingOf<I> = (input: I, key: PropertyKey) => string | undefined

/** This many of the first decoded rows are kept, to find which cell of the input a renamed field comes from. */
export const maxSamples = 100

export class Violations<I> {
  readonly samples: Array<Decoded<I>> = []
  private readonly paths = new Map<PropertyKey, Path>()

  constructor(
    private readonly rules: Rules,
    private readonly headingOf?: HeadingOf<I>
  ) {}

  /** Without `otherRow`, the key is one of those that are `taken`. */
  duplicate({ fields }: KeyRule, row: Decoded<I>, id: unknown, otherRow: number | undefined): Violation {
    const owner = otherRow === undefined ? "a stored row" : this.labelOf(otherRow)
    const message = `${this.subject(fields, row)} already the ${this.namesOf(fields, row)} of ${owner}`
    const facts = otherRow === undefined ? { id, fields } : { id, otherRow, fields }
    return { kind: "Duplicate", path: this.pathOf(fields[0]!, row), message, facts }
  }

  unknownReference({ fields, target }: KeyRule, row: Decoded<I>, id: unknown, hasLookalike: boolean): Violation {
    const what =
      target === undefined
        ? `a known ${this.namesOf(fields, row)}`
        : `the ${this.namesOf(target.fields, row)} of any accepted row`
    const advice = hasLookalike
      ? "; there is one that differs only in type or case, so set by to compare them alike"
      : ""
    const message = `${this.subject(fields, row)} not ${what}${advice}`
    const facts = fields.length === 1 ? { id } : { id, fields }
    return { kind: "UnknownReference", path: this.pathOf(fields[0]!, row), message, facts }
  }

  cycle(
    { fields, target }: KeyRule,
    row: Decoded<I>,
    id: unknown,
    otherRow: number,
    ids: ReadonlyArray<unknown>
  ): Violation {
    const other = `the ${this.namesOf(target!.fields, row)} of ${this.labelOf(otherRow)}`
    const message = `${this.subject(fields, row)} ${other}, whose references lead back to this row`
    return { kind: "Cycle", path: this.pathOf(fields[0]!, row), message, facts: { id, ids, otherRow } }
  }

  private labelOf(index: number): string {
    return this.rules.rowLabel?.(index) ?? `row ${index}`
  }

  /** The values of the fields, with their verb. These are what the user sees in the input, whatever `by` makes of them. */
  private subject(fields: ReadonlyArray<PropertyKey>, { value }: Decoded<I>): string {
    const values = fields.map((field) => showKey(fieldValue(value, field) ?? null))
    return `${values.join(" and ")} ${values.length === 1 ? "is" : "are"}`
  }

  private namesOf(fields: ReadonlyArray<PropertyKey>, row: Decoded<I>): string {
    const names = fields.map((field) => {
      const path = this.pathOf(field, row)
      const key = path[0]!
      if (path.length > 1 || typeof key !== "string") return fieldOf(path)
      return escape(this.headingOf?.(row.input, key) ?? key)
    })
    return names.join(" and ")
  }

  /** Where a field of the decoded row is in the input. While the rows leave a doubt, it keeps its own name. */
  private pathOf(field: PropertyKey, row: Decoded<I>): Path {
    const known = this.paths.get(field)
    if (known !== undefined) return known
    const rows = [row, ...this.samples]
    const select = this.rules.row
    const sources = sourcesOf(
      { path: [field], read: (value) => fieldValue(value, field) },
      {
        raws: rows.map(({ input }) => (select === undefined ? input : select(input))),
        outcomes: rows.map(({ value }) => value)
      }
    )
    const path = sources.length === 1 ? sources[0]! : [field]
    if (sources.length <= 1) this.paths.set(field, path)
    return path
  }
}
