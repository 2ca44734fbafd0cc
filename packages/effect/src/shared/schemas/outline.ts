import type { Nested } from "@traversa/core/Tree"
import type { NonEmptyArray } from "effect/Array"
import type { AST, ParseOptions } from "effect/SchemaAST"
import * as Parsing from "#seam/parsing"

/** An issue at a node, or at a key of it. */
export interface Located {
  readonly node: number
  readonly key: ReadonlyArray<PropertyKey>
  readonly issue: Parsing.Issue
}

/** `{ value, children }` objects laid out in pre-order. A node that is not such an object has an issue and no value. */
export interface Outline {
  readonly parents: Array<number>
  /** Of each node among its siblings. */
  readonly positions: Array<number>
  /** The values, with the node that each is from. */
  readonly values: Array<unknown>
  readonly owners: Array<number>
  /** The nodes whose object has no `value` key. */
  readonly valueless: Set<number>
  readonly issues: Array<Located>
}

interface Frame {
  readonly node: number
  readonly source: object
  readonly children: ReadonlyArray<unknown>
  /** The number of nodes before it, shared ones included. */
  readonly before: number
  done: number
}

const isRecord = (u: unknown): u is Record<string, unknown> => typeof u === "object" && u !== null && !Array.isArray(u)

/** In place of the size of a branch that has been entered and not yet left. */
const onPath = -1

/**
 * Lays out unknown input, or gives `undefined` if it has more than `maxNodes` nodes. A shared branch is only counted at
 * first, so a few objects that would unfold to billions are refused at once. If all fits, a second pass unfolds it.
 */
export const outline = (
  root: unknown,
  ast: AST,
  options: ParseOptions,
  maxNodes: number,
  unfolds = false
): Outline | undefined => {
  const result: Outline = { parents: [], positions: [], values: [], owners: [], valueless: new Set(), issues: [] }
  const path: Array<Frame> = []
  const sizes = new Map<object, number>()
  let total = 0

  const visit = (source: unknown, parent: number, position: number): void => {
    const known = isRecord(source) ? sizes.get(source) : undefined
    const isRepeat = !unfolds && known !== undefined && known !== onPath
    total += isRepeat ? known : 1
    if (isRepeat) return
    const node = result.parents.push(parent) - 1
    result.positions.push(position)
    const reject = (issue: Parsing.Issue, ...key: Array<PropertyKey>): void =>
      void result.issues.push({ node, key, issue })
    if (!isRecord(source)) return reject(Parsing.mismatch(ast, source, options, "{ value, children }"))
    const { children, value } = source
    if (known === onPath) return reject(Parsing.invalid(ast, source, "Expected a tree, but this node contains itself"))
    result.values.push(value)
    result.owners.push(node)
    if (value === undefined && !("value" in source)) result.valueless.add(node)
    if (options.onExcessProperty === "error") {
      for (const key of Object.keys(source).filter((name) => name !== "value" && name !== "children")) {
        reject(Parsing.unexpected(ast, source[key]), key)
      }
    }
    if (Array.isArray(children) && children.length > 0) {
      sizes.set(source, onPath)
      path.push({ node, source, children, before: total - 1, done: 0 })
    } else if (!("children" in source)) {
      reject(Parsing.missing(ast), "children")
    } else if (!Array.isArray(children)) {
      reject(Parsing.mismatch(ast, children, options, "an array"), "children")
    }
  }

  visit(root, -1, 0)
  while (path.length > 0 && (options.errors === "all" || result.issues.length === 0)) {
    const frame = path[path.length - 1]!
    if (frame.done < frame.children.length) {
      visit(frame.children[frame.done], frame.node, frame.done++)
      if (total > maxNodes) return undefined
    } else {
      sizes.set(frame.source, total - frame.before)
      path.pop()
    }
  }
  return total > result.parents.length ? outline(root, ast, options, maxNodes, true) : result
}

/** The objects of an outline that has no issues, with new values. */
export const nest = <A>({ parents }: Outline, values: ReadonlyArray<A>): Nested<A> => {
  const nodes = values.map((value) => ({ value, children: [] as Array<Nested<A>> }))
  for (let node = 1; node < nodes.length; node++) nodes[parents[node]!]!.children.push(nodes[node]!)
  return nodes[0]!
}

/** Paths are as long as nodes are deep, so a long chain of bad nodes would need quadratic memory. */
const maxPathKeys = 10_000_000

/** The issues in pre-order, each behind the path of its node. */
export const pointTo = (
  { parents, positions }: Outline,
  located: ReadonlyArray<Located>,
  ast: AST,
  input: unknown
): Array<Parsing.Issue> => {
  const issues: Array<Parsing.Issue> = []
  let keys = 0
  for (const { issue, key, node } of located) {
    if (keys > maxPathKeys) {
      const message = `the report was cut: ${located.length - issues.length} more issues are not shown`
      return [...issues, Parsing.invalid(ast, input, message)]
    }
    const upwards: Array<PropertyKey> = []
    for (let at = node; at > 0; at = parents[at]!) upwards.push(positions[at]!, "children")
    const path = upwards.reverse().concat(key)
    keys += path.length
    issues.push(path.length > 0 ? Parsing.pointer(path as NonEmptyArray<PropertyKey>, input, issue) : issue)
  }
  return issues
}
