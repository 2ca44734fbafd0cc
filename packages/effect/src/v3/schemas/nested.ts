import type * as T from "@traversa/core/Tree"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import {
  checkNested,
  inlineParser,
  type ItemShape,
  namesOf,
  type NestedEncoded,
  type NestedOptions,
  type NestedValue
} from "../../shared/schemas/nested.js"
import { nestedLabels } from "../../shared/schemas/nodeName.js"
import { labelsOf, treeAnnotations } from "./tree.js"

const wordedOf = (ast: AST.AST): AST.AST | undefined => {
  if (ast._tag === "Refinement" || ast._tag === "Transformation") return wordedOf(ast.from)
  return Option.isSome(AST.getMessageAnnotation(ast)) ? ast : undefined
}

const shapeOf = (ast: AST.AST): ItemShape => ({
  worded: wordedOf(ast),
  names: namesOf(AST.encodedAST(ast)),
  decodedNames: namesOf(AST.typeAST(ast)),
  isStruct:
    ast._tag === "TypeLiteral" &&
    ast.propertySignatures.length > 0 &&
    ast.indexSignatures.length === 0 &&
    Option.isNone(AST.getParseOptionsAnnotation(ast))
})

/** The encoded side of the item, with one more field in each of its members. */
const withField = (ast: AST.AST, field: AST.PropertySignature): AST.AST => {
  if (ast._tag === "Union") return AST.Union.make(ast.types.map((member) => withField(member, field)))
  if (ast._tag === "Suspend") return withField(ast.f(), field)
  if (ast._tag === "Refinement" || ast._tag === "Transformation") return withField(ast.from, field)
  if (ast._tag !== "TypeLiteral")
    return new AST.TypeLiteral([field], [new AST.IndexSignature(AST.stringKeyword, AST.unknownKeyword, true)])
  return new AST.TypeLiteral([...ast.propertySignatures, field], ast.indexSignatures)
}

/** The recursive schema that says the same. It never parses; JSON Schema is made from it. */
const describe = (item: AST.AST, children: string): AST.AST => {
  const node: Schema.Schema.Any = Schema.suspend(() => {
    const field = new AST.PropertySignature(children, Schema.NullOr(Schema.Array(node)).ast, true, true)
    return Schema.make(withField(item, field)).annotations(nestedLabels(item, labelsOf(item), children))
  })
  return Schema.NullOr(node).ast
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
export const Nested = <A, I extends object, R, const Key extends string, const Presence extends string = never>(
  item: Schema.Schema<A, I, R>,
  options: NestedOptions<Key, Presence>
): Schema.Schema<T.Tree<NestedValue<A, Presence>>, NestedEncoded<I, Key> | null, R> => {
  const checked = checkNested(shapeOf(item.ast), options)
  const isTree = (gauge: AST.AST): boolean => gauge._tag === "NumberKeyword"
  const parser =
    (isDecoding: boolean) =>
    (value: Schema.Schema<A, I>, { ast }: Schema.Schema<number, string>) => {
      const [encoded, type] = [isTree(AST.encodedAST(ast)), isTree(AST.typeAST(ast))]
      const sides = isDecoding ? { readsTree: encoded, writesTree: type } : { readsTree: type, writesTree: encoded }
      const parseAll = (isDecoding ? ParseResult.decodeUnknown : ParseResult.encodeUnknown)(Schema.Array(value))
      return inlineParser(checked, shapeOf(value.ast), sides, parseAll)
    }
  const { arbitrary, ...others } = treeAnnotations<any>(checked.presence)
  return Schema.declare(
    [item, Schema.NumberFromString],
    { decode: parser(true), encode: parser(false) },
    {
      ...(others as object),
      arbitrary: (value, _, context) => arbitrary!(value, context),
      description: `Nested<${Schema.format(item)}>`,
      [AST.SurrogateAnnotationId]: describe(item.ast, checked.children)
    }
  )
}
