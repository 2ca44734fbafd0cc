import type * as T from "@traversa/core/Tree"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { passthrough } from "effect/SchemaTransformation"
import {
  checkNested,
  inlineParser,
  type ItemShape,
  namesOf,
  type NestedEncoded,
  type NestedOptions,
  type NestedSettings,
  type NestedValue
} from "../../shared/schemas/nested.js"
import { type Labels, nestedLabels } from "../../shared/schemas/nodeName.js"
import { serialForms } from "./declare.js"
import { treeAnnotations } from "./tree.js"

type Any = Schema.Constraint

const wordedOf = (ast: AST.AST): AST.AST | undefined => {
  const encoded = AST.toEncoded(ast)
  return encoded.annotations?.["message"] === undefined ? undefined : encoded
}

const labelsOf = (ast: AST.AST): Labels => ({
  identifier: AST.resolveIdentifier(ast),
  title: AST.resolveTitle(ast) ?? AST.resolveTitle(AST.toEncoded(ast)),
  description: AST.resolveDescription(ast) ?? AST.resolveDescription(AST.toEncoded(ast))
})

const shapeOf = (ast: AST.AST): ItemShape => ({
  worded: wordedOf(ast),
  names: namesOf(AST.toEncoded(ast)),
  decodedNames: namesOf(AST.toType(ast)),
  isStruct:
    ast._tag === "Objects" &&
    ast.propertySignatures.length > 0 &&
    ast.indexSignatures.length === 0 &&
    ast.encoding === undefined &&
    ast.encodingChecks === undefined
})

/** The encoded side of the item, with one more field in each of its members. */
const withField = (ast: AST.AST, field: AST.PropertySignature): AST.AST => {
  if (ast._tag === "Union")
    return new AST.Union(
      ast.types.map((member) => withField(member, field)),
      ast.options
    )
  if (ast._tag === "Suspend") return withField(ast.thunk(), field)
  if (ast._tag !== "Objects")
    return new AST.Objects([field], Schema.Record(Schema.String, Schema.Json).ast.indexSignatures)
  return new AST.Objects([...ast.propertySignatures, field], ast.indexSignatures)
}

/** The labels are those of the item as it was given. Effect drops those of a class when it takes its encoded side. */
type Settings = NestedSettings & { readonly labels: Labels }

/** The recursive schema that says the same. It never parses; JSON Schema is made from it. */
const describe = ({ ast }: Any, { children, labels }: Settings): Any =>
  Schema.suspend(() => {
    const below = Schema.optionalKey(Schema.NullOr(Schema.Array(Schema.suspend((): Schema.Top => node))))
    const whole = withField(AST.toEncoded(ast), new AST.PropertySignature(children, below.ast))
    const node = Schema.make<Schema.Top>(whole).annotate(nestedLabels(ast, labels, children))
    return node
  })

const isTree = (gauge: AST.AST): boolean => gauge._tag === "Number"

const declare = (item: Any, gauge: Any, options: Settings, isSerial = false): Any => {
  const remake = (value: Any): Any => declare(value, Schema.String, options, true)
  const ofObjects = serialForms(isSerial ? undefined : remake, (value) => describe(value, options))
  // The type side alone is written out by way of the whole schema.
  const serial = (name: keyof typeof ofObjects) => (parameters: readonly [Any, Any]) =>
    isTree(parameters[1].ast) || parameters[1].ast.encoding !== undefined
      ? Schema.link<unknown>()(declare(parameters[0], Schema.NumberFromString, options), passthrough())
      : ofObjects[name](parameters)
  return Schema.declareConstructor<unknown, unknown>()(
    [item, gauge],
    ([value, { ast }]) => {
      const sides = { readsTree: isTree(AST.toEncoded(ast)), writesTree: isTree(ast) }
      const parse = inlineParser(
        options,
        shapeOf(value.ast),
        sides,
        SchemaParser.decodeUnknownEffect(Schema.Array(value))
      )
      return (input, self, parseOptions) => parse(input, parseOptions, self)
    },
    {
      expected: "Tree",
      ...(treeAnnotations(options.presence) as object),
      toCodecJson: serial("toCodecJson"),
      toCodecStringTree: serial("toCodecStringTree")
    }
  )
}

/**
 * A tree in your own form, such as `{ id, name, children }`. The item describes a node without its children, and the
 * option `children` names their key. A node where that is absent or `null` is a leaf. A leaf is written with an empty
 * array, unless the option `presence` keeps how it came, and the empty tree as `null`. Like `Schemas.Tree`, it has no
 * limit on depth.
 *
 * @example
 * ```ts
 * const Menu = Schemas.Nested(Schema.Struct({ title: Schema.String }), { children: "items" })
 * const menu = Schema.decodeUnknownSync(Menu)({ title: "File", items: [{ title: "Open" }] })
 * assert.deepStrictEqual([...menu], [{ title: "File" }, { title: "Open" }])
 * ```
 *
 * @category schemas
 */
export const Nested = <
  S extends Schema.Constraint & { readonly Encoded: object },
  const Key extends string,
  const Presence extends string = never
>(
  item: S,
  options: NestedOptions<Key, Presence>
): Schema.Codec<
  T.Tree<NestedValue<S["Type"], Presence>>,
  NestedEncoded<S["Encoded"], Key> | null,
  S["DecodingServices"],
  S["EncodingServices"]
> =>
  declare(item, Schema.NumberFromString, {
    ...checkNested(shapeOf(item.ast), options),
    labels: labelsOf(item.ast)
  }) as never
