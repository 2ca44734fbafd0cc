import * as Schema from "effect/Schema"
import * as SchemaParser from "effect/SchemaParser"
import type { ParseAll, Parser } from "../../shared/schemas/parser.js"

/** A container whose parser hands all its items to the item's schema at once. Effect flips the item to encode. */
export const declareContainer = <T, E, S extends Schema.Constraint>(
  item: S,
  makeParser: (parseAll: ParseAll<S["Type"]>) => Parser<T>,
  annotations: Schema.Annotations.Declaration<T, readonly [S]>
): Schema.declareConstructor<T, E, readonly [S]> =>
  Schema.declareConstructor<T, E>()(
    [item],
    ([value]) => {
      const parse = makeParser(SchemaParser.decodeUnknownEffect(Schema.Array(value)))
      return (input, ast, options) => parse(input, options, ast)
    },
    annotations
  )
