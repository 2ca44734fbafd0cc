/** Edits in the store of a user interface, on a tree in which each node has eight children. */

import { Forest, Option, Tree } from "@traversa/core"
import { produce } from "immer"
import { contender, upTo, type Workload } from "../workload.js"

interface Item {
  readonly id: number
  readonly name: string
}

interface Nested {
  value: Item
  children: Array<Nested>
}

const options = { id: ({ id }: Item): number => id }

/** The rows of the benchmark are for 100,000 elements, and these are for half that. */
const forestOf = (size: number): Forest.Forest<Item> => {
  const items = upTo(size / 2).map((id) => ({ id, name: `Item ${id}` }))
  return Forest.build(items, { ...options, parentId: ({ id }) => (id === 0 ? null : (id - 1) >> 3) }).roots
}

const toNested = (root: Tree.Node<Item>): Nested =>
  Tree.fold(root, (value, children: Array<Nested>) => ({ value, children }))

const ofRoots = (roots: Forest.Forest<Item>): Nested => toNested(roots[0]!)

/** A path in a forest starts with the index of the root. */
const follow = (root: Nested, path: ReadonlyArray<number>): Nested =>
  path.slice(1).reduce((node, index) => node.children[index]!, root)

const editing = (
  title: string,
  toEdit: (leaf: number, target: number) => Forest.Edit<Item, number>,
  change: (root: Nested, leaf: ReadonlyArray<number>, target: ReadonlyArray<number>) => void
): Workload => ({
  title,
  prepare: (size) => {
    const forest = forestOf(size)
    const editor = Forest.editor(forest, options)
    const leaf = size / 2 - 1
    const target = leaf >> 1
    const edits = [toEdit(leaf, target)]
    const leafPath = Option.getOrThrow(editor.path(leaf))
    const targetPath = Option.getOrThrow(editor.path(target))
    const nested = ofRoots(forest)
    return {
      traversa: contender(() => editor.patch(edits).editor.roots, ofRoots),
      peers: {
        "`Forest.patch`": contender(() => Forest.patch(forest, edits, options).roots, ofRoots),
        "Immer, given the path": contender(() => produce(nested, (root) => change(root, leafPath, targetPath)))
      }
    }
  }
})

export const rename: Workload = editing(
  "`Forest.Editor`, renaming one of 50,000 nodes",
  (id) => ({ _tag: "Changed", id, value: { id, name: "New" } }),
  (root, path) => {
    const node = follow(root, path)
    node.value = { id: node.value.id, name: "New" }
  }
)

export const move: Workload = editing(
  "`Forest.Editor`, moving one of 50,000 nodes",
  (id, parentId) => ({ _tag: "Moved", id, parentId }),
  (root, path, target) => {
    const moved = follow(root, path.slice(0, -1)).children.splice(path.at(-1)!, 1)
    follow(root, target).children.push(...moved)
  }
)

export const build: Workload = {
  title: "`Forest.editor`, reading 50,000 nodes",
  prepare: (size) => {
    const forest = forestOf(size)
    const pathOfLast = (index: Forest.Index<Item, number>): unknown => index.path(size / 2 - 1)
    return {
      traversa: contender(() => Forest.editor(forest, options), pathOfLast),
      peers: { "`Forest.index`": contender(() => Forest.index(forest, options.id), pathOfLast) }
    }
  }
}

/** A thousand moves, each on the editor that the last gave. */
export const manyMoves = (size: number): (() => unknown) => {
  const first = Forest.editor(forestOf(size), options)
  const last = size / 2 - 1
  return () => upTo(1000).reduce((editor, i) => editor.moveAll([last - i], { inside: (last >> 1) - i }).editor, first)
}
