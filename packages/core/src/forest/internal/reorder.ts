/** Which nodes `diff` moves, and to what position at the time of each change. */

import { childrenAt, type Table } from "./table.js"

/** The indexes of a longest subsequence whose values rise, by patience sorting. Negative values are passed over. */
const longestRise = (values: ReadonlyArray<number>): Array<number> => {
  const ends: Array<number> = []
  const before = values.map((value, index) => {
    if (value < 0) return -1
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (values[ends[middle]!]! < value) low = middle + 1
      else high = middle
    }
    ends[low] = index
    return ends[low - 1] ?? -1
  })
  const rise: Array<number> = []
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index]!) rise.push(index)
  return rise
}

/** For a `diff` in which the order of siblings does not count. A node goes last under its new parent. */
export class Appending {
  readonly stays = undefined
  /** How many children each parent has at the moment. The roots come first, then the old nodes, and then the new ones. */
  private readonly childCounts: Int32Array

  /** `origins` has the number that each node had before, or -1. */
  constructor(
    private readonly old: Table<unknown, unknown>,
    private readonly now: Table<unknown, unknown>,
    private readonly origins: ReadonlyArray<number>
  ) {
    this.childCounts = new Int32Array(1 + old.nodes.length + origins.length)
    for (let node = 0; node < old.nodes.length; node++) this.childCounts[1 + old.parents[node]!]!++
  }

  /** Takes a node to its new place, and gives its position there. */
  place(node: number): number {
    const { childCounts, now, old, origins } = this
    if (origins[node]! >= 0) childCounts[1 + old.parents[origins[node]!]!]!--
    const parent = now.parents[node]!
    if (parent < 0) return childCounts[0]!++
    return childCounts[1 + (origins[parent]! < 0 ? old.nodes.length + parent : origins[parent]!)]!++
  }
}

/**
 * Every place that a node has before or after gets a slot, with those under one parent side by side and in order. A
 * position is then the number of full slots before one, which a Fenwick tree counts.
 */
export class Reordering {
  /** By the number of a node after: whether it keeps its place. */
  readonly stays: Uint8Array
  private readonly oldSlots: Int32Array
  private readonly newSlots: Int32Array
  /** The first slot under the node's new parent. */
  private readonly firstSlots: Int32Array
  private readonly counts: Int32Array

  /** `origins` has the number that each node had before, or -1. */
  constructor(
    old: Table<unknown, unknown>,
    now: Table<unknown, unknown>,
    private readonly origins: ReadonlyArray<number>
  ) {
    this.stays = new Uint8Array(origins.length)
    this.oldSlots = new Int32Array(old.nodes.length)
    this.newSlots = new Int32Array(origins.length)
    this.firstSlots = new Int32Array(origins.length)
    this.counts = new Int32Array(old.nodes.length + origins.length + 2)
    let slot = 1
    for (let parent = -1; parent < origins.length; parent++) {
      if (now.nodes[parent]?.size === 1) continue
      const origin = parent < 0 ? -1 : origins[parent]! < 0 ? undefined : origins[parent]!
      const children = childrenAt(now, parent)
      const earlier = children.map((child) =>
        origins[child]! >= 0 && old.parents[origins[child]!] === origin ? origins[child]! : -1
      )
      for (const index of longestRise(earlier)) this.stays[children[index]!] = 1
      const first = slot
      let next = 0
      const placeArrivals = (): void => {
        for (; next < children.length && this.stays[children[next]!] === 0; next++) {
          this.firstSlots[children[next]!] = first
          this.newSlots[children[next]!] = slot++
        }
      }
      placeArrivals()
      for (const child of origin === undefined ? [] : childrenAt(old, origin)) {
        this.oldSlots[child] = slot
        this.add(slot, 1)
        slot++
        if (child !== earlier[next]) continue
        next++
        placeArrivals()
      }
    }
  }

  /** Takes a node to its new place, and gives its position there. */
  place(node: number): number {
    // A node has no old slot if it is new, or if nothing will be placed among its old siblings.
    const from = this.oldSlots[this.origins[node]!] ?? 0
    if (from > 0) this.add(from, -1)
    this.add(this.newSlots[node]!, 1)
    return this.countBefore(this.newSlots[node]!) - this.countBefore(this.firstSlots[node]!)
  }

  private add(slot: number, change: number): void {
    for (let at = slot; at < this.counts.length; at += at & -at) this.counts[at]! += change
  }

  private countBefore(slot: number): number {
    let count = 0
    for (let at = slot - 1; at > 0; at -= at & -at) count += this.counts[at]!
    return count
  }
}
