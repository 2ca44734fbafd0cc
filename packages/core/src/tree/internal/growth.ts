/**
 * Grows a tree from a seed. It notes values and child counts first, and makes the nodes only at the end, so that a tree
 * without an end reaches its limit long before it fills the heap.
 */

import { badArgument, positiveInteger } from "../../internal/arguments.js"
import { makeRepresentative } from "../../internal/equality.js"
import { escape, show } from "../../internal/text.js"
import { leaf, type Node, node } from "./node.js"
import { noChildren } from "./walk.js"

/**
 * How `unfold` and `expand` deal with cycles, shared parts and size.
 *
 * @category models
 */
export interface UnfoldOptions<in S> {
  /**
   * Seeds with `Equal` keys are one thing, and only one of them gets children: the first in pre-order or, under
   * `maxDepth`, the first of those nearest to the root. So cycles and shared parts end.
   */
  readonly key?: ((seed: S) => unknown) | undefined
  /** What the other seeds with that key become: leaves, by default, or nothing. */
  readonly repeats?: "leaf" | "skip" | undefined
  /** Nodes at this depth are leaves. The root is at 0. It replaces the default limit, which `Infinity` lifts. */
  readonly maxDepth?: number | undefined
  /** A tree with more nodes is a `RangeError`. The default is that of `Tree.defaultLimits`. */
  readonly maxNodes?: number | undefined
}

/**
 * Where unfolding gives up with a `RangeError`, unless the options say otherwise. With a `key`, any depth is allowed.
 *
 * @category constructors
 */
export const defaultLimits: { readonly maxDepth: number; readonly maxNodes: number } = {
  maxDepth: 2_000_000,
  maxNodes: 12_000_000
}

export interface Grower<S, A> {
  /** The value and the children of a seed. Those of a leaf are not read. */
  readonly step: (seed: S, isLeaf: boolean) => readonly [A, Iterable<S>]
  /** The value of a seed whose key has given the value `first`. */
  readonly repeat: (seed: S, first: A) => A
}

const checkOptions = <S>(
  caller: string,
  { maxDepth = 0, maxNodes = Infinity, repeats = "leaf" }: UnfoldOptions<S>
): void => {
  if (maxNodes !== Infinity) positiveInteger(caller, "maxNodes", maxNodes)
  if (!(maxDepth >= 0 && (Number.isInteger(maxDepth) || maxDepth === Infinity))) {
    throw badArgument(caller, "maxDepth", "an integer from 0 up", maxDepth)
  }
  if (repeats !== "leaf" && repeats !== "skip") throw badArgument(caller, "repeats", `"leaf" or "skip"`, repeats)
}

/** A seed that is there twice. Objects that were made anew are told by their text, which is slow, so only a few are. */
const repeatedIn = (seeds: ReadonlyArray<unknown>): string | undefined => {
  const repeats = (all: ReadonlyArray<unknown>): Array<unknown> => {
    const seen = new Set<unknown>()
    const index = all.findIndex((seed) => seen.size === seen.add(seed).size)
    return index < 0 ? [] : [all[index]]
  }
  const same = repeats(seeds)
  const [text] = (same.length > 0 ? same : repeats(seeds.slice(-500).map(show))).map(show)
  return text === undefined ? undefined : escape(text.length > 200 ? `${text.slice(0, 200)}…` : text)
}

/** What is known of a key. */
interface Finding<S, A> {
  readonly value: A
  readonly children: ReadonlyArray<S>
  /** That of the occurrence that gets the children, until it has had them. */
  depth: number | undefined
}

