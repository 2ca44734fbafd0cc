import { dual } from "effect/Function"
import { fold } from "./fold.js"
import { emptyTree, type Node, node, relabel, type Tree } from "./internal/node.js"
import { refold } from "./internal/walk.js"

/** A tree as plain objects. */
export interface Nested<out A> {
  /** The value at this node. */
  readonly value: A
  /** The subtrees, in order. */
  readonly children: ReadonlyArray<Nested<A>>
}

/** The tree as plain `{ value, children }` objects, or `null` if it is empty. For another layout, use `fold`. */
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
 */
export const fromNested: {
  <N>(children: (nested: N) => Iterable<N> | null | undefined): (root: N) => Node<N>
  <N>(root: N, children: (nested: N) => Iterable<N> | null | undefined): Node<N>
  <A>(root: Nested<A>): Node<A>
  <A>(root: Nested<A> | null): Tree<A>
} = dual(
  (args) => args.length > 1 || typeof args[0] !== "function",
  <N>(root: N, children?: (nested: N) => Iterable<N> | null | undefined): Tree<unknown> => {
    if (children !== undefined) return read(root, children, (nested) => nested)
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
      const below = Array.from(children(nested) ?? [])
      if (below.length > 0) ancestors.add(nested)
      return below
    },
    (nested, nodes) => {
      ancestors.delete(nested)
      return node(value(nested), nodes)
    }
  )
}

/** A node as a row of a table. `id` is its index in pre-order. */
export interface Row<out A> {
  /** The index of the node in pre-order. */
  readonly id: number
  /** The `id` of its parent, or `null` at the root. */
  readonly parentId: number | null
  /** 0 at the root. */
  readonly depth: number
  /** The value at the node. */
  readonly value: A
}

/**
 * A row for each node, in pre-order, from which `build` makes the same shape again.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.toRows(Tree.make("a", [Tree.of("b")])), [
 *   { id: 0, parentId: null, depth: 0, value: "a" },
 *   { id: 1, parentId: 0, depth: 1, value: "b" }
 * ])
 * ```
 */
export const toRows = <A>(self: Tree<A>): Array<Row<A>> => {
  const rows: Array<Row<A>> = []
  relabel<A, Row<A> | undefined>(self, undefined, (value, id, parent) => {
    rows.push({ id, parentId: parent?.id ?? null, depth: parent === undefined ? 0 : parent.depth + 1, value })
    return rows[id]
  })
  return rows
}
