/** The unfolding that `Tree` and `Forest` share. */

import { grow, type UnfoldOptions } from "./growth.js"
import type { Node } from "./node.js"
import { noChildren } from "./walk.js"

export const unfoldAll = <A>(
  caller: string,
  seeds: Iterable<A>,
  descend: (value: A) => Iterable<A>,
  options: UnfoldOptions<A> = {}
): Array<Node<A>> =>
  grow<A, A>(
    caller,
    seeds,
    { step: (seed, isLeaf) => [seed, isLeaf ? noChildren : descend(seed)], repeat: (seed) => seed },
    options
  )

export const expandAll = <S, A>(
  caller: string,
  seeds: Iterable<S>,
  f: (seed: S) => readonly [A, Iterable<S>],
  options: UnfoldOptions<S> = {}
): Array<Node<A>> => grow<S, A>(caller, seeds, { step: (seed) => f(seed), repeat: (_, first) => first }, options)
