import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import type { TypeLambda } from "effect/HKT"
import { type Inspectable, NodeInspectSymbol } from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import { hasProperty } from "effect/Predicate"
import type { Covariant } from "effect/Types"
import { equals, mixHash } from "../../internal/equality.js"
import { Copy, Fold, type Step } from "../../internal/sequence.js"
import { escape, show } from "../../internal/text.js"
import { copyOf, Reader, selfReference, type Slot } from "./run.js"

export const TypeId: unique symbol = Symbol.for("@traversa/core/LazyList")

/**
 * The key under which every list has a function that makes a list of an array. With it, code that is given a list can give
 * one back without importing this module.
 *
 * @category symbols
 */
export const FromArray: unique symbol = Symbol.for("@traversa/core/LazyList/fromArray")

/**
 * A list whose cells are computed on demand and then kept. `Equal` compares elements up to the first difference, and
 * `Hash` reads the first 256. Printing shows only what has been computed.
 *
 * @category models
 */
export interface LazyList<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly [TypeId]: Covariant<A>
  /** Makes a list of these values. */
  readonly [FromArray]: <B>(values: ReadonlyArray<B>) => LazyList<B>
}

/**
 * `LazyList` as an argument to a type class.
 *
 * @category models
 */
export interface LazyListTypeLambda extends TypeLambda {
  readonly type: LazyList<this["Target"]>
}

/**
 * Computes the one unevaluated cell at the end of a list, and then moves on to that cell's tail, so an element costs
 * one allocation. It changes its own state only after the user's function has returned, which makes a throw retryable.
 */
export interface Producer<A> {
  /** While the producer runs: the cell that waits for it. These links are the stack of `force`. */
  waiter: Cell<unknown> | undefined
  /** Where the cell is in a run, if that is what it shows. */
  readonly reader?: Reader<A>
  /** Returns an unevaluated cell that it needs first. Otherwise it fills `cell`, or gives it another producer. */
  step(cell: Cell<A>): Slot<unknown> | undefined
}

const hashedElements = 256
const printedElements = 100

/**
 * Unevaluated while it has a `producer`. After that it is empty unless it has a `tail`. Other installed copies read
 * these fields, so they stay as they are.
 */
export class Cell<A> implements LazyList<A> {
  declare readonly [TypeId]: Covariant<A>
  head: A
  tail: Cell<A> | undefined
  producer: Producer<A> | undefined

  constructor(producer: Producer<A> | undefined, head?: A, tail?: Cell<A>) {
    this.head = head as A
    this.tail = tail
    this.producer = producer
  }

  fill(head: A, tail: Cell<A> | undefined): undefined {
    this.head = head
    this.tail = tail
    this.producer = undefined
  }

  [FromArray]<B>(this: void, values: ReadonlyArray<B>): LazyList<B> {
    return linkAll(values)
  }
  [Symbol.iterator](): Iterator<A> {
    return new CellIterator(Reader.at(this))
  }
  [Fold]<B>(accumulator: B, f: Step<A, B>): B {
    // A reader that starts at an evaluated cell never gets into the run behind it, and would make a cell of each element.
    let reader = Reader.at(this)
    let index = 0
    for (; reader.block === undefined && read(reader); index++) {
      accumulator = f(accumulator, reader.value, index)
      if (reader.cell!.producer?.reader !== undefined) reader = Reader.at(reader.cell!)
    }
    for (; read(reader); index++) accumulator = f(accumulator, reader.value, index)
    return accumulator
  }
  [Copy](): Array<A> | undefined {
    // Forcing shows whether this is a list over an array, as `reverse` and `sort` turn into.
    const reader = force(this).tail?.producer?.reader
    const whole = reader?.offset === 1 ? reader.readWhole() : undefined
    const values = whole && copyOf(whole)
    if (values !== undefined) values[0] = this.head
    return values
  }
  [Equal.symbol](that: unknown): boolean {
    return isLazyList(that) && equalCells(this, cellOf(that), equals)
  }
  [Hash.symbol](): number {
    let hash = 1
    let count = 0
    for (const a of this) {
      hash = mixHash(hash, Hash.hash(a))
      if (++count === hashedElements) break
    }
    return Hash.optimize(hash)
  }
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
  toJSON(): unknown {
    return { _id: "LazyList", ...computedPrefix(this) }
  }
  toString(): string {
    return formatCells(this, show)
  }
  [NodeInspectSymbol](): unknown {
    return this.toString()
  }
}
Object.defineProperty(Cell.prototype, TypeId, { value: TypeId })

