/**
 * The sources of lists, and the operations that are common enough to earn a loop of their own. Where one knows that an
 * element is its last, it links it to `nil`, so that `zip` can see the end without computing anything.
 */

import { Cell, cellOf, isKnownEmpty, isLazyList, nil, type Producer } from "./cell.js"
import { become } from "./concat.js"

class Tabulate<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  private index = 0

  constructor(
    private readonly length: number,
    private readonly at: (index: number) => A
  ) {}

  step(cell: Cell<A>): undefined {
    const at = this.at
    const head = at(this.index)
    cell.fill(head, ++this.index < this.length ? new Cell(this) : nil)
  }
}

export const tabulate = <A>(length: number, at: (index: number) => A): Cell<A> =>
  length > 0 ? new Cell(new Tabulate(length, at)) : nil

class Pull<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  private iterator: Iterator<A> | undefined = undefined
  private failure: { readonly error: unknown } | undefined = undefined

  constructor(private source: Iterable<A> | undefined) {}

  step(cell: Cell<A>): undefined {
    this.iterator ??= this.source![Symbol.iterator]()
    this.source = undefined
    let result: IteratorResult<A>
    try {
      result = this.iterator.next()
    } catch (error) {
      this.failure = { error }
      throw error
    }
    // A generator that threw says that it is done. Believing it would silently cut the list short.
    if (result.done === true && this.failure !== undefined) throw this.failure.error
    this.failure = undefined
    if (result.done === true) become(cell, nil)
    else cell.fill(result.value, new Cell(this))
  }
}

export const cellsOf = <A>(source: Iterable<A>): Cell<A> => {
  if (isLazyList(source)) return cellOf(source) as Cell<A>
  if (!Array.isArray(source)) return new Cell(new Pull(source))
  const copy = (source as Array<A>).slice()
  return tabulate(copy.length, (index) => copy[index]!)
}

export class Mapping<A, B> implements Producer<B> {
  waiter: Cell<unknown> | undefined = undefined
  private index = 0

  constructor(
    private source: Cell<A>,
    private readonly f: (a: A, index: number) => B
  ) {}

  step(cell: Cell<B>): Cell<unknown> | undefined {
    const { f, source } = this
    if (source.producer !== undefined) return source
    if (source.tail === undefined) return become(cell, nil)
    const head = f(source.head, this.index)
    this.index++
    this.source = source.tail
    return cell.fill(head, isKnownEmpty(source.tail) ? nil : new Cell(this))
  }
}

/** Passes over elements until `keep` accepts one. It then goes on filtering or, if `once`, shares the rest. */
export class Filtering<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  private index = 0

  constructor(
    private source: Cell<A>,
    private readonly keep: (a: A, index: number) => boolean,
    private readonly once: boolean
  ) {}

  step(cell: Cell<A>): Cell<unknown> | undefined {
    for (;;) {
      const { keep, source } = this
      if (source.producer !== undefined) return source
      if (source.tail === undefined) return become(cell, nil)
      const kept = keep(source.head, this.index)
      this.index++
      this.source = source.tail
      if (kept) return cell.fill(source.head, this.once ? source.tail : new Cell(this))
    }
  }
}

export class Taking<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined

  constructor(
    private source: Cell<A>,
    private remaining: number
  ) {}

  step(cell: Cell<A>): Cell<unknown> | undefined {
    const source = this.source
    if (source.producer !== undefined) return source
    if (source.tail === undefined) return become(cell, nil)
    this.source = source.tail
    return cell.fill(source.head, --this.remaining > 0 ? new Cell(this) : nil)
  }
}
