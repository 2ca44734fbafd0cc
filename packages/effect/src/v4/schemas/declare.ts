import * as Schema from "effect/Schema"
import type { Link } from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { passthrough } from "effect/SchemaTransformation"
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

type ToLink = (parameters: ReadonlyArray<Schema.Constraint>) => Link | undefined

/**
 * The JSON and string-tree forms of nested objects. Each is the same parser again, for that form of the item, since a
 * recursive schema would overflow the stack. Without `remake`, the schema is such a form already.
 */
export const serialForms = (
  remake: ((item: Schema.Constraint) => Schema.Constraint) | undefined,
  describe: (item: Schema.Constraint) => Schema.Constraint
): { readonly toCodecJson: ToLink; readonly toCodecStringTree: ToLink } => {
  const final = { toCodecJson: () => undefined, toCodecStringTree: () => undefined }
  if (remake === undefined) return final
  const linkTo = (item: Schema.Constraint): Link => {
    // A check that passes everything, on the encoded side, where JSON Schema is made from.
    const description = Schema.makeFilter(() => true, {
      representation: { id: "@traversa/effect4/Tree", payload: null, schemas: [Schema.NullOr(describe(item)).ast] },
      toJsonSchema: ({ schemas }) => schemas[0]!
    })
    const described = Schema.declare((_): _ is unknown => true, final).check(description)
    return Schema.link<unknown>()(described.pipe(Schema.decodeTo(remake(item))), passthrough())
  }
  return {
    toCodecJson: ([item]) => linkTo(Schema.toCodecJson(item!)),
    // Effect has put the item into this form already.
    toCodecStringTree: ([item]) => linkTo(item!)
  }
}
