import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { emptyTree, isTree, type Node, node, rootOf, type Tree } from "./internal/node.js"

/**
 * The child indexes that lead from the root to a node. The root's own path is empty.
 *
 * @category models
 */
export type Path = ReadonlyArray<number>

/**
 * The path to the first value in pre-order that satisfies the predicate.
 *
 * @example
 * ```ts
 * const tree = Tree.make("a", [Tree.of("b"), Tree.make("c", [Tree.of("d")])])
 * assert.deepStrictEqual(Tree.findPath(tree, (name) => name === "d"), Option.some([1, 0]))
 * ```
 *
 * @category getters
 */
export const findPath: {
  <A>(predicate: (a: NoInfer<A>) => boolean): (self: Tree<A>) => Option.Option<Path>
  <A>(self: Tree<A>, predicate: (a: A) => boolean): Option.Option<Path>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, predicate: (a: A) => boolean): Option.Option<Path> => {
  let index = 0
  for (const a of self) {
    if (predicate(a)) return Option.some(pathTo(self as Node<A>, index))
    index++
  }
  return Option.none()
})

/** The stored sizes say which child holds a given index in pre-order. */
const pathTo = <A>(current: Node<A>, index: number): Path => {
  const path: Array<number> = []
  while (index-- > 0) {
    let position = 0
    while (index >= current.children[position]!.size) index -= current.children[position++]!.size
    path.push(position)
    current = current.children[position]!
  }
  return path
}

/** The nodes from the root to the end of the path, if it has one. */
const nodesOn = <A>(self: Tree<A>, path: Path): Option.Option<Array<Node<A>>> => {
  const nodes: Array<Node<A>> = []
  for (let current = rootOf(self); current !== undefined; current = current.children[path[nodes.length - 1]!]) {
    if (nodes.push(current) > path.length) return Option.some(nodes)
  }
  return Option.none()
}

/**
 * The subtree at a path, or `None` if the path leads nowhere. It costs the length of the path.
 *
 * @category getters
 */
export const getAt: {
  (path: Path): <A>(self: Tree<A>) => Option.Option<Node<A>>
  <A>(self: Tree<A>, path: Path): Option.Option<Node<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, path: Path) =>
  Option.map(nodesOn(self, path), (nodes) => nodes[path.length]!)
)

/**
 * Replaces the subtree at a path, or gives `None` if the path leads nowhere. Only the nodes above it are copied.
 *
 * @example
 * ```ts
 * const tree = Tree.make("a", [Tree.of("b")])
 * const renamed = Tree.modifyAt(tree, [0], (node) => Tree.make("B", node.children))
 * assert.deepStrictEqual([...Option.getOrThrow(renamed)], ["a", "B"])
 * ```
 *
 * @category editing
 */
export const modifyAt: {
  <A>(path: Path, f: (node: Node<NoInfer<A>>) => Tree<NoInfer<A>>): (self: Tree<A>) => Option.Option<Tree<A>>
  <A>(self: Tree<A>, path: Path, f: (node: Node<A>) => Tree<NoInfer<A>>): Option.Option<Tree<A>>
} = /* @__PURE__ */ dual(3, <A>(self: Tree<A>, path: Path, f: (node: Node<A>) => Tree<A>) =>
  Option.map(nodesOn(self, path), (nodes) => {
    const replacement = f(nodes.pop()!)
    return nodes.reduceRight((child: Tree<A>, parent, depth) => {
      const children = parent.children.slice()
      if (child._tag === "Node") children[path[depth]!] = child
      else children.splice(path[depth]!, 1)
      return node(parent.value, children)
    }, replacement)
  })
)

/**
 * Removes the subtree at a path, or gives `None` if the path leads nowhere. Only the nodes above it are copied.
 *
 * @category editing
 */
export const removeAt: {
  (path: Path): <A>(self: Tree<A>) => Option.Option<Tree<A>>
  <A>(self: Tree<A>, path: Path): Option.Option<Tree<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, path: Path) => modifyAt(self, path, () => emptyTree))

