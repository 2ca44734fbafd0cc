import { dual } from "effect/Function"
import { badArgument } from "../internal/arguments.js"
import { escape, show } from "../internal/text.js"
import { isTree, lisp, type Node, type Tree } from "./internal/node.js"
import { refold } from "./internal/walk.js"

/** How `draw` writes a tree. */
export interface DrawOptions<in A> {
  /** The text for a value. By default its own `toString`, or else JSON. */
  readonly label?: ((value: A) => string) | undefined
  /** The deepest level to draw, the root being 0. Below it, one line says how many nodes are left out. */
  readonly maxDepth?: number | undefined
}

/** Indentation makes the drawing of a chain quadratic in its depth. */
const maxLength = 100_000_000

/**
 * Draws a tree with box characters. A label of several lines stays aligned, and other control characters are escaped.
 * A drawing of more than 100 million characters (a chain about 8,000 deep) is a `RangeError`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.draw(Tree.make("a", [Tree.of("b"), Tree.of("c")])), "a\n├──b\n└──c")
 * ```
 */
export const draw: {
  <A>(options?: DrawOptions<A>): (self: Tree<A>) => string
  <A>(self: Tree<A>, options?: DrawOptions<A>): string
} = dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, { label = show, maxDepth = Infinity }: DrawOptions<A> = {}): string => {
    if (!(maxDepth >= 0)) throw badArgument("Tree.draw", "maxDepth", "0 or more", maxDepth)
    if (self._tag === "Empty") return "▣"
    const lines: Array<string> = []
    let length = 0
    const write = (line: string): void => {
      length += line.length + 1
      if (length > maxLength) {
        throw new RangeError(`Tree.draw: the drawing is longer than ${maxLength} characters; set maxDepth`)
      }
      lines.push(line)
    }
    interface Place {
      readonly node: Node<A>
      /** What comes before the first line of the label, and before all that is under it. */
      readonly branch: string
      readonly indent: string
    }
    const drawNode = ({ branch, indent, node }: Place, depth: number): Array<Place> => {
      label(node.value)
        .split(/\r?\n/)
        .forEach((text, i) => write((i === 0 ? branch : indent) + escape(text)))
      if (depth + 1 > maxDepth) {
        if (node.size > 1) write(`${indent}└──… ${node.size - 1} more`)
        return []
      }
      return node.children.map((child, i) => {
        const isLast = i === node.children.length - 1
        return { node: child, branch: indent + (isLast ? "└──" : "├──"), indent: indent + (isLast ? "   " : "│  ") }
      })
    }
    refold({ node: self, branch: "", indent: "" }, drawNode, () => undefined)
    return lines.join("\n")
  }
)

/**
 * The tree on one line: a leaf is its label, and a branch is a list of its label and its children. Control characters
 * are escaped.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.toLispString(Tree.make(1, [Tree.make(2, [Tree.of(3)]), Tree.of(4)])), "(1 (2 3) 4)")
 * ```
 */
export const toLispString: {
  <A>(label?: (value: A) => string): (self: Tree<A>) => string
  <A>(self: Tree<A>, label?: (value: A) => string): string
} = dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, label: (value: A) => string = show) => lisp(self, label)
)
