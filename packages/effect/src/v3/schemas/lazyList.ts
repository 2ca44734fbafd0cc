import * as List from "@traversa/core/LazyList"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { requireBound } from "../../shared/internal/arguments.js"
import { type LazyListOptions, listOf, listParser } from "../../shared/schemas/lazyList.js"
import { defaultLimit } from "../../shared/schemas/parser.js"
import { arbitraryArray } from "./arbitrary.js"

/**
 * Encoded as an array. Encoding computes every element.
 *
 * @example
 * ```ts
 * const Numbers = Schemas.LazyList(Schema.NumberFromString)
 * assert.deepStrictEqual(Schema.encodeSync(Numbers)(LazyList.range(1, 2)), ["1", "2"])
 * ```
 *
 * @category schemas
 */
export const LazyList = <A, I, R>(
  item: Schema.Schema<A, I, R>,
  { maxLength = defaultLimit }: LazyListOptions = {}
): Schema.Schema<List.LazyList<A>, ReadonlyArray<I>, R> => {
  requireBound("Schemas.LazyList", "maxLength", maxLength)
  const fromSelf = Schema.declare(
    [Schema.typeSchema(item)],
    {
      decode: (element) => listParser(ParseResult.decodeUnknown(Schema.Array(element)), maxLength),
      encode: (element) => listParser(ParseResult.encodeUnknown(Schema.Array(element)), maxLength)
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