/**
 * The nodes above the one at a path, from the root down, or `None` if the path leads nowhere. It costs the length of
 * the path.
 *
 * @category getters
 */
export const ancestorsAt: {
  (path: Path): <A>(self: Tree<A>) => Option.Option<Array<Node<A>>>
  <A>(self: Tree<A>, path: Path): Option.Option<Array<Node<A>>>
} = /* @__PURE__ */ dual(2, <A>(self: Tree<A>, path: Path) =>
  Option.map(nodesOn(self, path), (nodes) => nodes.slice(0, -1))
)

const isPlaceAmong = (siblings: ReadonlyArray<unknown>, position: number): boolean =>
  Number.isInteger(position) && position >= 0 && position <= siblings.length

/**
 * Puts a subtree in so that it is at the path, before the sibling that was there. The last index may be one past the
 * last child. `None` if there is no such place; the empty path is one only in the empty tree. It copies only the nodes
 * on the way, each with its list of children.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Option.getOrThrow(Tree.insertAt(Tree.make("a", [Tree.of("c")]), [0], Tree.of("b")))], ["a", "b", "c"])
 * ```
 *
 * @category editing
 */
export const insertAt: {
  <B>(path: Path, subtree: Node<B>): <A>(self: Tree<A>) => Option.Option<Node<A | B>>
  <A, B>(self: Tree<A>, path: Path, subtree: Node<B>): Option.Option<Node<A | B>>
} = /* @__PURE__ */ dual(3, <A>(self: Tree<A>, path: Path, subtree: Node<A>): Option.Option<Tree<A>> => {
  if (!isTree(subtree) || subtree._tag !== "Node") throw new TypeError("insertAt: the subtree must be a Tree.Node")
  if (path.length === 0) return self._tag === "Empty" ? Option.some(subtree) : Option.none()
  const [parent, position] = [path.slice(0, -1), path.at(-1)!]
  if (!Option.exists(getAt(self, parent), ({ children }) => isPlaceAmong(children, position))) return Option.none()
  return modifyAt(self, parent, ({ children, value }) =>
    node(value, children.slice(0, position).concat([subtree], children.slice(position)))
  )
})

/**
 * Moves the subtree at `from` under the node at `toParent`. Both paths are read in the tree as it is now. `position` is
 * the index that the subtree is to have among its new siblings; by default it goes last. `None` if a path or the
 * position leads nowhere, or if `toParent` is in the subtree that moves. It copies only the nodes on the way, each with
 * its list of children.
 *
 * @example
 * ```ts
 * const tree = Tree.make("r", [Tree.of("a"), Tree.of("b"), Tree.of("c")])
 * assert.deepStrictEqual(Tree.toLispString(Option.getOrThrow(Tree.move(tree, [0], [1]))), "(r (b a) c)")
 * ```
 *
 * @category editing
 */
export const move: {
  (from: Path, toParent: Path, position?: number): <A>(self: Tree<A>) => Option.Option<Node<A>>
  <A>(self: Tree<A>, from: Path, toParent: Path, position?: number): Option.Option<Node<A>>
} = /* @__PURE__ */ dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, from: Path, toParent: Path, position?: number): Option.Option<Node<A>> => {
    const [moved, parent] = [getAt(self, from), getAt(self, toParent)]
    const fork = from.findIndex((index, depth) => index !== toParent[depth])
    if (Option.isNone(moved) || Option.isNone(parent) || fork < 0) return Option.none()
    const siblings = parent.value.children
    if (!isPlaceAmong(siblings, position ?? 0)) return Option.none()
    // Taking the subtree out shifts its later siblings, and the new parent may be one of them or below one.
    const isBeside = fork === from.length - 1
    const target = toParent.map((index, depth) =>
      isBeside && depth === fork && index > from[fork]! ? index - 1 : index
    )
    const last = isBeside && toParent.length === fork ? siblings.length - 1 : siblings.length
    return insertAt(Option.getOrThrow(removeAt(self, from)), [...target, Math.min(position ?? last, last)], moved.value)
  }
)
