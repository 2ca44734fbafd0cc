/**
 * The memo behind the common operations. A cell for each element of each stage costs more in garbage collection than
 * the stages themselves. So a `Run` keeps its elements in small blocks, which the next stage and the iterator read in
 * place, and cells are made only for those who ask for them. Elements are still computed one at a time.
 */

/** The parts of a list's cell that a run reads. It is empty if it has no `producer` and no `tail`. */
export interface Slot<A> {
  readonly head: A
  readonly tail: Slot<A> | undefined
  readonly producer: { readonly reader?: Reader<A> } | undefined
}

const blockSize = 32

/** Runs call the runs that they read directly, so only this many may be stacked before cells come between. */
const maxDepth = 32

class Block<A> {
  readonly values = new Array<A>(blockSize)
  count = 0
  next: Block<A> | undefined = undefined
}

export const selfReference = (): Error => new Error("LazyList: the list is defined in terms of its own unfinished cell")

/** From the function of a `generate` run: there are no more elements. */
export const end: unique symbol = Symbol("end")

/**
 * `generate` calls `f` with each index below `limit`, `take` passes on `limit` elements, and the others are what their
 * names say. They share one class so that the loop from run to run has one shape and one function to call.
 */
export type Kind = "generate" | "map" | "filter" | "take" | "takeWhile"

export class Run<A> {
  /** Earlier blocks live only as long as a reader that has not passed them. */
  last = new Block<A>()
  ended = false
  readonly depth: number
  private running = false
  private index = 0

  constructor(
    private readonly kind: Kind,
    private readonly source: Reader<unknown> | undefined,
    private readonly f: ((a: never, index: number) => unknown) | undefined,
    private readonly limit: number
  ) {
    this.depth = (source?.run?.depth ?? 0) + 1
  }

  /** Appends one element, or ends, or returns an unevaluated cell that it needs first. */
  pull(): Slot<unknown> | undefined {
    if (this.running) throw selfReference()
    this.running = true
    try {
      return this.source === undefined ? this.generate() : this.transform(this.source)
    } finally {
      this.running = false
    }
  }

  private generate(): undefined {
    const f = this.f as (index: number) => unknown
    const value = f(this.index)
    // The test of the type spares V8 a general comparison for each element.
    if (typeof value === "symbol" && value === end) this.ended = true
    else this.append(value, ++this.index >= this.limit)
  }

  /** The position moves only after `f` has returned, so a throw can be retried. */
  private transform(source: Reader<unknown>): Slot<unknown> | undefined {
    const f = this.f as (a: unknown, index: number) => unknown
    for (;;) {
      const needed = source.look()
      if (needed !== undefined) return needed
      if (source.ended) {
        this.ended = true
        return undefined
      }
      const value = this.kind === "map" ? f(source.value, this.index) : source.value
      const isKept = this.kind === "map" || this.kind === "take" || f(value, this.index)
      if (!isKept && this.kind === "takeWhile") {
        this.ended = true
        return undefined
      }
      this.index++
      source.advance()
      if (isKept) return this.append(value, this.kind === "take" ? this.index >= this.limit : source.isKnownEnd())
    }
  }

  private append(value: unknown, isLast: boolean): undefined {
    const block = this.last
    block.values[block.count] = value as A
    if (++block.count === blockSize) this.last = block.next = new Block()
    this.ended = isLast
  }
}

/** A position in a list: in a run if the list starts in one, and otherwise at a cell. */
export class Reader<A> {
  /** After `look`: whether there is no element here. */
  ended = false
  /** After `look`: the element. */
  value = undefined as A

  constructor(
    private cell: Slot<A> | undefined,
    readonly run: Run<A> | undefined,
    private block = run?.last,
    private offset = 0
  ) {}

  static at<A>(cell: Slot<A>): Reader<A> {
    const view = cell.producer?.reader
    return view !== undefined && view.run!.depth < maxDepth
      ? new Reader(undefined, view.run, view.block, view.offset)
      : new Reader(cell, undefined)
  }

  /** Finds what is at this position, unless it returns an unevaluated cell that is needed first. */
  look(): Slot<unknown> | undefined {
    const { block, run } = this
    if (block === undefined) {
      const cell = this.cell!
      if (cell.producer !== undefined) return cell
      this.ended = cell.tail === undefined
      this.value = cell.head
      return undefined
    }
    if (this.offset === block.count && !run!.ended) {
      const needed = run!.pull()
      if (needed !== undefined) return needed
    }
    this.ended = this.offset === block.count
    this.value = block.values[this.offset] as A
    return undefined
  }

  /** Moves past the element that `look` found. */
  advance(): void {
    if (this.block === undefined) {
      this.cell = this.cell!.tail
    } else if (++this.offset === blockSize) {
      this.block = this.block.next
      this.offset = 0
    }
  }

  /** Whether `look` has nothing to compute. */
  isKnown(): boolean {
    return this.block === undefined
      ? this.cell!.producer === undefined
      : this.offset < this.block.count || this.run!.ended
  }

  /** Whether the list is known, without computing anything, to end here. */
  isKnownEnd(): boolean {
    return this.block === undefined
      ? this.cell!.producer === undefined && this.cell!.tail === undefined
      : this.run!.ended && this.offset === this.block.count
  }
}
