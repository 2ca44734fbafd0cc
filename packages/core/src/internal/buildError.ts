/** What the builders of trees and graphs share: they give all the rows or throw, unless the caller asks for a part. */

import { quote } from "./text.js"

/**
 * Some rows could not be placed. A builder throws it unless it is given `partial: true`.
 *
 * @category errors
 */
export class BuildError<out Problem> extends Error {
  /** Tells it from other errors. */
  readonly _tag = "BuildError"
  /** The same as the tag, for a log. */
  override readonly name = "BuildError"

  constructor(
    message: string,
    /** All the problems, in the order of their first rows. */
    readonly problems: ReadonlyArray<Problem>
  ) {
    super(message)
  }
}

export interface PartialOption {
  /** Gives what could be placed, with the `problems` and the `unplaced` rows. Without it, a problem is a `BuildError`. */
  readonly partial?: boolean | undefined
}

const maxShown = 5

/** The first few of a list in words, and how many more there are. */
const firstFew = <A>(items: ReadonlyArray<A>, show: (item: A) => string, separator: string): string => {
  const shown = items.slice(0, maxShown).map(show)
  if (items.length > maxShown) shown.push(`${items.length - maxShown} more`)
  return shown.join(separator)
}

export const showRows = (indexes: ReadonlyArray<number>): string =>
  `${indexes.length === 1 ? "row" : "rows"} ${firstFew(indexes, String, ", ")}`

/** Ids that each lead to the next, and the last to the first. */
export const showCycle = (ids: ReadonlyArray<unknown>): string => `${firstFew(ids, quote, " → ")} → ${quote(ids[0])}`

/** The position of the first row that a problem is about. */
export const firstRowOf = (
  problem: { readonly index: number } | { readonly indexes: ReadonlyArray<number> }
): number => ("index" in problem ? problem.index : problem.indexes[0]!)

interface Outcome<Problem> {
  readonly problems: ReadonlyArray<Problem>
  readonly unplaced: ReadonlyArray<unknown>
}

/** What a builder gives: all of its result under `partial`, and otherwise only what it has built, if that is whole. */
export const wholeOrPart = <Problem, Result extends Outcome<Problem>>(
  caller: string,
  result: Result & Outcome<Problem>,
  options: PartialOption | undefined,
  describe: (problem: Problem) => string
): Omit<Result, keyof Outcome<Problem>> => {
  if (options?.partial === true) return result
  const { problems, unplaced, ...built } = result
  if (problems.length === 0 && unplaced.length === 0) return built
  const advice = "To get what can be placed beside the problems, set partial: true"
  throw new BuildError(`${caller}: ${firstFew(problems, describe, "; ")}. ${advice}`, problems)
}
