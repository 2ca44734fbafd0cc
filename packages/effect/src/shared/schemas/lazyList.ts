import * as List from "@traversa/core/LazyList"
import * as Seq from "@traversa/core/Seq"
import * as Parsing from "#seam/parsing"
import type { ParseAll, Parser } from "./parser.js"

/**
 * What the `LazyList` schema takes.
 *
 * @category models
 */
export interface LazyListOptions {
  /** A longer list, such as an infinite one, is an issue. The default is 5 million. */
  readonly maxLength?: number | undefined
}

/** With its cells computed, so that it prints in full. */
export const listOf = <A>(values: ReadonlyArray<A>): List.LazyList<A> =>
  values.reduceRight((tail: List.LazyList<A>, head) => List.prepend(tail, head), List.empty())

export const listParser =
  <A>(parseAll: ParseAll<A>, maxLength: number): Parser<List.LazyList<A>> =>
  (input, options, ast) => {
    if (!List.isLazyList(input)) return Parsing.fail(Parsing.mismatch(ast, input, options))
    const values = Seq.toArray(Seq.take(input, maxLength + 1))
    return values.length > maxLength
      ? Parsing.fail(Parsing.invalid(ast, input, `Expected a list of at most ${maxLength} elements`))
      : Parsing.map(parseAll(values, options), listOf)
  }
