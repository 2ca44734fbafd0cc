import type { Nested, Node } from "@traversa/core/Tree"
import type { NonEmptyArray } from "effect/Array"
import type { AST, ParseOptions } from "effect/SchemaAST"
import * as Parsing from "#seam/parsing"

/** An issue at a node, or at a key of it. */
export interface Located {
  readonly node: number
  readonly key: ReadonlyArray<PropertyKey>
  readonly issue: Parsing.Issue
}

/** How a node is written. */
export interface Form {
  /** The key of the children. */
  readonly children: string
  /** What a node is, for messages. */
  readonly expected: string
  /** A schema with a message of the user's for a node that is no object, which then takes the place of `expected`. */
  readonly worded?: AST | undefined
  /** The item's fields stand beside the children, which a leaf may then go without. Otherwise it is under `value`. */
  readonly isInline: boolean
  readonly itemOf: (source: Record<string, unknown>, options: ParseOptions) => unknown
}

export const valueAndChildren: Form = {
  children: "children",
  expected: "{ value, children }",
  isInline: false,
  itemOf: (source) => source["value"]
}

/** The objects of a tree laid out in pre-order. A node that is not such an object has an issue and no value. */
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

export const isRecord = (u: unknown): u is Record<string, unknown> =>
  typeof u === "object" && u !== null && !Array.isArray(u)

/** In place of the size of a branch that has been entered and not yet left. */
const onPath = -1

/**
 * Lays out unknown input, or gives `undefined` if it has more than `maxNodes` nodes. A shared branch is only counted at
 * first, so a few objects that would unfold to billions are refused at once. If all fits, a second pass unfolds it.
 */
export const outline = (
  form: Form,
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
  // Every object has a `constructor`, say, but those are no children.
  const isInherited = form.children in {}
  const childrenOf = (source: Record<string, unknown>): unknown =>
    isInherited && !Object.hasOwn(source, form.children) ? undefined : source[form.children]

  const reject = (node: number, issue: Parsing.Issue, ...key: Array<PropertyKey>): void => {
    result.issues.push({ node, key, issue })
  }

  const notANode = (source: unknown): Parsing.Issue =>
    form.worded === undefined
      ? Parsing.mismatch(ast, source, options, form.expected)
      : Parsing.mismatch(form.worded, source, options)

  const checkKeys = (node: number, source: Record<string, unknown>): void => {
    if (source["value"] === undefined && !("value" in source)) result.valueless.add(node)
    for (const key of options.onExcessProperty === "error" ? Object.keys(source) : []) {
      if (key !== "value" && key !== "children") reject(node, Parsing.unexpected(ast, source[key]), key)
    }
  }

  const visit = (source: unknown, parent: number, position: number): void => {
    const children = isRecord(source) ? childrenOf(source) : undefined
    const isBranch = Array.isArray(children) && children.length > 0
    const known = isBranch ? sizes.get(source as object) : undefined
    const isRepeat = !unfolds && known !== undefined && known !== onPath
    total += isRepeat ? known : 1
    if (isRepeat) return
    const node = result.parents.push(parent) - 1
    result.positions.push(position)
    if (!isRecord(source)) return reject(node, notANode(source))
    if (known === onPath)
      return reject(node, Parsing.invalid(ast, source, "Expected a tree, but this node contains itself"))
    result.values.push(form.itemOf(source, options))
    result.owners.push(node)
    if (!form.isInline) checkKeys(node, source)
    if (isBranch) {
      sizes.set(source, onPath)
      path.push({ node, source, children, before: total - 1, done: 0 })
    } else if (!Array.isArray(children) && !(form.isInline && (children === undefined || children === null))) {
      const isThere = form.children in source
      reject(node, isThere ? Parsing.mismatch(ast, children, options, "an array") : Parsing.missing(ast), form.children)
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
  return total > result.parents.length ? outline(form, root, ast, options, maxNodes, true) : result
}

/** The outline of a tree, which can have no issues. */
export const outlineOf = (root: Node<unknown>): Outline => {
  const result: Outline = { parents: [], positions: [], values: [], owners: [], valueless: new Set(), issues: [] }
  const pending = [{ node: root, parent: -1, position: 0 }]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { children, value } = next.node
    const parent = result.values.push(value) - 1
    result.owners.push(parent)
    result.parents.push(next.parent)
    result.positions.push(next.position)
    for (let position = children.length - 1; position >= 0; position--)
      pending.push({ node: children[position]!, parent, position })
  }
  return result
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
  form: Form,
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
    for (let at = node; at > 0; at = parents[at]!) upwards.push(positions[at]!, form.children)
    const path = upwards.reverse().concat(key)
    keys += path.length
    issues.push(path.length > 0 ? Parsing.pointer(path as NonEmptyArray<PropertyKey>, input, issue) : issue)
  }
  return issues
}
