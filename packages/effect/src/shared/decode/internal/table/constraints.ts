import type { NonEmptyArray } from "effect/Array"
import type { Mutable } from "effect/Types"
import { type Finding, type Outcome, type Parsed, ParseFailure, toIssue } from "../../../internal/outcome.js"
import type { Facts } from "../../../issue/model.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import { pageSize } from "../../../sources/page.js"
import type { Issue } from "../../model.js"
import type { Accepted, TableRow } from "../../table/model.js"
import { findCycles } from "./cycles.js"
import { KeyMap } from "./keys.js"
import type { KeyRule, Rules } from "./rules.js"
import { Decoded, type HeadingOf, maxSamples, type Violation, Violations } from "./violations.js"
import { type Need, WaitingRows } from "./waitingRows.js"

type Verdicts<I> = Array<TableRow<unknown, I>>

/** With one, the verdicts are a page of a stream, which ends when it is full or a pause is due. */
type Budget = Pick<Pacer, "allows">

/** Lists are made on demand, since most rows break no constraint and wait for nothing. */
const appended = <A>(list: Array<A> | undefined, item: A): Array<A> => {
  if (list === undefined) return [item]
  list.push(item)
  return list
}

/**
 * This is not an object literal on purpose. V8 sees that the first objects of a literal live as long as their page, and
 * from then on puts them all straight into the old generation, which makes a long stream a quarter slower.
 */
const accepted = <I>(index: number, input: I, value: Parsed): Accepted<unknown, I> => {
  const row = {} as Mutable<Accepted<unknown, I>>
  row._tag = "Accepted"
  row.index = index
  row.input = input
  row.value = value
  return row
}

/** How the issues of a row speak of the file that it is from. */
export interface FileWords<I> {
  readonly headingOf: HeadingOf<I>
  /** Rewords the issues of the schema, before the option `message` sees them. */
  readonly reword: (input: I, findings: ReadonlyArray<Finding>) => ReadonlyArray<Finding>
  /** The facts of an issue, with those of its place in the file. */
  readonly factsOf: (input: I, violation: Violation) => Facts
}

/** The constraints of a table during one run. It takes rows one by one, as a database takes inserts. */
export class Constraints<I> {
  /** For each rule that has a query, the keys that it gave for the batch in hand. */
  readonly queried = new Map<KeyRule, KeyMap<true>>()
  /** The references to rows of this same table. */
  readonly selfReferences: ReadonlyArray<KeyRule>
  private rejected = 0
  /** For each entry of `unique`, the index of the accepted row that has each key. */
  private readonly owners: ReadonlyArray<KeyMap<number>>
  /** For each entry of `unique`, the key of the row in hand. The row gets these keys only if it is accepted. */
  private readonly claims: Array<unknown> = []
  private readonly waiting: WaitingRows<I>
  /** The rows that need wait no longer. Those from `nextReleased` on have had no verdict yet. */
  private readonly released: Array<Decoded<I>> = []
  private nextReleased = 0
  private readonly violations: Violations<I>

  constructor(
    private readonly rules: Rules,
    private readonly words?: FileWords<I>
  ) {
    this.owners = rules.unique.map(({ name }) => new KeyMap(name))
    this.selfReferences = rules.references.filter(({ target }) => target !== undefined)
    this.waiting = new WaitingRows(this.selfReferences)
    this.violations = new Violations(rules, words?.headingOf)
  }

  /** Whether `stopAfter` has been reached. */
  readonly isDone = (): boolean => this.rejected >= this.rules.stopAfter

  /** Whether rows have been released, whose verdicts come before that on any further row. */
  hasReleased(): boolean {
    return this.nextReleased < this.released.length && !this.isDone()
  }

  /**
   * Adds the verdict on a row, unless it has to wait, and then the verdicts on the rows that have waited for it, as far as
   * `budget` allows. If `hasReleased` after that, call `insertReleased` before the next row.
   */
  readonly insert = (outcome: Outcome, input: I, index: number, verdicts: Verdicts<I>, budget?: Budget): void => {
    if (outcome instanceof ParseFailure) {
      return this.reject({ index, input }, this.words?.reword(input, outcome.issues) ?? outcome.issues, verdicts)
    }
    const row = new Decoded(outcome, input, index)
    if (this.violations.samples.length < maxSamples) this.violations.samples.push(row)

    let found = this.findDuplicates(row, true)
    let needs: Array<Need> | undefined
    for (const rule of this.rules.references) {
      const key = rule.keyOf(outcome)
      if (key === undefined) continue
      const known = this.storedKeys(rule)
      if (known?.has(key) === true) continue
      if (rule.target === undefined) {
        found = appended(found, this.violations.unknownReference(rule, row, key, known!.hasLookalike(key)))
      } else if (!this.waiting.isMet(rule, key, outcome)) {
        needs = appended(needs, { rule, key })
      }
    }

    if (found !== undefined) return this.reject(row, found, verdicts)
    if (needs !== undefined) return this.waiting.add(row, needs)
    this.accept(row, verdicts)
    if (this.selfReferences.length === 0) return
    this.waiting.release(outcome, this.released)
    this.insertReleased(verdicts, budget)
  }

