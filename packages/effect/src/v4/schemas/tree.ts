import * as T from "@traversa/core/Tree"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { transform } from "effect/SchemaTransformation"
import { requireBound } from "../../shared/internal/arguments.js"
import { nodeName } from "../../shared/schemas/nodeName.js"
import { defaultLimit } from "../../shared/schemas/parser.js"
import { comparingPresence, withSomePresence } from "../../shared/schemas/presence.js"
import { growTree, nestedParser, prettyTree, type TreeOptions, treeParser } from "../../shared/schemas/tree.js"
import { declareContainer, serialForms } from "./declare.js"

type Nested<A> = T.Nested<A> | null

/** The recursive schema that says the same. It never parses; JSON Schema is made from it. */
const describe = (item: Schema.Constraint): Schema.Constraint =>
  // The item's own recursion may not be tied yet, so even its name has to wait.
  Schema.suspend(() => {
    const children = Schema.Array(Schema.suspend((): Schema.Top => node))
    const identifier = nodeName(item.ast, AST.resolveIdentifier(item.ast))
    const node = Schema.Struct({ value: Schema.toEncoded(item), children }).annotate({ identifier })
    return node
  })

const nestedOf = <S extends Schema.Constraint>(
  item: S,
  maxNodes: number,
  isSerial = false
): Schema.declareConstructor<Nested<S["Type"]>, Nested<S["Encoded"]>, readonly [S]> =>
  declareContainer(item, (parseAll) => nestedParser(parseAll, maxNodes), {
    expected: "{ value, children }",
    ...serialForms(isSerial ? undefined : (value) => nestedOf(value, maxNodes, true), describe)
  })

const fromNested = <A>(): ReturnType<typeof transform<T.Tree<A>, Nested<A>>> =>
  transform<T.Tree<A>, Nested<A>>({ decode: (root) => T.fromNested(root), encode: (tree) => T.toNested(tree) })

/** How to make, compare and print trees. `presence` is the option of `Nested`. */
export const treeAnnotations = <A>(
  presence?: string
): Schema.Annotations.Declaration<T.Tree<A>, readonly [Schema.Codec<A>]> => ({
  toCodecArbitrary: ({ typeParameters: [value] }) =>
    Schema.link<T.Tree<A>>()(
      Schema.Array(Schema.Tuple([value, Schema.Literals([0, 1, 2])])),
      transform({
        decode: (entries) => withSomePresence(growTree(entries), presence),
        encode: (tree) => Array.from(tree, (a) => [a, 0] as const)
      })
    ),
  toEquivalence: ([value]) => T.getEquivalence(comparingPresence(value, presence)),
  toFormatter:
    ([value]) =>
    (tree) =>
      prettyTree(tree, value)
})

/**
 * Encoded as `{ value, children }`, and as `null` when empty. It has no limit on depth, where `Schema.suspend`
 * overflows the stack. An object that contains itself is an issue.
 *
 * @example
 * ```ts
 * const Numbers = Schemas.Tree(Schema.FiniteFromString)
 * const encoded = { value: "1", children: [{ value: "2", children: [] }] }
 * assert.deepStrictEqual([...Schema.decodeUnknownSync(Numbers)(encoded)], [1, 2])
 * ```
 *
 * @category schemas
 */
export const Tree = <S extends Schema.Constraint>(
  item: S,
  { maxNodes = defaultLimit }: TreeOptions = {}
): Schema.Codec<T.Tree<S["Type"]>, T.Nested<S["Encoded"]> | null, S["DecodingServices"], S["EncodingServices"]> => {
  requireBound("Schemas.Tree", "maxNodes", maxNodes)
  type A = S["Type"]
  const link = Schema.link<T.Tree<A>>()
  const fromSelf = declareContainer<T.Tree<A>, T.Tree<A>, Schema.toType<S>>(
    Schema.toType(item),
    (parseAll) => treeParser(parseAll, maxNodes),
    {
      expected: "Tree",
      toCodec: ([value]) => link(nestedOf(value, maxNodes), fromNested<A>()),
      ...(treeAnnotations<A>() as object)
    }
  )
  return nestedOf(item, maxNodes).pipe(Schema.decodeTo(fromSelf, fromNested<A>()))
}
