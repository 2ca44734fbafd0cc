import * as Option from "effect/Option"
import { distinctPrimitives, makeNoveltyTest } from "../../internal/equality.js"
import { Copy } from "../../internal/sequence.js"
import { Frame, maxLength, skip, type stop } from "./frame.js"
import { isOneShot } from "./oneShot.js"
import { Pipeline, Range } from "./pipeline.js"

export const map = <A, B>(self: Iterable<A>, f: (a: A, index: number) => B): Iterable<B> =>
  new Pipeline(self, () => new Frame("map", f))

export const filter = <A>(self: Iterable<A>, predicate: (a: A, index: number) => boolean): Iterable<A> =>
  new Pipeline(self, () => new Frame("filter", predicate))

/** A filter whose predicate remembers what it has seen, and so is made anew for each walk. */
export const filterWith = <A>(self: Iterable<A>, start: () => (a: A, index: number) => boolean): Iterable<A> =>
  new Pipeline(self, () => new Frame("filter", start()))

export const flatMap = <A, B>(self: Iterable<A>, f: (a: A, index: number) => Iterable<B>): Iterable<B> =>
  new Pipeline(self, () => new Frame("expand", f))

export const take = <A>(self: Iterable<A>, count: number): Iterable<A> =>
  count === 0
    ? []
    : new Pipeline(self, () => {
        const stage = new Frame("take")
        stage.limit = count
        return stage
      })

export const zipWith = <A, B, C>(self: Iterable<A>, that: Iterable<B>, f: (a: A, b: B) => C): Iterable<C> =>
  new Pipeline(
    self,
    () => {
      const stage = new Frame("zip", f)
      stage.held = that
      return stage
    },
    isOneShot(self) || isOneShot(that)
  )

/** The state of one walk through a stage that gives at most one output for an input, and then perhaps some more. */
export interface Transducer<A, B> {
  readonly step: (a: A, index: number) => B | typeof skip | typeof stop
  readonly flush?: () => Iterable<B>
}

export const transduce = <A, B>(self: Iterable<A>, start: () => Transducer<A, B>): Iterable<B> =>
  new Pipeline(self, () => {
    const { flush, step } = start()
    const stage = new Frame("step", step)
    stage.flush = flush
    return stage
  })

export const filterMap = <A, B>(self: Iterable<A>, f: (a: A, index: number) => Option.Option<B>): Iterable<B> =>
  transduce<A, B>(self, () => ({
    step: (a, index) => {
      const result = f(a, index)
      return Option.isSome(result) ? result.value : skip
    }
  }))

export const concat = <A>(self: Iterable<A>, that: Iterable<A>): Iterable<A> =>
  new Pipeline([self, that], () => new Frame("expand", (part) => part), isOneShot(self) || isOneShot(that))

/** The last `size` elements that were put in. */
export class Ring<A> {
  private readonly slots: Array<A> = []
  private oldest = 0

  constructor(private readonly size: number) {}

  /** Returns the element that it pushes out. */
  put(a: A): A | typeof skip {
    if (this.size === 0) return a
    if (this.slots.length < this.size) {
      this.slots.push(a)
      return skip
    }
    const evicted = this.slots[this.oldest] as A
    this.slots[this.oldest] = a
    this.oldest = (this.oldest + 1) % this.size
    return evicted
  }

  toArray(): Array<A> {
    return this.slots.slice(this.oldest).concat(this.slots.slice(0, this.oldest))
  }
}

export class Distinct<A> extends Pipeline<A> {
  constructor(source: Iterable<A>) {
    super(source, () => new Frame("filter", makeNoveltyTest()))
  }

  [Copy](): Array<A> | undefined {
    return Array.isArray(this.source) ? distinctPrimitives(this.source as Array<A>) : undefined
  }
}

class Dropping<A> extends Pipeline<A> {
  constructor(
    source: Iterable<A>,
    readonly count: number
  ) {
    super(source, () => new Frame("filter", (_, index) => index >= count))
  }
}

/** Drops in a row become one, or dropping in a loop would pass each element through all the earlier ones. */
export const drop = <A>(self: Iterable<A>, count: number): Iterable<A> =>
  self instanceof Dropping ? new Dropping(self.source as Iterable<A>, self.count + count) : new Dropping(self, count)

/** From the first element for which the predicate gives `answer`. */
export const dropUntil = <A>(
  self: Iterable<A>,
  predicate: (a: A, index: number) => boolean,
  answer: boolean
): Iterable<A> => {
  if (!Array.isArray(self)) {
    return filterWith(self, () => {
      let found = false
      return (a, index) => {
        if (!found) found = Boolean(predicate(a, index)) === answer
        return found
      }
    })
  }
  return new Range(self as Array<A>, () => {
    let start = 0
    while (start < self.length && !predicate(self[start] as A, start) === answer) start++
    return [start, maxLength]
  })
}

export const dropRight = <A>(self: Iterable<A>, count: number): Iterable<A> =>
  Array.isArray(self)
    ? new Range(self as Array<A>, (length) => [0, Math.max(0, length - count)])
    : transduce<A, A>(self, () => {
        const ring = new Ring<A>(count)
        return { step: (a) => ring.put(a) }
      })