  /** A row holds no unique key while it waits, so it is checked again. Accepting it may release more rows in turn. */
  insertReleased(verdicts: Verdicts<I>, budget?: Budget): void {
    const { released } = this
    while (this.hasReleased()) {
      if (budget !== undefined && (verdicts.length >= pageSize || !budget.allows())) return
      const row = released[this.nextReleased++]!
      const duplicates = this.findDuplicates(row, false)
      if (duplicates === undefined) {
        this.accept(row, verdicts)
        this.waiting.release(row.value, released)
      } else {
        this.reject(row, duplicates, verdicts)
      }
    }
    released.length = 0
    this.nextReleased = 0
  }

  /** Rejects the rows that still wait at the end of the input. It yields after each small step, so that a caller can pause. */
  *finish(verdicts: Verdicts<I>): Generator<undefined> {
    const { violations, waiting } = this
    if (this.isDone()) return
    const rows = Array.from(waiting.all)
    const cycles = yield* findCycles(rows, (row) => waiting.unmetNeeds(row), this.selfReferences)
    for (const row of rows) {
      const unmet = waiting.unmetNeeds(row).map((need) => {
        const { key, rule } = need
        const cycle = cycles.get(need)
        if (cycle !== undefined) return violations.cycle(rule, row, key, cycle.otherRow, cycle.ids)
        const hasLookalike = waiting.acceptedKeys(rule).hasLookalike(key) || rule.stored?.hasLookalike(key) === true
        return violations.unknownReference(rule, row, key, hasLookalike)
      })
      this.reject(row, [...(this.findDuplicates(row, false) ?? []), ...unmet], verdicts)
      if (this.isDone()) return
      yield
    }
  }

  private storedKeys(rule: KeyRule): KeyMap<true> | undefined {
    return rule.query === undefined ? rule.stored : this.queried.get(rule)
  }

  private isTaken(rule: KeyRule, { value }: Decoded<I>, key: unknown): boolean {
    if (this.storedKeys(rule)?.has(key) === true) return true
    if (rule.ownKeyOf !== undefined) rule.stored?.refuseUnconverted(rule.ownKeyOf(value), key)
    return false
  }

  /** `taken` is looked at only when a row arrives, since a query has answered for that batch alone. */
  private findDuplicates(row: Decoded<I>, isArriving: boolean): Array<Violation> | undefined {
    const { unique } = this.rules
    let found: Array<Violation> | undefined
    for (let i = 0; i < unique.length; i++) {
      const rule = unique[i]!
      const key = rule.keyOf(row.value)
      this.claims[i] = key
      if (key === undefined) continue
      const owner = this.owners[i]!.get(key)
      const isTaken = owner !== undefined || (isArriving && this.isTaken(rule, row, key))
      if (isTaken) found = appended(found, this.violations.duplicate(rule, row, key, owner))
    }
    return found
  }

  private accept({ index, input, value }: Decoded<I>, verdicts: Verdicts<I>): void {
    const { claims, owners } = this
    for (let i = 0; i < owners.length; i++) {
      if (claims[i] !== undefined) owners[i]!.set(claims[i], index)
    }
    verdicts.push(accepted(index, input, value))
  }

  private reject(
    { index, input }: Omit<Decoded<I>, "value">,
    found: ReadonlyArray<Violation>,
    verdicts: Verdicts<I>
  ): void {
    this.rejected++
    const { message } = this.rules
    const words = message === undefined ? undefined : this.words
    const placed = words === undefined ? found : found.map((one) => ({ ...one, facts: words.factsOf(input, one) }))
    const issues = placed.map((violation) => toIssue(violation, [index], message))
    verdicts.push({ _tag: "Rejected", index, input, issues: issues as NonEmptyArray<Issue> })
  }
}
