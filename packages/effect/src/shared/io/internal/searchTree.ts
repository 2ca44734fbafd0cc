/**
 * What the effects of an unfolding have found. They run in any order, so the tree is not made as they go: `Forest.expand`
 * makes it afterwards from these records, and so decides alone which occurrence of a key has the children.
 */

import * as Forest from "@traversa/core/Forest"
import * as Tree from "@traversa/core/Tree"
import { makeRegister } from "../../internal/register.js"

/** A whole number for each row, in a typed array that grows as needed. What has not been set is 0. */
class IntArray {
  private cells = new Int32Array(16)

  get(row: number): number {
    return this.cells[row] ?? 0
  }
  set(row: number, value: number): void {
    if (row >= this.cells.length) {
      const grown = new Int32Array(2 * row)
      grown.set(this.cells)
      this.cells = grown
    }
    this.cells[row] = value
  }
}

/**
 * The seeds that have been found so far, as a table. Each occurrence of a seed is a row. Of several rows with one key,
 * the first to be found is the owner of them all. The effect runs only for owners, and the others share its result.
 */
export class SearchTree<S, A> {
  readonly seeds: Array<S> = []
  /** Whether the limit on depth or on nodes has been passed. `toRoots` then throws the error that says so. */
  isOverflowing = false
  private roots: Array<number> = []
  private readonly values: Array<A> = []
  /** The children of rows at `maxDepth`. They become rows only if the same key is later found nearer to a root. */
  private readonly unlisted = new Map<number, Iterable<S>>()
  private readonly parents = new IntArray()
  /** One more than the least depth known, and 0 for a row that has not been reached. */
  private readonly levels = new IntArray()
  private readonly firstChildren = new IntArray()
  private readonly childCounts = new IntArray()
  private readonly owners = new IntArray()
  private readonly ownerOfKey: Array<number> = []
  private readonly numberOf = makeRegister()
  private readonly maxDepth: number
  private readonly maxNodes: number

  /** With `expands`, the effect gives a row's value too, and so it also runs at `maxDepth`. */
  constructor(
    private readonly options: Tree.UnfoldOptions<S>,
    private readonly expands: boolean
  ) {
    this.maxDepth = options.maxDepth ?? Infinity
    this.maxNodes = options.maxNodes ?? Tree.defaultLimits.maxNodes
  }

  /** Adds the roots, and gives the rows whose effects can start. */
  addRoots(seeds: ReadonlyArray<S>): Array<number> {
    for (const seed of seeds) this.add(seed, -1)
    this.roots = seeds.map((_, row) => row)
    return this.reach(
      this.roots.slice(),
      seeds.map(() => 0)
    )
  }

  /** Records what the effect of a row has found, and gives the rows whose effects can start now. */
  record(row: number, value: A, children: Iterable<S>): Array<number> {
    if (this.expands) {
      while (this.values.length < row) this.values.push(undefined as A)
      this.values[row] = value
    }
    const rows: Array<number> = []
    const depths: Array<number> = []
    if (this.levels.get(row) <= this.maxDepth) this.list(row, children)
    else if (this.options.key !== undefined) this.unlisted.set(row, children)
    this.queueChildren(row, rows, depths)
    return this.isOverflowing ? [] : this.reach(rows, depths)
  }

  /** Compares two rows in pre-order. Siblings are numbered in order, so the first ancestors that differ decide. */
  compare(self: number, that: number): number {
    const [a, b] = [this.lineage(self), this.lineage(that)]
    const fork = a.findIndex((row, depth) => row !== b[depth])
    return fork < 0 || fork === b.length ? a.length - b.length : a[fork]! - b[fork]!
  }

  toRoots(): Array<Tree.Node<A>> {
    const { expands, options, roots, seeds } = this
    const childrenOf = (row: number): Array<number> =>
      Array.from({ length: this.childCounts.get(row) }, (_, i) => this.firstChildren.get(row) + i)
    const valueAt = (row: number): A => (expands ? this.values[this.owners.get(row)] : seeds[row]) as A
    if (options.key !== undefined) {
      const key = (row: number): number => this.owners.get(row)
      return Forest.map(
        Forest.unfold(roots, (row) => childrenOf(key(row)), { ...options, key }),
        valueAt
      )
    }
    // `Forest.expand` is given the seeds and not the rows, so that its error about a cycle can name the seed that
    // repeats. It asks about the nodes in pre-order, so a stack of rows tells which one it means.
    const pending = roots.slice().reverse()
    const replayNext = (): [A, Array<S>] => {
      const row = pending.pop()!
      const [first, count] = [this.firstChildren.get(row), this.childCounts.get(row)]
      for (let i = count - 1; i >= 0; i--) pending.push(first + i)
      return [valueAt(row), seeds.slice(first, first + count)]
    }
    return Forest.expand(seeds.slice(0, roots.length), replayNext, options)
  }

  private add(seed: S, parent: number): void {
    const { key } = this.options
    const row = this.seeds.push(seed) - 1
    this.parents.set(row, parent)
    if (key === undefined) {
      this.owners.set(row, row)
      return
    }
    const keyNumber = this.numberOf(key(seed))
    this.ownerOfKey[keyNumber] ??= row
    this.owners.set(row, this.ownerOfKey[keyNumber])
  }

  private list(row: number, children: Iterable<S>): void {
    const { key, maxDepth, repeats } = this.options
    const first = this.seeds.length
    const skips = key !== undefined && repeats === "skip"
    const isTooDeep = key === undefined && maxDepth === undefined && this.levels.get(row) > Tree.defaultLimits.maxDepth
    for (const seed of children) {
      this.add(seed, row)
      const isEndless = this.seeds.length - first > Math.max(this.maxNodes, Tree.defaultLimits.maxNodes)
      this.isOverflowing ||= isTooDeep || isEndless || (skips ? this.ownerOfKey : this.seeds).length > this.maxNodes
      if (this.isOverflowing) break
    }
    this.firstChildren.set(row, first)
    this.childCounts.set(row, this.seeds.length - first)
  }

  private queueChildren(row: number, rows: Array<number>, depths: Array<number>): void {
    const first = this.firstChildren.get(row)
    for (let i = 0; i < this.childCounts.get(row); i++) {
      rows.push(first + i)
      depths.push(this.levels.get(row))
    }
  }

  /**
   * Notes the depth at which each row was reached, and gives the rows whose effects can start now. With `maxDepth`, a key
   * that is reached again nearer to a root brings its descendants nearer too, so those are added to the two lists.
   */
  private reach(rows: Array<number>, depths: Array<number>): Array<number> {
    const lastDue = this.expands ? this.maxDepth : this.maxDepth - 1
    const due: Array<number> = []
    for (let i = 0; i < rows.length; i++) {
      const owner = this.owners.get(rows[i]!)
      const depth = depths[i]!
      const known = this.levels.get(owner) - 1
      if (known >= 0 && (depth >= known || this.maxDepth === Infinity)) continue
      this.levels.set(owner, depth + 1)
      if (depth <= lastDue && (known < 0 || known > lastDue)) due.push(owner)
      if (known < 0) continue
      const children = this.unlisted.get(owner)
      if (children !== undefined && this.unlisted.delete(owner)) this.list(owner, children)
      this.queueChildren(owner, rows, depths)
    }
    return due
  }

  private lineage(row: number): Array<number> {
    const rows: Array<number> = []
    for (let at = row; at >= 0; at = this.parents.get(at)) rows.push(at)
    return rows.reverse()
  }
}
