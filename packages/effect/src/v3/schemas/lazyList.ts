import * as List from "@traversa/core/LazyList"
import * as Seq from "@traversa/core/Seq"
import type { Effect } from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import type { Declaration, ParseOptions } from "effect/SchemaAST"
import { requireBound } from "../../shared/internal/arguments.js"
import { arbitraryArray, defaultLimit, type ParseAll } from "../../shared/schemas/shared.js"

/** What the `LazyList` schema takes. */
export interface LazyListOptions {
  /** A longer list, such as an infinite one, is an issue. The default is 5 million. */
  readonly maxLength?: number | undefined
}

/** With its cells computed, so that it prints in full. */
const listOf = <A>(values: ReadonlyArray<A>): List.LazyList<A> =>
  values.reduceRight((tail: List.LazyList<A>, head) => List.prepend(tail, head), List.empty())

/**
 * Encoded as an array. Encoding computes every element.
 *
 * @example
 * ```ts
 * const Numbers = Schemas.LazyList(Schema.NumberFromString)
 * assert.deepStrictEqual(Schema.encodeSync(Numbers)(LazyList.range(1, 2)), ["1", "2"])
 * ```
 */
export const LazyList = <A, I, R>(
  item: Schema.Schema<A, I, R>,
  { maxLength = defaultLimit }: LazyListOptions = {}
): Schema.Schema<List.LazyList<A>, ReadonlyArray<I>, R> => {
  requireBound("Schemas.LazyList", "maxLength", maxLength)
  const parser =
    (parseAll: ParseAll<A>) =>
    (input: unknown, options: ParseOptions, ast: Declaration): Effect<List.LazyList<A>, ParseResult.ParseIssue> => {
      if (!List.isLazyList(input)) return ParseResult.fail(new ParseResult.Type(ast, input))
      const values = Array.from(Seq.take(input, maxLength + 1))
      return values.length > maxLength
        ? ParseResult.fail(new ParseResult.Type(ast, input, `Expected a list of at most ${maxLength} elements`))
        : ParseResult.map(parseAll(values, options), listOf)
    }
  const fromSelf = Schema.declare(
    [Schema.typeSchema(item)],
    {
      decode: (element) => parser(ParseResult.decodeUnknown(Schema.Array(element))),
      encode: (element) => parser(ParseResult.encodeUnknown(Schema.Array(element)))
    },
    {
      description: `LazyList<${Schema.format(item)}>`,
      arbitrary: (element, context) => (fc) => arbitraryArray(fc, element(fc), context).map(listOf),
      equivalence: List.getEquivalence,
      pretty: (element) => (list) => List.format(list, element)
    }
  )
  return Schema.transform(Schema.Array(item), fromSelf, { decode: List.fromIterable, encode: List.toArray })
}
