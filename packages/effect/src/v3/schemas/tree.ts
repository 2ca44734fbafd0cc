import * as T from "@traversa/core/Tree"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { requireBound } from "../../shared/internal/arguments.js"
import { type Labels, nodeName } from "../../shared/schemas/nodeName.js"
import { defaultLimit } from "../../shared/schemas/parser.js"
import { comparingPresence, withSomePresence } from "../../shared/schemas/presence.js"
import { growTree, nestedParser, prettyTree, type TreeOptions, treeParser } from "../../shared/schemas/tree.js"
import { arbitraryArray } from "./arbitrary.js"

/** An annotation of an item, or of the struct that it refines or transforms. A class has its own on its type side. */
const annotationOf = (ast: AST.AST, id: symbol): string | undefined => {
  const own = ast.annotations[id] as string | undefined
  if (own !== undefined) return own
  if (ast._tag === "Refinement") return annotationOf(ast.from, id)
  if (ast._tag !== "Transformation") return undefined
  return annotationOf(ast.from, id) ?? (ast.to._tag === "Declaration" ? annotationOf(ast.to, id) : undefined)
}

const isClass = (ast: AST.AST): ast is AST.Transformation =>
  ast._tag === "Transformation" && ast.to._tag === "Declaration" && Option.isSome(AST.getSurrogateAnnotation(ast))

export const labelsOf = (item: AST.AST): Labels => ({
  // Only the item's own identifier will do, since two items that are made from one struct may be written differently.
  identifier: Option.getOrUndefined(AST.getIdentifierAnnotation(isClass(item) ? item.to : item)),
  title: annotationOf(item, AST.TitleAnnotationId),
  description: annotationOf(item, AST.DescriptionAnnotationId)
})

/** The recursive schema that says the same. It never parses; JSON Schema is made from it. */
const describe = (item: Schema.Schema.Any): AST.AST => {
  // The item's own recursion may not be tied yet, so even its name has to wait.
  const node: Schema.Schema.Any = Schema.suspend(() => {
    const identifier = nodeName(item.ast, labelsOf(item.ast).identifier)
    return Schema.Struct({ value: item, children: Schema.Array(node) }).annotations({ identifier })
  })
  return Schema.NullOr(node).ast
}

/** How to make, compare and print trees. `presence` is the option of `Nested`. */
export const treeAnnotations = <A>(presence?: string): Schema.Annotations.Schema<T.Tree<A>, readonly [A]> => ({
  arbitrary: (value, context) => (fc) =>
    arbitraryArray(fc, fc.tuple(value(fc), fc.nat(2)), context).map((entries) =>
      withSomePresence(growTree(entries), presence)
    ),
  equivalence: (value) => T.getEquivalence(comparingPresence(value, presence)),
  pretty: (value) => (tree) => prettyTree(tree, value)
})

/**
 * Encoded as `{ value, children }`, and as `null` when empty. It has no limit on depth, where `Schema.suspend`
 * overflows the stack. An object that contains itself is an issue.
 *
 * @example
 * ```ts
 * const Numbers = Schemas.Tree(Schema.NumberFromString)
 * const encoded = { value: "1", children: [{ value: "2", children: [] }] }
 * assert.deepStrictEqual([...Schema.decodeUnknownSync(Numbers)(encoded)], [1, 2])
 * ```
 *
 * @category schemas
 */
export const Tree = <A, I, R>(
  item: Schema.Schema<A, I, R>,
  { maxNodes = defaultLimit }: TreeOptions = {}
): Schema.Schema<T.Tree<A>, T.Nested<I> | null, R> => {
  requireBound("Schemas.Tree", "maxNodes", maxNodes)
  const name = `Tree<${Schema.format(item)}>`
  const nested = Schema.declare(
    [item],
    {
      decode: (value) => nestedParser(ParseResult.decodeUnknown(Schema.Array(value)), maxNodes),
      encode: (value) => nestedParser(ParseResult.encodeUnknown(Schema.Array(value)), maxNodes)
    },
    { title: `Nested${name}`, [AST.SurrogateAnnotationId]: describe(item) }
  )
  const fromSelf = Schema.declare(
    [Schema.typeSchema(item)],
    {
      decode: (value) => treeParser(ParseResult.decodeUnknown(Schema.Array(value)), maxNodes),
      encode: (value) => treeParser(ParseResult.encodeUnknown(Schema.Array(value)), maxNodes)
    },
    { description: name, ...treeAnnotations<A>() }
  )
  return Schema.transform(nested, fromSelf, {
    decode: (root) => T.fromNested(root),
    encode: (tree) => T.toNested(tree)
  })
}
