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

/** The array that a list is made of, from its first element on or from its last. */
export interface Whole<A> {
  readonly values: ReadonlyArray<A>
  readonly isReversed: boolean
}

export const copyOf = <A>({ isReversed, values }: Whole<A>): Array<A> =>
  isReversed ? values.slice().reverse() : values.slice()

class Block<A> {
  readonly values = new Array<A>(blockSize)
  count = 0
  next: Block<A> | undefined = undefined
  /** Only on the first block of a run over an array. */
  whole: Whole<A> | undefined = undefined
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
  /** Its array has been read whole, so every element counts as computed. */
  isRead = false
  /** Once it has ended: the cells that follow its elements, if any do. */
  rest: Slot<A> | undefined = undefined
  readonly depth: number
  protected running = false
  protected index = 0

  constructor(
    private readonly kind: Kind,
    private readonly source: Reader<unknown> | undefined,
    private readonly f: ((a: never, index: number) => unknown) | undefined,
    private readonly limit: number
  ) {
    this.depth = (source?.run?.depth ?? 0) + 1
  }

  /**
   * Appends one element, or ends, or returns an unevaluated cell that it needs first. The position moves only after `f`
   * has returned, so a throw can be retried.
   *
   * It is one function, and reads its source without `look`, because V8 does not inline through the recursion from run
   * to run. In parts it takes an eighth longer.
   */
  pull(): Slot<unknown> | undefined {
    if (this.running) throw selfReference()
    this.running = true
    try {
      const { kind, source } = this
      const f = this.f as (a: unknown, index?: number) => unknown
      if (source === undefined) {
        const value = f(this.index)
        // The test of the type spares V8 a general comparison for each element.
        if (typeof value !== "symbol" || value !== end) return this.append(value, ++this.index >= this.limit)
      }
      while (source !== undefined) {
        const { block, offset } = source
        let value: unknown
        if (block === undefined) {
          const cell = source.cell!
          if (cell.producer !== undefined) return cell
          if (cell.tail === undefined) break
          value = cell.head
        } else {
          if (offset === block.count) {
            const needed = source.run!.ended ? undefined : source.run!.pull()
            if (needed !== undefined) return needed
            if (offset === block.count && source.leaveRun()) continue
            if (offset === block.count) break
          }
          value = block.values[offset]
        }
        if (kind === "map") value = f(value, this.index)
        const isKept = kind === "map" || kind === "take" || f(value, this.index)
        if (!isKept && kind === "takeWhile") break
        this.index++
        source.advance()
        if (isKept) return this.append(value, kind === "take" ? this.index >= this.limit : source.isKnownEnd())
      }
      this.ended = true
      return undefined
    } finally {
      this.running = false
    }
  }

  protected append(value: unknown, isLast: boolean): undefined {
    const block = this.last
    block.values[block.count] = value as A
    block.count++
    if (block.count === blockSize) {
      block.next = new Block()
      this.last = block.next
    }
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
    public cell: Slot<A> | undefined,
    public run: Run<A> | undefined,
    public block = run?.last,
    public offset = 0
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
    return this.ended && this.leaveRun() ? this.look() : undefined
  }

  /** At the end of a run, goes on to the cells that follow it, and gives whether there are any. */
  leaveRun(): boolean {
    const { rest } = this.run!
    if (rest === undefined) return false
    this.cell = rest
    this.block = undefined
    this.run = undefined
    return true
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

  /** The array that the list was made of, if this is near its start. The caller is taken to read all of it. */
  readWhole(): Whole<A> | undefined {
    if (this.block?.whole !== undefined) this.run!.isRead = true
    return this.block?.whole
  }

  /** Whether `look` has nothing to compute. */
  isKnown(): boolean {
    return this.block === undefined
      ? this.cell!.producer === undefined
      : this.offset < this.block.count || this.isKnownEnd() || this.run!.isRead
  }

  /** Whether the list is known, without computing anything, to end here. */
  isKnownEnd(): boolean {
    return this.block === undefined
      ? this.cell!.producer === undefined && this.cell!.tail === undefined
      : this.run!.ended && this.offset === this.block.count && this.run!.rest === undefined
  }
}
