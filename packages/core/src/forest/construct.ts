import { dual } from "effect/Function"
import { requireIterable } from "../internal/arguments.js"
import * as Tree from "../Tree.js"
import type { BuildOptions, Nested, Node, UnfoldOptions } from "../Tree.js"
import { buildFor } from "../tree/build.js"
import { expandAll, unfoldAll } from "../tree/internal/unfolding.js"

/**
 * Links rows into trees by their ids, in linear time, as `Tree.build` does. A duplicate id, a missing parent or a cycle is a
 * `BuildError`, unless `partial` asks for what can be placed.
 *
 * @example
 * ```ts
 * const { roots } = Forest.build([1, 2, 10], { id: (n) => n, parentId: (n) => (n < 10 ? null : n / 10) })
 * assert.deepStrictEqual(roots.map(Tree.toLispString()), ["(1 10)", "2"])
 * ```
 *
 * @category constructors
 */
export const build: typeof Tree.build = /* @__PURE__ */ dual(
  2,
  <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id>) => buildFor("Forest.build", rows, options)
)

type Children<N> = (nested: N) => Iterable<N> | null | undefined

/**
 * `Tree.fromNested` for each of several roots. For unknown input, use `Schemas.Nested`.
 *
 * @category constructors
 */
export const fromNested: {
  <N>(children: Children<N>): (roots: Iterable<N>) => Array<Node<N>>
  <N>(roots: Iterable<N>, children: Children<N>): Array<Node<N>>
  <A>(roots: Iterable<Nested<A>>): Array<Node<A>>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "function",
  // Without a function for the children, `null` is the empty tree, which has no place in a forest.
  <N>(roots: Iterable<N>, children: Children<N>) =>
    Array.from(requireIterable("Forest.fromNested", "roots", roots), (root) => Tree.fromNested(root, children)).filter(
      Tree.isNode
    )
)

const isDataFirst = (args: IArguments): boolean => typeof args[1] === "function"

/**
 * `Tree.unfold` from several roots. One `key` and one `maxNodes` cover them all, so a later root may be a repeat.
 *
 * @category constructors
 */
export const unfold: {
  <A>(descend: (value: A) => Iterable<A>, options?: UnfoldOptions<A>): (seeds: Iterable<A>) => Array<Node<A>>
  <A>(seeds: Iterable<A>, descend: (value: A) => Iterable<A>, options?: UnfoldOptions<NoInfer<A>>): Array<Node<A>>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A>(seeds: Iterable<A>, descend: (value: A) => Iterable<A>, options?: UnfoldOptions<A>) =>
    unfoldAll("Forest.unfold", seeds, descend, options)
)

/**
 * `Tree.expand` from several roots, with the options of `unfold`.
 *
 * @category constructors
 */
export const expand: {
  <S, A>(
    f: (seed: S) => readonly [value: A, seeds: Iterable<S>],
    options?: UnfoldOptions<S>
  ): (seeds: Iterable<S>) => Array<Node<A>>
  <S, A>(
    seeds: Iterable<S>,
    f: (seed: S) => readonly [value: A, seeds: Iterable<S>],
    options?: UnfoldOptions<NoInfer<S>>
  ): Array<Node<A>>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <S, A>(seeds: Iterable<S>, f: (seed: S) => readonly [A, Iterable<S>], options?: UnfoldOptions<S>) =>
    expandAll("Forest.expand", seeds, f, options)
)