export const grow = <S, A>(
  caller: string,
  seeds: Iterable<S>,
  { repeat, step }: Grower<S, A>,
  options: UnfoldOptions<S>
): Array<Node<A>> => {
  checkOptions(caller, options)
  const { key, maxDepth = Infinity, maxNodes = defaultLimits.maxNodes } = options
  const depthLimit = key === undefined && options.maxDepth === undefined ? defaultLimits.maxDepth : Infinity
  const skips = key !== undefined && options.repeats === "skip"
  /** The seeds that are still to be visited, the next one last, and those above the present one. */
  const pending: Array<S> = []
  const path: Array<S> = []
  let size = 0

  const overflow = (limit: string, option: string): RangeError => {
    const repeated = key === undefined ? repeatedIn(pending.slice(0, 100_000).concat(path)) : undefined
    const seen = repeated === undefined ? "" : `, and ${repeated} comes more than once`
    const advice = key === undefined ? `Set key to end cycles and shared parts, or raise ${option}` : `Raise ${option}`
    return new RangeError(`${caller}: the tree has more than ${limit}${seen}. ${advice}`)
  }
  const count = (): void => {
    if (++size > maxNodes) throw overflow(`${maxNodes} nodes`, "maxNodes")
  }
  /** Counts nodes as they are listed, since one list may be endless. Those that may yet be skipped count later. */
  const list = (seeds: Iterable<S>, depth: number): Array<S> => {
    const listed: Array<S> = []
    for (const seed of seeds) {
      if (!skips) count()
      if (depth > depthLimit) throw overflow(`${depthLimit} levels below its root`, "maxDepth")
      if (listed.push(seed) > Math.max(maxNodes, defaultLimits.maxNodes))
        throw overflow(`${maxNodes} nodes`, "maxNodes")
    }
    return listed
  }
  const find = (seed: S, depth: number): Finding<S, A> => {
    const [value, seeds] = step(seed, depth >= maxDepth)
    return { value, children: list(depth >= maxDepth ? noChildren : seeds, depth + 1), depth }
  }
  const roots = list(seeds, 0)
  for (let i = roots.length - 1; i >= 0; i--) pending.push(roots[i] as S)

  const findings = new Map<unknown, Finding<S, A>>()
  const representative = makeRepresentative()
  const findOnce = (seed: S, depth: number): Finding<S, A> => {
    const name = representative(key!(seed))
    let finding = findings.get(name)
    if (finding === undefined) {
      if (skips) count()
      finding = find(seed, depth)
      findings.set(name, finding)
    }
    return finding
  }
  if (key !== undefined && maxDepth < Infinity) {
    // Level by level. Depth first, a key could be spent just above the limit, and what is below it would be lost.
    for (let level = roots, depth = 0; level.length > 0; depth++) {
      level = level.flatMap((seed) => {
        const known = findings.size
        const { children } = findOnce(seed, depth)
        return findings.size > known ? children : noChildren
      })
    }
  }

  const values: Array<A> = []
  const childCounts: Array<number> = []
  /** For each seed on the path: its index among the values, and the length of `pending` when its subtree is done. */
  const indexes: Array<number> = []
  const ends: Array<number> = []
  while (pending.length > 0) {
    while (ends[ends.length - 1] === pending.length) {
      ends.pop()
      indexes.pop()
      path.pop()
    }
    const seed = pending.pop() as S
    const depth = path.length
    const finding = key === undefined ? find(seed, depth) : findOnce(seed, depth)
    const isRepeat = finding.depth !== depth
    if (isRepeat && skips) continue
    if (depth > 0) childCounts[indexes[depth - 1]!]!++
    values.push(isRepeat ? repeat(seed, finding.value) : finding.value)
    childCounts.push(0)
    if (isRepeat) continue
    finding.depth = undefined
    if (finding.children.length === 0) continue
    path.push(seed)
    indexes.push(values.length - 1)
    ends.push(pending.length)
    for (let i = finding.children.length - 1; i >= 0; i--) pending.push(finding.children[i] as S)
  }
  return fromPreOrder(values, childCounts)
}

const fromPreOrder = <A>(values: ReadonlyArray<A>, childCounts: ReadonlyArray<number>): Array<Node<A>> => {
  const made: Array<Node<A>> = []
  for (let i = values.length - 1; i >= 0; i--) {
    const count = childCounts[i]!
    made.push(count === 0 ? leaf(values[i] as A) : node(values[i] as A, made.splice(-count).reverse()))
  }
  return made.reverse()
}
