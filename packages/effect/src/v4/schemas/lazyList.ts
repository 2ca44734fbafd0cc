import * as List from "@traversa/core/LazyList"
import * as Schema from "effect/Schema"
import { transform } from "effect/SchemaTransformation"
import { requireBound } from "../../shared/internal/arguments.js"
import { type LazyListOptions, listOf, listParser } from "../../shared/schemas/lazyList.js"
import { defaultLimit } from "../../shared/schemas/parser.js"
import { declareContainer } from "./declare.js"

const fromArray = <A>(): ReturnType<typeof transform<List.LazyList<A>, ReadonlyArray<A>>> =>
  transform<List.LazyList<A>, ReadonlyArray<A>>({ decode: listOf, encode: List.toArray })

/**
 * Encoded as an array. Encoding computes every element.
 *
 * @example
 * ```ts
 * const Numbers = Schemas.LazyList(Schema.FiniteFromString)
 * assert.deepStrictEqual(Schema.encodeSync(Numbers)(LazyList.range(1, 2)), ["1", "2"])
 * ```
 *
 * @category schemas
 */
export const LazyList = <S extends Schema.Constraint>(
  item: S,
  { maxLength = defaultLimit }: LazyListOptions = {}
): Schema.Codec<
  List.LazyList<S["Type"]>,
  ReadonlyArray<S["Encoded"]>,
  S["DecodingServices"],
  S["EncodingServices"]
> => {
  requireBound("Schemas.LazyList", "maxLength", maxLength)
  type A = S["Type"]
  const fromSelf = declareContainer<List.LazyList<A>, List.LazyList<A>, Schema.toType<S>>(
    Schema.toType(item),
    (parseAll) => listParser(parseAll, maxLength),
    {
      expected: "LazyList",
      toCodec: ([element]) => Schema.link<List.LazyList<A>>()(Schema.Array(element), fromArray<A>()),
      toEquivalence: ([element]) => List.getEquivalence(element),
      toFormatter:
        ([element]) =>
        (list) =>
          List.format(list, element)
    }
  )
  return Schema.Array(item).pipe(Schema.decodeTo(fromSelf, fromArray<A>()))
}
