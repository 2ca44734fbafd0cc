import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Tree from "../Tree.js"
import type { Node, Path } from "../Tree.js"
import { requireRoot, requireRoots } from "./internal/roots.js"
import type { Forest } from "./model.js"

/** Reads below the root that a path starts at. */
const read = <A, B>(
  caller: string,
  self: Forest<A>,
  path: Path,
  f: (root: Node<A>, rest: Path) => Option.Option<B>
): Option.Option<B> => {
  const root = self[path[0] ?? -1]
  return root === undefined ? Option.none() : f(requireRoot(caller, root, path[0]!), path.slice(1))
}

/** Under one made-up root, the paths of a forest are those of a tree. The empty path would name that root. */
const edit = <A>(
  caller: string,
  self: Forest<A>,
  path: Path,
  f: (tree: Node<A>) => Option.Option<Tree.Tree<A>>
): Option.Option<Array<Node<A>>> =>
  path.length === 0
    ? Option.none()
    : Option.map(f(Tree.make(undefined as A, requireRoots(caller, self))), (tree) => Tree.children(tree).slice())

/**
 * The path to the first value that satisfies the predicate, in the order of `values`. For many look-ups by id, use
 * `index`.
 *
 * @category getters
 */
export const findPath: {
  <A>(predicate: (a: NoInfer<A>) => boolean): (self: Forest<A>) => Option.Option<Path>
  <A>(self: Forest<A>, predicate: (a: A) => boolean): Option.Option<Path>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, predicate: (a: A) => boolean): Option.Option<Path> => {
  for (const [index, root] of self.entries()) {
    const path = Tree.findPath(requireRoot("Forest.findPath", root, index), predicate)
    if (Option.isSome(path)) return Option.some([index].concat(path.value))
  }
  return Option.none()
})

/**
 * The subtree at a path, or `None` if the path leads nowhere.
 *
 * @category getters
 */
export const getAt: {
  (path: Path): <A>(self: Forest<A>) => Option.Option<Node<A>>
  <A>(self: Forest<A>, path: Path): Option.Option<Node<A>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, path: Path) =>
  read("Forest.getAt", self, path, (root, rest) => Tree.getAt(root, rest))
)

/**
 * The nodes above the one at a path, from its root down, or `None` if the path leads nowhere.
 *
 * @category getters
 */
export const ancestorsAt: {
  (path: Path): <A>(self: Forest<A>) => Option.Option<Array<Node<A>>>
  <A>(self: Forest<A>, path: Path): Option.Option<Array<Node<A>>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, path: Path) =>
  read("Forest.ancestorsAt", self, path, (root, rest) => Tree.ancestorsAt(root, rest))
)

/**
 * Replaces the subtree at a path, or gives `None` if the path leads nowhere. An empty tree removes it. It copies only
 * the nodes on the way, each with its list of children.
 *
 * @category editing
 */
export const modifyAt: {
  <A>(
    path: Path,
    f: (node: Node<NoInfer<A>>) => Tree.Tree<NoInfer<A>>
  ): (self: Forest<A>) => Option.Option<Array<Node<A>>>
  <A>(self: Forest<A>, path: Path, f: (node: Node<A>) => Tree.Tree<NoInfer<A>>): Option.Option<Array<Node<A>>>
} = /* @__PURE__ */ dual(3, <A>(self: Forest<A>, path: Path, f: (node: Node<A>) => Tree.Tree<A>) =>
  edit("Forest.modifyAt", self, path, (tree) => Tree.modifyAt(tree, path, f))
)

/**
 * Removes the subtree at a path, or gives `None` if the path leads nowhere. It copies only the nodes on the way, each
 * with its list of children.
 *
 * @category editing
 */
export const removeAt: {
  (path: Path): <A>(self: Forest<A>) => Option.Option<Array<Node<A>>>
  <A>(self: Forest<A>, path: Path): Option.Option<Array<Node<A>>>
} = /* @__PURE__ */ dual(2, <A>(self: Forest<A>, path: Path) =>
  edit("Forest.removeAt", self, path, (tree) => Tree.removeAt(tree, path))
)

/**
 * Puts a subtree in so that it is at the path, as `Tree.insertAt` does. `None` if there is no such place. It copies
 * only the nodes on the way, each with its list of children.
 *
 * @category editing
 */
export const insertAt: {
  <B>(path: Path, subtree: Node<B>): <A>(self: Forest<A>) => Option.Option<Array<Node<A | B>>>
  <A, B>(self: Forest<A>, path: Path, subtree: Node<B>): Option.Option<Array<Node<A | B>>>
} = /* @__PURE__ */ dual(3, <A>(self: Forest<A>, path: Path, subtree: Node<A>) =>
  edit("Forest.insertAt", self, path, (tree) => Tree.insertAt(tree, path, subtree))
)

/**
 * Moves a subtree as `Tree.move` does. A `toParent` of `[]` makes it a root. It copies only the nodes on the way, each
 * with its list of children.
 *
 * @example
 * ```ts
 * const forest = [Tree.make("a", [Tree.of("b")]), Tree.of("c")]
 * assert.deepStrictEqual(Option.getOrThrow(Forest.move(forest, [0], [1])).map(Tree.toLispString()), ["(c (a b))"])
 * assert.deepStrictEqual(Option.getOrThrow(Forest.move(forest, [0, 0], [], 0)).map(Tree.toLispString()), ["b", "a", "c"])
 * ```
 *
 * @category editing
 */
export const move: {
  (from: Path, toParent: Path, position?: number): <A>(self: Forest<A>) => Option.Option<Array<Node<A>>>
  <A>(self: Forest<A>, from: Path, toParent: Path, position?: number): Option.Option<Array<Node<A>>>
} = /* @__PURE__ */ dual(
  (args) => Array.isArray(args[2]),
  <A>(self: Forest<A>, from: Path, toParent: Path, position?: number) =>
    edit("Forest.move", self, from, (tree) => Tree.move(tree, from, toParent, position))
)
