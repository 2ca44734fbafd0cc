import * as Result from "#seam/result"
import type { Opened } from "../../engine/container.js"
import { requireBound } from "../../internal/arguments.js"
import { type Finding, type Outcome, type Parsed, ParseFailure, toIssue } from "../../internal/outcome.js"
import type { Issue } from "../../issue/model.js"
import { toKey } from "../../internal/text.js"
import type { Options } from "../model.js"

/** Lets issues through until `maxIssues` have passed, and counts the rest. It also puts them in the user's words. */
export class Quota {
  private omitted = 0

  constructor(
    private left: number,
    private readonly reword: Options["message"]
  ) {}

  /** The issues that there is still room for, with the key of their row in front of their paths. */
  admit(issues: ReadonlyArray<Finding>, ...key: [PropertyKey] | []): Array<Issue> {
    const kept = issues.slice(0, this.left)
    this.left -= kept.length
    this.omitted += issues.length - kept.length
    return kept.map((found) => toIssue(found, key, this.reword))
  }

  /** The issue that says what was cut, if anything was. */
  notice(): Array<Issue> {
    const count = this.omitted
    const message = `the report was cut: ${count} more ${count === 1 ? "issue is" : "issues are"} not shown`
    return count === 0 ? [] : [toIssue({ kind: "Truncated", path: [], message, facts: { count } }, [], this.reword)]
  }
}

/** Checks the options at the call. Each run then takes a new quota. */
export const quotaOf = (caller: string, options: Options | undefined): (() => Quota) => {
  const maxIssues = requireBound(caller, "maxIssues", options?.maxIssues ?? Infinity)
  return () => new Quota(maxIssues, options?.message)
}

/** Takes the outcome of each row in order, and makes a result. The synchronous and effectful forms share these. */
export interface Gatherer<Result> {
  readonly accept: (outcome: Outcome, row: unknown, index: number) => void
  readonly finish: () => Result
}

export type MakeGatherer<Result> = (opened: Opened, quota: Quota) => Gatherer<Result>

const sides = (
  opened: Opened,
  quota: Quota,
  keepsAll: boolean
): Gatherer<{ values: Array<Parsed>; issues: Array<Issue> }> => {
  const values: Array<Parsed> = []
  const issues: Array<Issue> = []
  return {
    accept: (outcome, _, index) => {
      if (outcome instanceof ParseFailure)
        for (const issue of quota.admit(outcome.issues, rowKeyAt(opened, index))) issues.push(issue)
      else if (keepsAll || issues.length === 0) values.push(outcome)
    },
    finish: () => ({ values, issues: issues.concat(quota.notice()) })
  }
}

export const partition: MakeGatherer<unknown> = (opened, quota) => sides(opened, quota, true)

export const each: MakeGatherer<Result.Result<unknown, unknown>> = (opened, quota) => {
  const { accept, finish } = sides(opened, quota, false)
  return {
    accept,
    finish: () => {
      const { issues, values } = finish()
      return issues.length > 0 ? Result.fail(issues) : Result.succeed(opened.refill(values))
    }
  }
}

/** The result for one value, with its issues cut. */
export const single = (outcome: Outcome, makeQuota: () => Quota): Result.Result<Parsed, Array<Issue>> => {
  if (!(outcome instanceof ParseFailure)) return Result.succeed(outcome)
  const quota = makeQuota()
  return Result.fail(quota.admit(outcome.issues).concat(quota.notice()))
}

export const rowKeyAt = ({ keys }: Opened, index: number): PropertyKey =>
  keys === undefined ? index : toKey(keys[index])
