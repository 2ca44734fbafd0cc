import { dual } from "effect/Function"
import type { UnfoldOptions } from "./internal/growth.js"
import type { Node } from "./internal/node.js"
import { expandAll, unfoldAll } from "./internal/unfolding.js"

export { defaultLimits } from "./internal/growth.js"
export type { UnfoldOptions }

const isDataFirst = (args: IArguments): boolean => typeof args[1] === "function"

/**
 * Grows a tree from its root: `descend` gives the values of a node's children. It is called in pre-order, or level by
 * level if both `key` and `maxDepth` are set. A cycle needs a `key`; without one it ends in a `RangeError` at
 * `defaultLimits`.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Tree.toLispString(Tree.unfold(4, (n) => (n > 1 ? [n / 2, n / 2] : []))), "(4 (2 1 1) (2 1 1))")
 * assert.deepStrictEqual(Tree.toLispString(Tree.unfold(0, (n) => [(n + 1) % 2], { key: (n) => n })), "(0 (1 0))")
 * ```
 *
 * @category constructors
 */
export const unfold: {
  <A>(descend: (value: A) => Iterable<A>, options?: UnfoldOptions<A>): (seed: A) => Node<A>
  <A>(seed: A, descend: (value: A) => Iterable<A>, options?: UnfoldOptions<NoInfer<A>>): Node<A>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A>(root: A, descend: (value: A) => Iterable<A>, options?: UnfoldOptions<A>) =>
    unfoldAll("Tree.unfold", [root], descend, options)[0]!
)

/**
 * Grows a tree whose values differ from its seeds: `f` gives the value of a node and the seeds of its children. It is
 * called at `maxDepth` too, for the value alone. A key that comes again gets the value that it gave before.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Tree.expand("abc", (text) => [text.length, text === "" ? [] : [text.slice(1)]])], [3, 2, 1, 0])
 * ```
 *
 * @category constructors
 */
export const expand: {
  <S, A>(f: (seed: S) => readonly [value: A, seeds: Iterable<S>], options?: UnfoldOptions<S>): (seed: S) => Node<A>
  <S, A>(seed: S, f: (seed: S) => readonly [value: A, seeds: Iterable<S>], options?: UnfoldOptions<NoInfer<S>>): Node<A>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <S, A>(root: S, f: (seed: S) => readonly [A, Iterable<S>], options?: UnfoldOptions<S>) =>
    expandAll("Tree.expand", [root], f, options)[0]!
)
