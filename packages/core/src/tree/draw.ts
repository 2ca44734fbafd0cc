import { dual } from "effect/Function"
import { show } from "../internal/text.js"
import { drawAll, type DrawOptions } from "./internal/drawing.js"
import { isTree, lisp, type Tree } from "./internal/node.js"

export type { DrawOptions }

/**
 * Draws a tree with box characters. A label of several lines stays aligned, and other control characters are escaped. A
 * drawing of more than 100 million characters (a chain about 8,000 deep) is a `RangeError`. The text grows with the
 * nodes times their depth.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.draw(Tree.make("a", [Tree.of("b"), Tree.of("c")])), "a\n├──b\n└──c")
 * ```
 *
 * @category conversions
 */
export const draw: {
  <A>(options?: DrawOptions<A>): (self: Tree<A>) => string
  <A>(self: Tree<A>, options?: DrawOptions<A>): string
} = /* @__PURE__ */ dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, options?: DrawOptions<A>): string => {
    const drawing = drawAll("Tree.draw", self._tag === "Node" ? [self] : [], options)
    return self._tag === "Node" ? drawing : options?.style === "ascii" ? "()" : "▣"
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
 *
 * @category conversions
 */
export const toLispString: {
  <A>(label?: (value: A) => string): (self: Tree<A>) => string
  <A>(self: Tree<A>, label?: (value: A) => string): string
} = /* @__PURE__ */ dual(
  (args) => isTree(args[0]),
  <A>(self: Tree<A>, label: (value: A) => string = show) => lisp(self, label)
)
