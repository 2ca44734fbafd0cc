import * as T from "@traversa/core/Tree"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { passthrough, transform } from "effect/SchemaTransformation"
import { requireBound } from "../../shared/internal/arguments.js"
import { defaultLimit } from "../../shared/schemas/parser.js"
import {
  growTree,
  nestedParser,
  nodeName,
  prettyTree,
  type TreeOptions,
  treeParser
} from "../../shared/schemas/tree.js"
import { declareContainer } from "./declare.js"

type Nested<A> = T.Nested<A> | null

/** A check that passes everything, and gives a declaration the JSON Schema of the recursive schema that says the same. */
const describe = (item: Schema.Constraint): AST.Check<unknown> => {
  // The item's own recursion may not be tied yet, so even its name has to wait.
  const root = Schema.suspend(() => {
    const children = Schema.Array(Schema.suspend((): Schema.Top => node))
    const identifier = nodeName(item.ast, AST.resolveIdentifier(item.ast))
    const node = Schema.Struct({ value: Schema.toEncoded(item), children }).annotate({ identifier })
    return node
  })
  return Schema.makeFilter(() => true, {
    representation: { id: "@traversa/effect4/Tree", payload: null, schemas: [Schema.NullOr(root).ast] },
    toJsonSchema: ({ schemas }) => schemas[0]!
  })
}

const declareNested = <S extends Schema.Constraint>(
  item: S,
  maxNodes: number,
  toJson: (item: Schema.Constraint) => AST.Link | undefined
): Schema.declareConstructor<Nested<S["Type"]>, Nested<S["Encoded"]>, readonly [S]> =>
  declareContainer(item, (parseAll) => nestedParser(parseAll, maxNodes), {
    expected: "{ value, children }",
    toCodecJson: ([value]) => toJson(value)
  })

/** The JSON form is this parser again, for the item's JSON form. A recursive schema there would overflow the stack. */
const nestedOf = <S extends Schema.Constraint>(item: S, maxNodes: number): ReturnType<typeof declareNested<S>> =>
  declareNested(item, maxNodes, (value) => {
    const json = Schema.toCodecJson(value)
    // The check is on the encoded side, where JSON Schema is made from.
    const described = Schema.declare((_): _ is unknown => true, { toCodecJson: () => undefined }).check(describe(json))
    return Schema.link<Nested<unknown>>()(
      described.pipe(Schema.decodeTo(declareNested(json, maxNodes, () => undefined))),
      passthrough()
    )
  })

const fromNested = <A>(): ReturnType<typeof transform<T.Tree<A>, Nested<A>>> =>
  transform<T.Tree<A>, Nested<A>>({ decode: (root) => T.fromNested(root), encode: (tree) => T.toNested(tree) })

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
      toCodecJson: ([value]) => link(nestedOf(value, maxNodes), fromNested<A>()),
      toCodecArbitrary: ({ typeParameters: [value] }) =>
        link(
          Schema.Array(Schema.Tuple([value, Schema.Literals([0, 1, 2])])),
          transform({
            decode: (entries) => growTree(entries),
            encode: (tree) => Array.from(tree, (a) => [a, 0] as const)
          })
        ),
      toEquivalence: ([value]) => T.getEquivalence(value),
      toFormatter:
        ([value]) =>
        (tree) =>
          prettyTree(tree, value)
    }
  )
  return nestedOf(item, maxNodes).pipe(Schema.decodeTo(fromSelf, fromNested<A>()))
}
