import { getSomes } from "effect/Array"
import { dual } from "effect/Function"
import type { Option } from "effect/Option"
import type { Order } from "effect/Order"
import { fromIterable } from "./construct.js"
import {
  childrenOf,
  emptyTree,
  type Node,
  node,
  type Tree,
  type Value,
  type With,
  withChildren
} from "./internal/node.js"
import { noChildren, refold } from "./internal/walk.js"

/**
 * Rebuilds a tree from which nodes may drop out. `inspect` sees values in pre-order and `descends` says whether to go
 * below; `rebuild` gets the finding and the children that are left.
 */
const rework = <A, T, B>(
  self: Tree<A>,
  inspect: (value: A) => T,
  descends: (finding: T) => boolean,
  rebuild: (original: Node<A>, finding: T, children: Array<Node<B>>) => Tree<B>
): Tree<B> => {
  if (self._tag === "Empty") return emptyTree
  const findings: Array<T> = []
  return refold<Node<A>, Tree<B>>(
    self,
    ({ children, value }) => {
      const finding = inspect(value)
      findings.push(finding)
      return descends(finding) ? children : noChildren
    },
    (original, results) => {
      const allNodes = results.every((tree) => tree._tag === "Node")
      return rebuild(original, findings.pop() as T, allNodes ? results : results.filter((tree) => tree._tag === "Node"))
    }
  )
}

/**
 * Puts `fromIterable(f(value))` in the place of each node, with the node's own children after those of the new root.
 * Where `f` gives nothing, the node goes, and its subtree with it.
 *
 * @category Java counterparts
 */
export const flatMap: {
  <A, B>(f: (a: A) => Iterable<B>): (self: Tree<A>) => Tree<B>
  <A, B>(self: Tree<A>, f: (a: A) => Iterable<B>): Tree<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Tree<A>, f: (a: A) => Iterable<B>) =>
  rework<A, Tree<B>, B>(
    self,
    (a) => fromIterable(f(a)),
    (mapped) => mapped._tag === "Node",
    (_, mapped, children) => (mapped._tag === "Node" ? node(mapped.value, mapped.children.concat(children)) : mapped)
  )
)

/**
 * A flat tree of the `Some` results in pre-order: the first is its root, and the others are leaves.
 * `prune`, `search` and `Forest.filter` keep
 * the shape.
 *
 * @category Java counterparts
 */
export const filterMap: {
  <A, B>(f: (a: A, index: number) => Option<B>): (self: Tree<A>) => Tree<B>
  <A, B>(self: Tree<A>, f: (a: A, index: number) => Option<B>): Tree<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Tree<A>, f: (a: A, index: number) => Option<B>) =>
  fromIterable(getSomes(Array.from(self, f)))
)

/**
 * Cuts off each node that satisfies the predicate, with its subtree, which is not visited. The predicate says what
 * goes, where that of `search` and `Forest.filter` says what stays. A subtree in which nothing is cut is shared.
 *
 * @example
 * ```ts
 * const files = Tree.make("app", [Tree.make(".git", [Tree.of("HEAD")]), Tree.of("src")])
 * assert.deepStrictEqual([...Tree.prune(files, (name) => name.startsWith("."))], ["app", "src"])
 * ```
 *
 * @category filtering
 */
export const prune: {
  <A>(shouldCut: (a: NoInfer<A>) => boolean): (self: Tree<A>) => Tree<A>
  <A>(self: Tree<A>, shouldCut: (a: A) => boolean): Tree<A>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, shouldCut: (a: A) => boolean) =>
  rework<A, boolean, A>(
    self,
    shouldCut,
    (cut) => !cut,
    (original, cut, children) => (cut ? emptyTree : withChildren(original, children))
  )
)

/**
 * What `search` keeps.
 *
 * @category models
 */
export interface SearchOptions {
  /** Also keeps all that is below a match, without asking the predicate about it. */
  readonly descendants?: boolean | undefined
}

/**
 * Keeps the nodes that satisfy the predicate, and their ancestors. A subtree that is kept whole is shared.
 *
 * @example
 * ```ts
 * const files = Tree.make("app", [Tree.make("src", [Tree.of("a.ts")]), Tree.of("README")])
 * assert.deepStrictEqual([...Tree.search(files, (name) => name.endsWith(".ts"))], ["app", "src", "a.ts"])
 * ```
 *
 * @category filtering
 */
export const search: {
  <A>(predicate: (a: NoInfer<A>) => boolean, options?: SearchOptions): (self: Tree<A>) => Tree<A>
  <A>(self: Tree<A>, predicate: (a: A) => boolean, options?: SearchOptions): Tree<A>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "function",
  <A>(self: Tree<A>, predicate: (a: A) => boolean, options?: SearchOptions) => {
    const isKeptWhole = (matches: boolean): boolean => matches && options?.descendants === true
    return rework<A, boolean, A>(
      self,
      predicate,
      (matches) => !isKeptWhole(matches),
      (original, matches, children) =>
        isKeptWhole(matches) ? original : matches || children.length > 0 ? withChildren(original, children) : emptyTree
    )
  }
)

/**
 * Sorts the children of every node by their values. Equal siblings keep their order. It takes O(n log n), and shares a
 * subtree that is in order already.
 *
 * @category sorting
 */
export const sortChildren: {
  <T extends Tree<any>>(order: Order<Value<T>>): (self: T) => With<T, Value<T>>
  // TypeScript first checks the other arguments without `self`, if that is a generic call. The default lets them pass.
  <A = any>(self: Node<A>, order: Order<NoInfer<A>>): Node<A>
  <A = any>(self: Tree<A>, order: Order<NoInfer<A>>): Tree<A>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, order: Order<A>): Tree<A> => {
  const byValue = (a: Node<A>, b: Node<A>): number => order(a.value, b.value)
  return self._tag === "Empty"
    ? self
    : refold<Node<A>, Node<A>>(self, childrenOf, (n, children) => withChildren(n, children.sort(byValue)))
})
