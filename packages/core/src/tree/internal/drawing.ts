/** The drawing that `Tree` and `Forest` share. */

import { badArgument } from "../../internal/arguments.js"
import { escape, show } from "../../internal/text.js"
import type { Node } from "./node.js"
import { refold } from "./walk.js"

/**
 * How `draw` writes a tree.
 *
 * @category models
 */
export interface DrawOptions<in A> {
  /** The text for a value. By default its own `toString`, or else JSON. */
  readonly label?: ((value: A) => string) | undefined
  /** The deepest level to draw, the root being 0. Below it, one line says how many nodes are left out. */
  readonly maxDepth?: number | undefined
  /** The lines are box characters by default, and plain `|`, `` ` `` and `-` with `"ascii"`. */
  readonly style?: "unicode" | "ascii" | undefined
  /** Wraps each line of a label after it has been escaped. So your program can add colour, and its data cannot. */
  readonly decorate?: ((text: string, value: A) => string) | undefined
}

/** Indentation makes the drawing of a chain quadratic in its depth. */
const maxLength = 100_000_000

const strokes = {
  unicode: { middle: "├──", last: "└──", through: "│  ", dots: "…" },
  ascii: { middle: "|--", last: "`--", through: "|  ", dots: "..." }
}

export const drawAll = <A>(caller: string, roots: ReadonlyArray<Node<A>>, options: DrawOptions<A> = {}): string => {
  const { decorate = (text) => text, label = show, maxDepth = Infinity, style = "unicode" } = options
  if (!(maxDepth >= 0)) throw badArgument(caller, "maxDepth", "0 or more", maxDepth)
  if (!Object.hasOwn(strokes, style)) throw badArgument(caller, "style", `"unicode" or "ascii"`, style)
  const { dots, last, middle, through } = strokes[style]
  const lines: Array<string> = []
  let length = 0
  const write = (line: string): void => {
    length += line.length + 1
    if (length > maxLength)
      throw new RangeError(`${caller}: the drawing is longer than ${maxLength} characters; set maxDepth`)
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
      .forEach((text, i) => write((i === 0 ? branch : indent) + decorate(escape(text), node.value)))
    if (depth + 1 > maxDepth) {
      if (node.size > 1) write(`${indent}${last}${dots} ${node.size - 1} more`)
      return []
    }
    return node.children.map((child, i) => {
      const isLast = i === node.children.length - 1
      return { node: child, branch: indent + (isLast ? last : middle), indent: indent + (isLast ? "   " : through) }
    })
  }
  for (const node of roots) refold({ node, branch: "", indent: "" }, drawNode, () => undefined)
  return lines.join("\n")
}
