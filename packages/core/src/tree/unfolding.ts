/** The unfolding that `Tree` and `Forest` share. It is not public. */

import { grow, type UnfoldOptions } from "./internal/growth.js"
import type { Node } from "./internal/node.js"
import { noChildren } from "./internal/walk.js"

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
