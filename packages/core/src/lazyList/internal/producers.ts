/**
 * The sources of lists, and the operations that are common enough to earn a run. Where one knows that an element is its
 * last, it says so at once, so that `zip` can see the end without computing anything.
 */

import { type Elements, elementsOf } from "../../internal/elements.js"
import { Cell, cellOf, isKnownEmpty, isLazyList, linkAll, nil, type Producer } from "./cell.js"
import { become } from "./concat.js"
import { copyOf, end, type Kind, Reader, Run, type Slot, type Whole } from "./run.js"

/** Makes cells of a run's elements. */
class View<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined

  constructor(readonly reader: Reader<A>) {}

  step(cell: Cell<A>): Slot<unknown> | undefined {
    const reader = this.reader
    const needed = reader.look()
    if (reader.block === undefined) return become(cell, reader.cell as Cell<A>)
    if (needed !== undefined) return needed
    if (reader.ended) return become(cell, nil)
    reader.advance()
    return cell.fill(reader.value, reader.isKnownEnd() ? nil : new Cell(this))
  }
}

/** The list from the position of a reader on. It takes the reader over. */
export const cellAt = <A>(reader: Reader<A>): Cell<A> =>
  reader.block === undefined ? (reader.cell as Cell<A>) : new Cell(new View(reader))

const runOf = <A>(
  kind: Kind,
  source: Cell<unknown> | undefined,
  f: ((a: never, index: number) => unknown) | undefined,
  limit: number
): Cell<A> => cellAt(new Reader(undefined, new Run<A>(kind, source && Reader.at(source), f, limit)))

export const tabulate = <A>(length: number, at: (index: number) => A | typeof end): Cell<A> =>
  length > 0 ? runOf("generate", undefined, at, length) : nil

export const mapping = <A, B>(self: Cell<A>, f: (a: A, index: number) => B): Cell<B> => runOf("map", self, f, Infinity)

export const filtering = <A>(self: Cell<A>, keep: (a: A, index: number) => boolean): Cell<A> =>
  runOf("filter", self, keep, Infinity)

export const taking = <A>(self: Cell<A>, count: number): Cell<A> => runOf("take", self, undefined, count)

export const takingWhile = <A>(self: Cell<A>, keep: (a: A, index: number) => boolean): Cell<A> =>
  runOf("takeWhile", self, keep, Infinity)

/** Reads a whole list on the loop of `force`, so that stacked uses take no stack, and makes another of its elements. */
class Gathering<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  private readonly values: Array<A> = []

  constructor(
    private readonly source: Reader<A>,
    private readonly arrange: (whole: Whole<A>) => Whole<A>
  ) {}

  step(cell: Cell<A>): Slot<unknown> | undefined {
    const all = this.values.length === 0 && this.source.offset === 0 ? this.source.readWhole() : undefined
    if (all !== undefined) return become(cell, adopt(this.arrange(all)))
    for (const { source, values } = this; ; source.advance()) {
      const needed = source.look()
      if (needed !== undefined) return needed
      if (source.ended) return become(cell, adopt(this.arrange({ values, isReversed: false })))
      values.push(source.value)
    }
  }
}

export const rearranging = <A>(self: Cell<A>, arrange: (whole: Whole<A>) => Whole<A>): Cell<A> =>
  new Cell(new Gathering(Reader.at(self), arrange))

class Zipping<A, B, C> implements Producer<C> {
  waiter: Cell<unknown> | undefined = undefined

  constructor(
    private readonly self: Reader<A>,
    private readonly that: Reader<B>,
    private readonly f: (a: A, b: B) => C
  ) {}

  step(cell: Cell<C>): Slot<unknown> | undefined {
    const { f, self, that } = this
    if (that.cell === undefined ? that.isKnownEnd() : isKnownEmpty(that.cell as Cell<B>)) return become(cell, nil)
    const needed = self.look() ?? (self.ended ? undefined : that.look())
    if (needed !== undefined) return needed
    if (self.ended || that.ended) return become(cell, nil)
    const value = f(self.value, that.value)
    self.advance()
    that.advance()
    return cell.fill(value, new Cell(this))
  }
}

export const zipping = <A, B, C>(self: Cell<A>, that: Cell<B>, f: (a: A, b: B) => C): Cell<C> =>
  new Cell(new Zipping(Reader.at(self), Reader.at(that), f))

const pulling = <A>(source: Iterable<A> | undefined): Cell<A> => {
  let iterator: Iterator<A> | undefined
  let failure: { readonly error: unknown } | undefined
  return tabulate<A>(Infinity, () => {
    iterator ??= source![Symbol.iterator]()
    source = undefined
    let result: IteratorResult<A>
    try {
      result = iterator.next()
    } catch (error) {
      failure = { error }
      throw error
    }
    // A generator that threw says that it is done. Believing it would silently cut the list short.
    if (result.done === true && failure !== undefined) throw failure.error
    failure = undefined
    return result.done === true ? end : result.value
  })
}

/** A list of an array that nothing else will change. */
const adopt = <A>(whole: Whole<A>): Cell<A> => {
  const { isReversed, values } = whole
  // For a short list, cells are cheaper than a block.
  if (values.length <= 4) return linkAll(isReversed ? copyOf(whole) : values)
  const cell = tabulate<A>(values.length, (index) => values[isReversed ? values.length - 1 - index : index] as A)
  cell.producer!.reader!.block!.whole = whole
  return cell
}

export const cellsOf = <A>(elements: Elements<A>): Cell<A> => {
  const source = elementsOf(elements)
  if (isLazyList(source)) return cellOf(source) as Cell<A>
  return Array.isArray(source) ? adopt({ values: [...(source as Array<A>)], isReversed: false }) : pulling(source)
}

/** Passes over elements while `drops` holds, and then shares the cells of the rest. */
export class Dropping<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  private index = 0

  constructor(
    private source: Cell<A>,
    private readonly drops: (a: A, index: number) => boolean
  ) {}

  step(cell: Cell<A>): Cell<unknown> | undefined {
    for (;;) {
      const { drops, source } = this
      if (source.producer !== undefined) return source
      if (source.tail === undefined || !drops(source.head, this.index)) return become(cell, source)
      this.index++
      this.source = source.tail
    }
  }
}
