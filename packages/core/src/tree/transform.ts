import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { requireIterable } from "../internal/arguments.js"
import { equals } from "../internal/equality.js"
import { fromIterable } from "./construct.js"
import { emptyTree, leaf, type Node, node, type Tree, type Value, type With } from "./internal/node.js"
import { relabel } from "./internal/relabel.js"
import { refold } from "./internal/walk.js"
import { findPath, modifyAt } from "./path.js"

/**
 * The same shape with `f` of each value. `f` runs in pre-order, and gets that index. A subtree for which it returns
 * all its arguments is shared.
 *
 * @category mapping
 */
export const map: {
  <T extends Tree<any>, B>(f: (a: Value<T>, index: number) => B): (self: T) => With<T, B>
  <A, B>(self: Node<A>, f: (a: A, index: number) => B): Node<B>
  <A, B>(self: Tree<A>, f: (a: A, index: number) => B): Tree<B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Tree<A>, f: (a: A, index: number) => B) =>
  relabel<A, B | undefined>(self, undefined, (a, index) => f(a, index))
)

/**
 * The same shape with one value at every node.
 *
 * @category mapping
 */
export const as: {
  <B>(value: B): <T extends Tree<unknown>>(self: T) => With<T, B>
  <T extends Tree<unknown>, B>(self: T, value: B): With<T, B>
} = /* @__PURE__ */ dual(2, <A, B>(self: Tree<A>, value: B) => map(self, () => value))

/**
 * Calls `f` on every value, at once and in pre-order, and returns the tree.
 *
 * @category mapping
 */
export const tap: {
  <T extends Tree<any>>(f: (a: Value<T>, index: number) => void): (self: T) => T
  <T extends Tree<any>>(self: T, f: (a: Value<T>, index: number) => void): T
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, f: (a: A, index: number) => void) => {
  let index = 0
  for (const a of self) f(a, index++)
  return self
})

/**
 * Replaces the first value in pre-order that is `Equal` to `target`. The rest of the tree is shared.
 *
 * @category Java counterparts
 */
export const replace: {
  <T extends Tree<any>, B>(target: Value<T>, replacement: B): (self: T) => With<T, Value<T> | B>
  <T extends Tree<any>, B>(self: T, target: Value<T>, replacement: B): With<T, Value<T> | B>
} = /* @__PURE__ */ dual(3, <A>(self: Tree<A>, target: A, replacement: A) =>
  findPath(self, (a) => equals(a, target)).pipe(
    Option.flatMap((path) => modifyAt(self, path, (found) => node(replacement, found.children))),
    Option.getOrElse(() => self)
  )
)

/**
 * Replaces every value that is `Equal` to `target`.
 *
 * @category Java counterparts
 */
export const replaceAll: {
  <T extends Tree<any>, B>(target: Value<T>, replacement: B): (self: T) => With<T, Value<T> | B>
  <T extends Tree<any>, B>(self: T, target: Value<T>, replacement: B): With<T, Value<T> | B>
} = /* @__PURE__ */ dual(3, <A>(self: Tree<A>, target: A, replacement: A) =>
  map(self, (a) => (equals(a, target) ? replacement : a))
)

/**
 * Pairs each value with its index in pre-order.
 *
 * @category mapping
 */
export const zipWithIndex = <T extends Tree<unknown>>(self: T): With<T, [Value<T>, number]> =>
  map(self, (a, index) => [a, index]) as With<T, [Value<T>, number]>

/**
 * Combines the values, in pre-order, with the elements of `that`. Nodes that get no partner are cut off.
 *
 * @category Java counterparts
 */
export const zipWith: {
  <B, A, C>(that: Iterable<B>, f: (a: A, b: B) => C): (self: Tree<A>) => Tree<C>
  <A, B, C>(self: Tree<A>, that: Iterable<B>, f: (a: A, b: B) => C): Tree<C>
} = /* @__PURE__ */ dual(3, <A, B, C>(self: Tree<A>, that: Iterable<B>, f: (a: A, b: B) => C): Tree<C> => {
  const partners: Array<B> = []
  if (self.size > 0) for (const b of that) if (partners.push(b) === self.size) break
  return map(firstNodes(self, partners.length), (a, index) => f(a, partners[index] as B))
})

