import * as Forest from "@traversa/core/Forest"
import type * as Tree from "@traversa/core/Tree"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type { Options } from "#seam/fibers"
import { cascade } from "../scheduler/cascade.js"
import { checkOptions } from "../scheduler/perform.js"
import { SearchTree } from "./internal/searchTree.js"

/**
 * The options of `Tree.unfold`, beside those that say how the effects run.
 *
 * @category models
 */
export interface UnfoldOptions<in S> extends Options, Tree.UnfoldOptions<S> {}

/** `Forest`'s functions check the options and the limits, but their errors should name the function that the user called. */
const onBehalfOf = <T>(caller: string, f: () => T): T => {
  try {
    return f()
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(error.message.replace(/^Forest\.\w+/, caller)) : error
  }
}

const grow = <S, A, B, E, R>(
  caller: string,
  input: Iterable<S>,
  f: (seed: S) => Effect.Effect<B, E, R>,
  options: UnfoldOptions<S> = {},
  split?: (found: B) => readonly [A, Iterable<S>]
): Effect.Effect<Array<Tree.Node<A>>, E, R> => {
  checkOptions(caller, options)
  onBehalfOf(caller, () => Forest.unfold<S>([], () => [], options))
  // The seeds are read through `Forest.unfold`, so that an endless list of them ends at its limit on nodes.
  const seeds = onBehalfOf(caller, () => Forest.unfold(input, () => [])).map((root) => root.value)
  return Effect.suspend(() => {
    const search = new SearchTree<S, A>(options, split !== undefined)
    const toRoots = (): Array<Tree.Node<A>> => onBehalfOf(caller, () => search.toRoots())
    const unlock = (row: number, found: B): Array<number> => {
      const [value, children] = split === undefined ? [undefined as A, found as Iterable<S>] : split(found)
      const next = search.record(row, value, children)
      // Past a limit, making the trees throws the error that names it.
      if (search.isOverflowing) toRoots()
      return next
    }
    const run = (row: number): Effect.Effect<B, E, R> => f(search.seeds[row] as S)
    const compare = (a: number, b: number): number => search.compare(a, b)
    return Effect.map(cascade({ first: search.addRoots(seeds), run, unlock, compare }, options), toRoots)
  })
}

const only = <A>(roots: ReadonlyArray<A>): A => roots[0]!

const isDataFirst = (args: IArguments): boolean => typeof args[1] === "function"

/**
 * `Tree.unfold` with an effect that finds the children of a value. `concurrency` bounds the whole tree, and the tree is
 * the same at any bound, provided that seeds with one `key` are alike. Passing a limit is a defect.
 *
 * @example
 * ```ts
 * const halves = IO.unfoldTree(4, (n) => Effect.succeed(n > 1 ? [n / 2, n / 2] : []), { concurrency: 4 })
 * assert.deepStrictEqual(Tree.toLispString(await Effect.runPromise(halves)), "(4 (2 1 1) (2 1 1))")
 * ```
 *
 * @category trees
 */
export const unfoldTree: {
  <A, E, R>(
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: UnfoldOptions<A>
  ): (seed: A) => Effect.Effect<Tree.Node<A>, E, R>
  <A, E, R>(
    seed: A,
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: UnfoldOptions<NoInfer<A>>
  ): Effect.Effect<Tree.Node<A>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, E, R>(seed: A, descend: (value: A) => Effect.Effect<Iterable<A>, E, R>, options?: UnfoldOptions<A>) =>
    Effect.map(grow<A, A, Iterable<A>, E, R>("IO.unfoldTree", [seed], descend, options), only)
)

/**
 * `Tree.expand` with an effect: it gives the value to keep at a node, such as a size or an error that it caught, and
 * the seeds of the children. The options are those of `unfoldTree`.
 *
 * @example
 * ```ts
 * const lengths = IO.expandTree("abc", (text) => Effect.succeed([text.length, text === "" ? [] : [text.slice(1)]]))
 * assert.deepStrictEqual([...(await Effect.runPromise(lengths))], [3, 2, 1, 0])
 * ```
 *
 * @category trees
 */
export const expandTree: {
  <S, A, E, R>(
    f: (seed: S) => Effect.Effect<readonly [value: A, seeds: Iterable<S>], E, R>,
    options?: UnfoldOptions<S>
  ): (seed: S) => Effect.Effect<Tree.Node<A>, E, R>
  <S, A, E, R>(
    seed: S,
    f: (seed: S) => Effect.Effect<readonly [value: A, seeds: Iterable<S>], E, R>,
    options?: UnfoldOptions<NoInfer<S>>
  ): Effect.Effect<Tree.Node<A>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <S, A, E, R>(seed: S, f: (seed: S) => Effect.Effect<readonly [A, Iterable<S>], E, R>, options?: UnfoldOptions<S>) =>
    Effect.map(
      grow("IO.expandTree", [seed], f, options, (found) => found),
      only
    )
)

/**
 * Grows a tree from each root, with an effect that finds children. One `key`, one `concurrency` and one `maxNodes` cover them all.
 *
 * @example
 * ```ts
 * const halves = IO.unfoldForest([2, 3], (n) => Effect.succeed(n === 2 ? [1, 1] : []), { concurrency: 4 })
 * assert.deepStrictEqual((await Effect.runPromise(halves)).map(Tree.toLispString()), ["(2 1 1)", "3"])
 * ```
 *
 * @category trees
 */
export const unfoldForest: {
  <A, E, R>(
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: UnfoldOptions<A>
  ): (seeds: Iterable<A>) => Effect.Effect<Array<Tree.Node<A>>, E, R>
  <A, E, R>(
    seeds: Iterable<A>,
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: UnfoldOptions<NoInfer<A>>
  ): Effect.Effect<Array<Tree.Node<A>>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, E, R>(seeds: Iterable<A>, descend: (value: A) => Effect.Effect<Iterable<A>, E, R>, options?: UnfoldOptions<A>) =>
    grow<A, A, Iterable<A>, E, R>("IO.unfoldForest", seeds, descend, options)
)

/**
 * Grows a tree from each seed, with an effect that gives the value of a node and the seeds of its children. It takes the
 * options of `unfoldForest`.
 *
 * @category trees
 */
export const expandForest: {
  <S, A, E, R>(
    f: (seed: S) => Effect.Effect<readonly [value: A, seeds: Iterable<S>], E, R>,
    options?: UnfoldOptions<S>
  ): (seeds: Iterable<S>) => Effect.Effect<Array<Tree.Node<A>>, E, R>
  <S, A, E, R>(
    seeds: Iterable<S>,
    f: (seed: S) => Effect.Effect<readonly [value: A, seeds: Iterable<S>], E, R>,
    options?: UnfoldOptions<NoInfer<S>>
  ): Effect.Effect<Array<Tree.Node<A>>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <S, A, E, R>(
    seeds: Iterable<S>,
    f: (seed: S) => Effect.Effect<readonly [A, Iterable<S>], E, R>,
    options?: UnfoldOptions<S>
  ) => grow("IO.expandForest", seeds, f, options, (found) => found)
)
