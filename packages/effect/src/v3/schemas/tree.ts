import * as T from "@traversa/core/Tree"
import type { NonEmptyArray } from "effect/Array"
import type { Effect } from "effect/Effect"
import * as Hash from "effect/Hash"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as AST from "effect/SchemaAST"
import { requireBound } from "../../shared/internal/arguments.js"
import { preview } from "../../shared/internal/text.js"
import { type Located, missing, nest, type Outline, outline, pointTo } from "../../shared/schemas/outline.js"
import { arbitraryArray, defaultLimit, type ParseAll } from "../../shared/schemas/shared.js"

/** What the `Tree` schema takes. */
export interface TreeOptions {
  /**
   * A larger tree is an issue. An object that the input shares counts each time it occurs. The default is 5 million.
   */
  readonly maxNodes?: number | undefined
}

type Parser<A> = (input: unknown, options: AST.ParseOptions, ast: AST.Declaration) => Effect<A, ParseResult.ParseIssue>

/** Moves the issues of the array of values to the nodes that the values are from. */
const locate = (issue: ParseResult.ParseIssue, { owners, valueless }: Outline, ast: AST.AST): Array<Located> =>
  (issue._tag === "Composite" ? [issue.issues].flat() : [issue]).map((part) => {
    if (part._tag !== "Pointer") return { node: 0, key: [], issue: part }
    const node = owners[part.path as number]!
    return { node, key: ["value"], issue: valueless.has(node) ? missing(ast) : part.issue }
  })

const tooLarge = (ast: AST.AST, input: unknown, maxNodes: number): Effect<never, ParseResult.ParseIssue> =>
  ParseResult.fail(new ParseResult.Type(ast, input, `Expected a tree of at most ${maxNodes} nodes`))

const nestedParser =
  <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Nested<A> | null> =>
  (input, options, ast) => {
    if (input === null) return ParseResult.succeed(null)
    const nodes = outline(input, ast, options, maxNodes)
    if (nodes === undefined) return tooLarge(ast, input, maxNodes)
    const fail = (located: Array<Located>): Effect<never, ParseResult.ParseIssue> => {
      located.sort((a, b) => a.node - b.node)
      const issues = pointTo(nodes, options.errors === "all" ? located : located.slice(0, 1), ast, input)
      return ParseResult.fail(new ParseResult.Composite(ast, input, issues as NonEmptyArray<ParseResult.ParseIssue>))
    }
    const values = ParseResult.orElse(parseAll(nodes.values, options), (issue) =>
      fail(locate(issue, nodes, ast).concat(nodes.issues))
    )
    return ParseResult.flatMap(values, (parsed) =>
      nodes.issues.length > 0 ? fail(nodes.issues) : ParseResult.succeed(nest(nodes, parsed))
    )
  }

const treeParser =
  <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Tree<A>> =>
  (input, options, ast) => {
    if (!T.isTree(input)) {
      return ParseResult.fail(new ParseResult.Type(ast, input, `Expected ${String(ast)}, actual ${preview(input)}`))
    }
    if (input.size > maxNodes) return tooLarge(ast, input, maxNodes)
    // A node is a `{ value, children }` object too, so a failure is told again by the parser that knows paths.
    return ParseResult.orElse(
      ParseResult.map(parseAll(Array.from(input), options), (values) => T.map(input, (_, i) => values[i] as A)),
      (issue) => {
        const retell = nestedParser<A>(() => ParseResult.fail(issue), maxNodes)
        return retell(input, { ...options, onExcessProperty: "ignore" }, ast) as Effect<never, ParseResult.ParseIssue>
      }
    )
  }

/** The recursive schema that says the same. It never parses; JSON Schema is made from it. */
const describe = (item: Schema.Schema.Any): AST.AST => {
  // Each type of item needs its own definition, and the item's own recursion may not be tied yet.
  const node: Schema.Schema.Any = Schema.suspend(() => {
    const text = (): string => JSON.stringify(item.ast, (_, v: unknown) => (typeof v === "bigint" ? String(v) : v))
    const name = Option.getOrElse(AST.getIdentifierAnnotation(item.ast), () => (Hash.string(text()) >>> 0).toString(16))
    return Schema.Struct({ value: item, children: Schema.Array(node) }).annotations({ identifier: `TreeNode_${name}` })
  })
  return Schema.NullOr(node).ast
}

/** Each value after the first hangs under the one before it or under one of that one's ancestors. */
const growTree = <A>(entries: ReadonlyArray<readonly [value: A, climb: number]>): T.Tree<A> => {
  const line: Array<number> = []
  const rows = entries.map(([value, climb], id) => {
    line.length = Math.min(line.length, Math.max(1, line.length - climb))
    return { value, id, parentId: line[line.push(id) - 2] }
  })
  const [root] = T.build(rows, { id: (row) => row.id, parentId: (row) => row.parentId }).roots
  return root === undefined ? T.empty() : T.map(root, (row) => row.value)
}

const prettyTree = <A>(tree: T.Tree<A>, item: (a: A) => string): string =>
  T.isEmpty(tree)
    ? "Tree.empty()"
    : T.fold(tree, (value, children: Array<string>) =>
        // `+` links strings where `join` would copy them again at each level.
        children.length === 0
          ? `Tree.of(${item(value)})`
          : `Tree.make(${item(value)}, [` + children.reduce((list, child) => list + ", " + child) + "])"
      )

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
    {
      description: name,
      arbitrary: (value, context) => (fc) => arbitraryArray(fc, fc.tuple(value(fc), fc.nat(2)), context).map(growTree),
      equivalence: T.getEquivalence,
      pretty: (value) => (tree) => prettyTree(tree, value)
    }
  )
  return Schema.transform(nested, fromSelf, {
    decode: (root) => T.fromNested(root),
    encode: (tree) => T.toNested(tree)
  })
}
