import * as T from "@traversa/core/Tree"
import type { NonEmptyArray } from "effect/Array"
import type { Effect } from "effect/Effect"
import * as Hash from "effect/Hash"
import type { AST } from "effect/SchemaAST"
import * as Parsing from "#seam/parsing"
import { type Located, nest, type Outline, outline, pointTo } from "./outline.js"
import type { ParseAll, Parser } from "./parser.js"

/** What the `Tree` schema takes. */
export interface TreeOptions {
  /**
   * A larger tree is an issue. An object that the input shares counts each time it occurs. The default is 5 million.
   */
  readonly maxNodes?: number | undefined
}

/** Moves the issues of the array of values to the nodes that the values are from. */
const locate = (issue: Parsing.Issue, { owners, valueless }: Outline, ast: AST): Array<Located> =>
  Parsing.byElement(issue).map(([index, part]) => {
    if (index === undefined) return { node: 0, key: [], issue: part }
    const node = owners[index]!
    return { node, key: ["value"], issue: valueless.has(node) ? Parsing.missing(ast) : part }
  })

const tooLarge = (ast: AST, input: unknown, maxNodes: number): Effect<never, Parsing.Issue> =>
  Parsing.fail(Parsing.invalid(ast, input, `Expected a tree of at most ${maxNodes} nodes`))

export const nestedParser =
  <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Nested<A> | null> =>
  (input, options, ast) => {
    if (input === null) return Parsing.succeed(null)
    const nodes = outline(input, ast, options, maxNodes)
    if (nodes === undefined) return tooLarge(ast, input, maxNodes)
    const fail = (located: Array<Located>): Effect<never, Parsing.Issue> => {
      located.sort((a, b) => a.node - b.node)
      const issues = pointTo(nodes, options.errors === "all" ? located : located.slice(0, 1), ast, input)
      return Parsing.fail(Parsing.composite(ast, input, issues as NonEmptyArray<Parsing.Issue>))
    }
    const values = Parsing.orElse(parseAll(nodes.values, options), (issue) =>
      fail(locate(issue, nodes, ast).concat(nodes.issues))
    )
    return Parsing.flatMap(values, (parsed) =>
      nodes.issues.length > 0 ? fail(nodes.issues) : Parsing.succeed(nest(nodes, parsed))
    )
  }

export const treeParser =
  <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Tree<A>> =>
  (input, options, ast) => {
    if (!T.isTree(input)) {
      return Parsing.fail(Parsing.mismatch(ast, input, options))
    }
    if (input.size > maxNodes) return tooLarge(ast, input, maxNodes)
    // A node is a `{ value, children }` object too, so a failure is told again by the parser that knows paths.
    return Parsing.orElse(
      Parsing.map(parseAll(Array.from(input), options), (values) => T.map(input, (_, i) => values[i] as A)),
      (issue) => {
        const retell = nestedParser<A>(() => Parsing.fail(issue), maxNodes)
        return retell(input, { ...options, onExcessProperty: "ignore" }, ast) as Effect<never, Parsing.Issue>
      }
    )
  }

/** Each value after the first hangs under the one before it or under one of that one's ancestors. */
export const growTree = <A>(entries: ReadonlyArray<readonly [value: A, climb: number]>): T.Tree<A> => {
  const line: Array<number> = []
  const rows = entries.map(([value, climb], id) => {
    line.length = Math.min(line.length, Math.max(1, line.length - climb))
    return { value, id, parentId: line[line.push(id) - 2] }
  })
  const [root] = T.build(rows, { id: (row) => row.id, parentId: (row) => row.parentId }).roots
  return root === undefined ? T.empty() : T.map(root, (row) => row.value)
}

export const prettyTree = <A>(tree: T.Tree<A>, item: (a: A) => string): string =>
  T.isEmpty(tree)
    ? "Tree.empty()"
    : T.fold(tree, (value, children: Array<string>) =>
        // `+` links strings where `join` would copy them again at each level.
        children.length === 0
          ? `Tree.of(${item(value)})`
          : `Tree.make(${item(value)}, [` + children.reduce((list, child) => list + ", " + child) + "])"
      )

/** The name of a node's definition in JSON Schema. Each type of item needs its own, even one that has no identifier. */
export const nodeName = (item: AST, identifier: string | undefined): string => {
  const text = (): string => JSON.stringify(item, (_, v: unknown) => (typeof v === "bigint" ? String(v) : v))
  return `TreeNode_${identifier ?? (Hash.string(text()) >>> 0).toString(16)}`
}