/** The first `count` nodes in pre-order: whole subtrees, and one path of nodes that are cut short. */
const firstNodes = <A>(self: Tree<A>, count: number): Tree<A> => {
  if (self._tag === "Empty" || count === 0) return emptyTree
  type Quota = readonly [Node<A>, number]
  return refold<Quota, Node<A>>(
    [self, count],
    ([{ children, size }, quota]) => {
      const shares: Array<Quota> = []
      for (let left = quota >= size ? 0 : quota - 1; left > 0;) {
        const child = children[shares.length]!
        shares.push([child, left])
        left -= child.size
      }
      return shares
    },
    ([original, quota], children) => (quota >= original.size ? original : node(original.value, children))
  )
}

/**
 * Pairs values with elements, as `zipWith` does.
 *
 * @category Java counterparts
 */
export const zip: {
  <B>(that: Iterable<B>): <A>(self: Tree<A>) => Tree<[A, B]>
  <A, B>(self: Tree<A>, that: Iterable<B>): Tree<[A, B]>
} = /* @__PURE__ */ dual(2, <A, B>(self: Tree<A>, that: Iterable<B>) => zipWith(self, that, (a, b) => [a, b]))

/**
 * Pairs values with elements until both run out. Elements left over become leaves of the root.
 *
 * @category Java counterparts
 */
export const zipAll: {
  <B, C, D>(that: Iterable<B>, selfFiller: C, thatFiller: D): <A>(self: Tree<A>) => Tree<[A | C, B | D]>
  <A, B, C, D>(self: Tree<A>, that: Iterable<B>, selfFiller: C, thatFiller: D): Tree<[A | C, B | D]>
} = /* @__PURE__ */ dual(4, <A, B>(self: Tree<A>, that: Iterable<B>, selfFiller: A, thatFiller: B): Tree<[A, B]> => {
  const partners = Array.from(requireIterable("Tree.zipAll", "that", that))
  const extra = partners.slice(self.size).map((b): [A, B] => [selfFiller, b])
  if (self._tag === "Empty") return fromIterable(extra)
  const root = map(self, (a, i): [A, B] => [a, i < partners.length ? (partners[i] as B) : thatFiller])
  return node(root.value, root.children.concat(extra.map((pair) => leaf(pair))))
})

const columns = <A>(self: Tree<A>, f: (a: A) => ReadonlyArray<unknown>, width: number): Array<Tree<unknown>> => {
  const rows = map(self, (a) => f(a))
  return Array.from({ length: width }, (_, column) => map(rows, (row) => row[column]))
}

/**
 * Splits each value in two, giving two trees of the same shape.
 *
 * @category Java counterparts
 */
export const unzip: {
  <T extends Tree<any>, B, C>(f: (a: Value<T>) => readonly [B, C]): (self: T) => [With<T, B>, With<T, C>]
  <T extends Tree<any>, B, C>(self: T, f: (a: Value<T>) => readonly [B, C]): [With<T, B>, With<T, C>]
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, f: (a: A) => ReadonlyArray<unknown>) => columns(self, f, 2))

/**
 * Splits each value in three, giving three trees of the same shape.
 *
 * @category Java counterparts
 */
export const unzip3: {
  <T extends Tree<any>, B, C, D>(
    f: (a: Value<T>) => readonly [B, C, D]
  ): (self: T) => [With<T, B>, With<T, C>, With<T, D>]
  <T extends Tree<any>, B, C, D>(self: T, f: (a: Value<T>) => readonly [B, C, D]): [With<T, B>, With<T, C>, With<T, D>]
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, f: (a: A) => ReadonlyArray<unknown>) => columns(self, f, 3))
