import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { emptyTree, type Node, node, rootOf, type Tree } from "./internal/node.js"

/** The child indexes that lead from the root to a node. The root's own path is empty. */
export type Path = ReadonlyArray<number>

/**
 * The path to the first value in pre-order that satisfies the predicate.
 *
 * @example
 * ```ts
 * const tree = Tree.make("a", [Tree.of("b"), Tree.make("c", [Tree.of("d")])])
 * assert.deepStrictEqual(Tree.findPath(tree, (name) => name === "d"), Option.some([1, 0]))
 * ```
 */
export const findPath: {
  <A>(predicate: (a: NoInfer<A>) => boolean): (self: Tree<A>) => Option.Option<Path>
  <A>(self: Tree<A>, predicate: (a: A) => boolean): Option.Option<Path>
} = dual(2, <A>(self: Tree<A>, predicate: (a: A) => boolean): Option.Option<Path> => {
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

/** The subtree at a path, or `None` if the path leads nowhere. */
export const getAt: {
  (path: Path): <A>(self: Tree<A>) => Option.Option<Node<A>>
  <A>(self: Tree<A>, path: Path): Option.Option<Node<A>>
} = dual(2, <A>(self: Tree<A>, path: Path) => Option.map(nodesOn(self, path), (nodes) => nodes[path.length]!))

/**
 * Replaces the subtree at a path, or gives `None` if the path leads nowhere. Only the nodes above it are copied.
 *
 * @example
 * ```ts
 * const tree = Tree.make("a", [Tree.of("b")])
 * const renamed = Tree.modifyAt(tree, [0], (node) => Tree.make("B", node.children))
 * assert.deepStrictEqual([...Option.getOrThrow(renamed)], ["a", "B"])
 * ```
 */
export const modifyAt: {
  <A>(path: Path, f: (node: Node<NoInfer<A>>) => Tree<NoInfer<A>>): (self: Tree<A>) => Option.Option<Tree<A>>
  <A>(self: Tree<A>, path: Path, f: (node: Node<A>) => Tree<NoInfer<A>>): Option.Option<Tree<A>>
} = dual(3, <A>(self: Tree<A>, path: Path, f: (node: Node<A>) => Tree<A>) =>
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

/** Removes the subtree at a path, or gives `None` if the path leads nowhere. Only the nodes above it are copied. */
export const removeAt: {
  (path: Path): <A>(self: Tree<A>) => Option.Option<Tree<A>>
  <A>(self: Tree<A>, path: Path): Option.Option<Tree<A>>
} = dual(2, <A>(self: Tree<A>, path: Path) => modifyAt(self, path, () => emptyTree))
