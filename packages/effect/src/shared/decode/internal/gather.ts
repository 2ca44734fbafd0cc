import * as Either from "effect/Either"
import type { Opened } from "../../engine/container.js"
import { requireBound } from "../../internal/arguments.js"
import { preview } from "../../internal/text.js"
import type { Issue, Options } from "../model.js"
import type { Outcome } from "./decoder.js"

/** Lets issues through until `maxIssues` have passed, and counts the rest. */
export class Quota {
  private omitted = 0

  constructor(private left: number) {}

  /** The issues that there is still room for, with the key of their row in front of their paths. */
  admit(issues: ReadonlyArray<Issue>, ...key: [PropertyKey] | []): Array<Issue> {
    const kept = issues.slice(0, this.left)
    this.left -= kept.length
    this.omitted += issues.length - kept.length
    return kept.map((issue) => ({ ...issue, path: (key as Array<PropertyKey>).concat(issue.path) }))
  }

  /** The issue that says what was cut, if anything was. */
  notice(): Array<Issue> {
    const message = `the report was cut: ${this.omitted} more ${this.omitted === 1 ? "issue is" : "issues are"} not shown`
    return this.omitted === 0 ? [] : [{ kind: "Truncated", path: [], message }]
  }
}

export const maxIssuesOf = (caller: string, options: Options | undefined): number =>
  requireBound(caller, "maxIssues", options?.maxIssues ?? Infinity)

/** Takes the outcome of each row in order, and makes a result. The synchronous and effectful forms share these. */
export interface Gatherer<Result> {
  readonly accept: (outcome: Outcome, row: unknown, key: PropertyKey) => void
  readonly finish: () => Result
}

export type MakeGatherer<Result> = (opened: Opened, quota: Quota) => Gatherer<Result>

const sides = (quota: Quota, keepsAll: boolean): Gatherer<{ values: Array<unknown>; issues: Array<Issue> }> => {
  const values: Array<unknown> = []
  const issues: Array<Issue> = []
  return {
    accept: (outcome, _, key) => {
      if (outcome._tag === "Left") for (const issue of quota.admit(outcome.left, key)) issues.push(issue)
      else if (keepsAll || issues.length === 0) values.push(outcome.right)
    },
    finish: () => ({ values, issues: issues.concat(quota.notice()) })
  }
}

export const partition: MakeGatherer<unknown> = (_, quota) => sides(quota, true)

export const each: MakeGatherer<Outcome> = ({ refill }, quota) => {
  const { accept, finish } = sides(quota, false)
  return {
    accept,
    finish: () => {
      const { issues, values } = finish()
      return issues.length > 0 ? Either.left(issues) : Either.right(refill(values))
    }
  }
}

/** Cuts the issues of one value. */
export const limited = (issues: ReadonlyArray<Issue>, maxIssues: number): Array<Issue> => {
  const quota = new Quota(maxIssues)
  return quota.admit(issues).concat(quota.notice())
}

/** A map's key may be anything, but a path holds only what can name a property. */
export const keyAt = ({ keys }: Opened, index: number): PropertyKey => {
  const key = keys === undefined ? index : keys[index]
  return typeof key === "number" || typeof key === "string" || typeof key === "symbol" ? key : preview(key)
}