export const nil: Cell<never> = /* @__PURE__ */ new Cell<never>(undefined)

export const isLazyList = (u: unknown): u is LazyList<unknown> => hasProperty(u, TypeId)

export const cellOf = <A>(self: LazyList<A>): Cell<A> => self as Cell<A>

export const link = <A>(head: A, tail: Cell<A>): Cell<A> => new Cell(undefined, head, tail)

/** Not `reduceRight`, which would skip the holes of a sparse array. */
export const linkAll = <A>(values: ReadonlyArray<A>): Cell<A> => {
  let cell: Cell<A> = nil
  for (let i = values.length - 1; i >= 0; i--) cell = link(values[i] as A, cell)
  return cell
}

/** Evaluates a cell if that computes nothing, because a run holds its element already. */
const settle = <A>(cell: Cell<A>): Cell<A> =>
  cell.producer?.reader?.isKnown() === true && cell.producer.waiter === undefined ? force(cell) : cell

export const isKnownEmpty = (cell: Cell<unknown>): boolean =>
  settle(cell).producer === undefined && cell.tail === undefined

/** Evaluates one cell. */
export const force = <A>(cell: Cell<A>): Cell<A> => {
  if (cell.producer !== undefined) evaluate(cell)
  return cell
}

const enter = (cell: Cell<unknown>, waiter: Cell<unknown>): void => {
  if (cell.producer!.waiter !== undefined) throw selfReference()
  cell.producer!.waiter = waiter
}

/** Producers never force a cell: they name it, and this loop comes back to them. `nil` is the bottom of its stack. */
const evaluate = (root: Cell<unknown>): void => {
  let cell = root
  enter(root, nil)
  try {
    for (;;) {
      const producer = cell.producer!
      const needed = producer.step(cell) as Cell<unknown> | undefined
      if (needed !== undefined) {
        enter(needed, cell)
        cell = needed
        continue
      }
      const waiter = producer.waiter!
      producer.waiter = undefined
      // A cell that only changed its producer returns to its waiter too, which lets a concatenation absorb it.
      if (waiter !== nil) cell = waiter
      else if (cell.producer === undefined) return
      else cell.producer.waiter = nil
    }
  } catch (error) {
    while (cell !== nil) {
      const producer = cell.producer!
      cell = producer.waiter!
      producer.waiter = undefined
    }
    throw error
  }
}

/** Computes the element at a reader and moves past it. False at the end of the list. */
const read = (reader: Reader<unknown>): boolean => {
  for (let needed = reader.look(); needed !== undefined; needed = reader.look()) evaluate(needed as Cell<unknown>)
  if (reader.ended) return false
  reader.advance()
  return true
}

/** Not a generator, whose frame would keep the head alive. */
class CellIterator<A> implements IterableIterator<A> {
  constructor(private readonly reader: Reader<A>) {}

  next(): IteratorResult<A> {
    return { done: !read(this.reader), value: this.reader.value } as IteratorResult<A>
  }
  [Symbol.iterator](): this {
    return this
  }
}

export const equalCells = <A>(self: Cell<A>, that: Cell<A>, isEquivalent: (a: A, b: A) => boolean): boolean => {
  while (self !== that) {
    force(self)
    force(that)
    if (self.tail === undefined || that.tail === undefined) return self.tail === that.tail
    if (!isEquivalent(self.head, that.head)) return false
    self = self.tail
    that = that.tail
  }
  return true
}

/** Bounded, because evaluated cells can form a ring. */
const computedPrefix = <A>(cell: Cell<A>): { readonly values: Array<A>; readonly complete: boolean } => {
  const values: Array<A> = []
  for (; settle(cell).tail !== undefined && values.length < printedElements; cell = cell.tail!) values.push(cell.head)
  return { values, complete: isKnownEmpty(cell) }
}

export const formatCells = <A>(cell: Cell<A>, label: (a: A) => string): string => {
  const { complete, values } = computedPrefix(cell)
  // A nested list is not opened: it may be this very list.
  const labels = values.map((a) => (label === show && isLazyList(a) ? "LazyList(…)" : escape(label(a))))
  return `LazyList(${(complete ? labels : [...labels, "…"]).join(", ")})`
}
