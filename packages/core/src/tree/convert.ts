import { dual } from "effect/Function"
import { requireIterable } from "../internal/arguments.js"
import { fold } from "./fold.js"
import { emptyTree, type Node, node, type Tree } from "./internal/node.js"
import { refold } from "./internal/walk.js"

/**
 * A tree as plain objects.
 *
 * @category models
 */
export interface Nested<out A> {
  /** The value at this node. */
  readonly value: A
  /** The subtrees, in order. */
  readonly children: ReadonlyArray<Nested<A>>
}

/**
 * The tree as plain `{ value, children }` objects, or `null` if it is empty. For another layout, use `fold`.
 *
 * @category conversions
 */
export function toNested<A>(self: Node<A>): Nested<A>
export function toNested<A>(self: Tree<A>): Nested<A> | null
export function toNested<A>(self: Tree<A>): Nested<A> | null {
  return self._tag === "Empty" ? null : fold(self, (value, children: Array<Nested<A>>) => ({ value, children }))
}

/**
 * The reverse of `toNested`. Given a function that finds an object's children, it reads any nested layout instead, and
 * each object becomes a value. An object that contains itself is a `RangeError`. For unknown input, use `Schemas.Tree`.
 *
 * @example
 * ```ts
 * interface Menu { readonly title: string; readonly items?: ReadonlyArray<Menu> }
 * const menu: Menu = { title: "File", items: [{ title: "Open" }] }
 * assert.deepStrictEqual(Array.from(Tree.fromNested(menu, (m) => m.items), (m) => m.title), ["File", "Open"])
 * ```
 *
 * @category constructors
 */
export const fromNested: {
  <N>(children: (nested: N) => Iterable<N> | null | undefined): (root: N) => Node<N>
  <N>(root: N, children: (nested: N) => Iterable<N> | null | undefined): Node<N>
  <A>(root: Nested<A>): Node<A>
  <A>(root: Nested<A> | null): Tree<A>
} = /* @__PURE__ */ dual(
  (args) => typeof args[1] === "function" || typeof args[0] !== "function",
  <N>(root: N, children?: (nested: N) => Iterable<N> | null | undefined): Tree<unknown> => {
    // Passed to `Array.prototype.map`, it gets an index in the place of `children`.
    if (typeof children === "function") return read(root, children, (nested) => nested)
    return root === null
      ? emptyTree
      : read(
          root as Nested<unknown>,
          (n) => n.children,
          (n) => n.value
        )
  }
)

const read = <N, A>(
  root: N,
  children: (nested: N) => Iterable<N> | null | undefined,
  value: (nested: N) => A
): Node<A> => {
  const ancestors = new Set<N>()
  return refold<N, Node<A>>(
    root,
    (nested, depth) => {
      if (ancestors.has(nested)) throw new RangeError(`Tree.fromNested: the object at depth ${depth} contains itself`)
      const below = Array.from(requireIterable("Tree.fromNested", "the children of a node", children(nested) ?? []))
      if (below.length > 0) ancestors.add(nested)
      return below
    },
    (nested, nodes) => {
      ancestors.delete(nested)
      return node(value(nested), nodes)
    }
  )
}
