/**
 * Lazy operations do not wrap one iterator in another, which would take a stack frame for each. They describe a
 * pipeline, and one `Walk` runs all its stages in a loop, with those of any pipeline nested in it.
 */

import { elementsOf } from "../../internal/elements.js"
import { Copy, Fold, Sequence, type Step } from "../../internal/sequence.js"
import { close, Frame, maxLength, skip, stop } from "./frame.js"
import { isOneShot, OneShot } from "./oneShot.js"

/** An iterable that is computed from others on each walk. */
export abstract class Derived<A> extends Sequence<A> {
  readonly [OneShot]: boolean

  constructor(oneShot: boolean) {
    super()
    this[OneShot] = oneShot
  }

  /** Puts its stages on a walk, and returns the iterable that feeds them. */
  abstract unfold(addStage: (stage: Frame) => void): Iterable<unknown>

  [Symbol.iterator](): Iterator<A> {
    return new Walk(this)
  }

  [Fold]<B>(initial: B, f: Step<A, B>): B {
    return new Walk(this).advance(f as Step<unknown, unknown>, initial) as B
  }
}

/** The elements of its source, without its being a container. */
export class Plain<A> extends Derived<A> {
  constructor(readonly source: Iterable<A>) {
    super(isOneShot(source))
  }

  unfold(): Iterable<A> {
    return this.source
  }
}

/** Part of an array, which a walk reads in place. */
export class Range<A> extends Derived<A> {
  constructor(
    readonly array: ReadonlyArray<A>,
    /** The start and the end, for the length that the array has when the walk begins. */
    readonly bounds: (length: number) => readonly [number, number]
  ) {
    super(false)
  }

  unfold(): Iterable<A> {
    return this.array
  }

  [Copy](): Array<A> {
    const [start, end] = this.bounds(this.array.length)
    // Not `slice`, which would keep holes and the class of the array.
    const values = new Array<A>(Math.max(0, Math.min(end, this.array.length) - start))
    for (let i = 0; i < values.length; i++) values[i] = this.array[start + i] as A
    return values
  }
}

/** The elements of a new array, which is computed whole for each walk. */
export class Computed<A> extends Derived<A> {
  constructor(private readonly compute: () => Array<A>) {
    super(false)
  }

  unfold(): Iterable<A> {
    return this.compute()
  }

  [Copy](): Array<A> {
    return this.compute()
  }
}

export class Pipeline<A> extends Derived<A> {
  constructor(
    readonly source: Iterable<unknown>,
    readonly makeStage: () => Frame,
    oneShot = isOneShot(source)
  ) {
    super(oneShot)
  }

  unfold(addStage: (stage: Frame) => void): Iterable<unknown> {
    addStage(this.makeStage())
    return this.source
  }
}

export class Walk<A> implements IterableIterator<A> {
  private top: Frame | undefined = undefined

  /** With an `exit`, a last stage that passes everything on, another walk can take this one's frames over. */
  constructor(
    source: Iterable<A>,
    private readonly exit?: Frame
  ) {
    this.open(source, exit && this.push(exit, undefined))
  }

  [Symbol.iterator](): this {
    return this
  }

  next(): IteratorResult<A> {
    const value = this.advance(undefined, stop)
    return value === stop ? { done: true, value: undefined } : { done: false, value: value as A }
  }

  /** Gives the next element, or folds all that are left with `step`. At the end it gives the accumulator. */
  advance(step: Step<unknown, unknown> | undefined, accumulator: unknown): unknown {
    try {
      return this.pull(step, accumulator)
    } catch (error) {
      try {
        this.return()
      } catch {
        // As in `for…of`, an error on closing does not hide the one that caused it.
      }
      throw error
    }
  }

  return(): IteratorResult<A> {
    const top = this.top
    this.top = undefined
    close(top, undefined)
    return { done: true, value: undefined }
  }

  private push(frame: Frame, next: Frame | undefined): Frame {
    frame.next = next
    frame.below = this.top
    this.top = frame
    return frame
  }

  private open(iterable: Iterable<unknown>, into: Frame | undefined): void {
    const addStage = (stage: Frame): void => {
      into = this.push(stage, into)
    }
    let range: Range<unknown> | undefined
    while (iterable instanceof Derived) {
      if (iterable instanceof Range) range = iterable
      iterable = iterable.unfold(addStage)
    }
    if (iterable instanceof Walk && iterable.exit !== undefined) {
      addStage(iterable.exit)
      this.top = iterable.top
    } else if (Array.isArray(iterable)) {
      const source = this.push(new Frame("source"), into)
      source.array = iterable
      source.limit = maxLength
      if (range !== undefined) [source.index, source.limit] = range.bounds(iterable.length)
    } else {
      this.push(new Frame("source"), into).iterator = elementsOf(iterable)[Symbol.iterator]()
    }
  }

  /** Ends a stage early, with all that feeds it. */
  private cut(stage: Frame): void {
    const top = this.top
    this.top = stage.below
    close(top, stage.below)
  }

  private swap(zip: Frame): void {
    const parked = zip.parked
    zip.parked = this.top
    this.top = parked
  }

  /** Pops the stage on top, whose input has ended. */
  private finish(stage: Frame): void {
    if (stage.kind === "join") {
      this.swap(stage.partner!)
      this.cut(stage.partner!)
    } else {
      this.cut(stage)
      if (stage.flush !== undefined) this.open(stage.flush(), stage.next)
    }
  }

  /** Holds an element at a `zip`, and turns to its other side. */
  private askOtherSide(zip: Frame, value: unknown): void {
    const otherSide = zip.held
    zip.held = value
    this.swap(zip)
    if (zip.partner !== undefined) return
    zip.partner = this.push(new Frame("join"), zip.next)
    zip.partner.partner = zip
    this.open(otherSide as Iterable<unknown>, zip.partner)
  }

  private pull(step: Step<unknown, unknown> | undefined, accumulator: unknown): unknown {
    let index = 0
    source: while (this.top !== undefined) {
      const top = this.top
      let value: unknown
      if (top.array !== undefined && top.index < top.array.length && top.index < top.limit) {
        value = top.array[top.index++]
      } else {
        const result = top.iterator?.next()
        if (result === undefined || result.done === true) {
          if (top.kind === "source") this.top = top.below
          else this.finish(top)
          continue
        }
        value = result.value
      }
      for (let stage = top.next; stage !== undefined; stage = stage.next) {
        const f = stage.f as (value: unknown, index: unknown) => unknown
        switch (stage.kind) {
          case "map":
            value = f(value, stage.index++)
            break
          case "filter":
            if (!f(value, stage.index++)) continue source
            break
          case "take":
            if (++stage.index >= stage.limit) this.cut(stage)
            break
          case "step":
            value = f(value, stage.index++)
            // The test of the type spares V8 two general comparisons for each element.
            if (typeof value !== "symbol") break
            if (value === stop) this.cut(stage)
            if (value === stop || value === skip) continue source
            break
          case "expand":
            this.open(f(value, stage.index++) as Iterable<unknown>, stage.next)
            continue source
          case "zip":
            this.askOtherSide(stage, value)
            continue source
          default: {
            const zip = stage.partner!
            const combine = zip.f as typeof f
            this.swap(zip)
            value = combine(zip.held, value)
          }
        }
      }
      if (step === undefined) return value
      accumulator = step(accumulator, value, index++)
    }
    return accumulator
  }
}
