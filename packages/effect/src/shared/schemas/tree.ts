import * as T from "@traversa/core/Tree"
import type { NonEmptyArray } from "effect/Array"
import type { Effect } from "effect/Effect"
import type { AST } from "effect/SchemaAST"
import * as Parsing from "#seam/parsing"
import {
  type Form,
  type Located,
  nest,
  type Outline,
  outline,
  outlineOf,
  pointTo,
  valueAndChildren
} from "./outline.js"
import type { ParseAll, Parser } from "./parser.js"

/**
 * What the `Tree` schema takes.
 *
 * @category models
 */
export interface TreeOptions {
  /**
   * A larger tree is an issue. An object that the input shares counts each time it occurs. The default is 5 million.
   */
  readonly maxNodes?: number | undefined
}

/** Moves the issues of the array of values to the nodes that the values are from. */
const locate = ({ isInline }: Form, issue: Parsing.Issue, { owners, valueless }: Outline, ast: AST): Array<Located> =>
  Parsing.byElement(issue).map(([index, part]) => {
    if (index === undefined) return { node: 0, key: [], issue: part }
    const node = owners[index]!
    return { node, key: isInline ? [] : ["value"], issue: valueless.has(node) ? Parsing.missing(ast) : part }
  })

const tooLarge = (ast: AST, input: unknown, maxNodes: number): Effect<never, Parsing.Issue> =>
  Parsing.fail(Parsing.invalid(ast, input, `Expected a tree of at most ${maxNodes} nodes`))

/** How a parser of trees reads its input and writes its output. */
export interface Way<A, Output> {
  readonly form: Form
  /** The input is a `Tree`, and not objects in the form. */
  readonly readsTree: boolean
  readonly empty: Output
  /** It may find more issues, and adds them to the outline. */
  readonly write: (nodes: Outline, values: ReadonlyArray<A>, ast: AST) => Output
}

/** Lays the nodes out, parses all their items at once, and tells every issue at the path of its node. */
export const parserOf =
  <A, Output>(
    { empty, form, readsTree, write }: Way<A, Output>,
    parseAll: ParseAll<A>,
    maxNodes: number
  ): Parser<Output> =>
  (input, options, ast) => {
    if (readsTree && !T.isTree(input)) return Parsing.fail(Parsing.mismatch(ast, input, options))
    const tree = readsTree ? (input as T.Tree<unknown>) : undefined
    if (input === null || tree?._tag === "Empty") return Parsing.succeed(empty)
    const nodes =
      tree === undefined
        ? outline(form, input, ast, options, maxNodes)
        : tree.size > maxNodes
          ? undefined
          : outlineOf(tree)
    if (nodes === undefined) return tooLarge(ast, input, maxNodes)
    const fail = (located: Array<Located>): Effect<never, Parsing.Issue> => {
      located.sort((a, b) => a.node - b.node)
      const issues = pointTo(form, nodes, options.errors === "all" ? located : located.slice(0, 1), ast, input)
      return Parsing.fail(Parsing.composite(ast, input, issues as NonEmptyArray<Parsing.Issue>))
    }
    const values = Parsing.orElse(parseAll(nodes.values, options), (issue) =>
      fail(locate(form, issue, nodes, ast).concat(nodes.issues))
    )
    return Parsing.flatMap(values, (parsed) => {
      const output = nodes.issues.length > 0 ? empty : write(nodes, parsed, ast)
      return nodes.issues.length > 0 ? fail(nodes.issues) : Parsing.succeed(output)
    })
  }

/** Backwards through the pre-order, the children of a node are made before it, and are the last that were made. */
export const toTree = <A>({ parents }: Outline, values: ReadonlyArray<A>): T.Tree<A> => {
  const counts = new Int32Array(values.length)
  const made: Array<T.Node<A>> = []
  for (let node = values.length - 1; node >= 0; node--) {
    const [value, count] = [values[node] as A, counts[node]!]
    made.push(count === 0 ? T.of(value) : T.make(value, made.splice(-count).reverse()))
    if (node > 0) counts[parents[node]!]!++
  }
  return made[0]!
}

export const nestedParser = <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Nested<A> | null> =>
  parserOf<A, T.Nested<A> | null>(
    { form: valueAndChildren, readsTree: false, empty: null, write: nest },
    parseAll,
    maxNodes
  )

export const treeParser = <A>(parseAll: ParseAll<A>, maxNodes: number): Parser<T.Tree<A>> =>
  parserOf({ form: valueAndChildren, readsTree: true, empty: T.empty<A>(), write: toTree }, parseAll, maxNodes)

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
