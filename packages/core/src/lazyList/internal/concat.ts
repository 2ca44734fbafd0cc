import { Cell, isLazyList, nil, type Producer } from "./cell.js"

/**
 * The elements of `current`, then the list `rest`. With no `rest` it makes a cell stand for another list.
 *
 * Passing each element up through nested concatenations would be quadratic. So when `current` is itself an unevaluated
 * concatenation, this one absorbs it: (a ++ b) ++ c becomes a ++ (b ++ c). Both still read the same cells of a and b,
 * so nothing is computed twice.
 */
class Concat<A> implements Producer<A> {
  waiter: Cell<unknown> | undefined = undefined
  /**
   * A cell is absorbed once, and evaluated by whoever meets it next. That memoises shared parts, and takes a list that
   * starts with itself to the check in `force` instead of round and round.
   */
  absorbed = false

  constructor(
    private current: Cell<A>,
    private rest: Cell<A> | undefined
  ) {}

  step(cell: Cell<A>): Cell<unknown> | undefined {
    for (;;) {
      const { head, producer, tail } = this.current
      if (producer !== undefined) {
        if (!(producer instanceof Concat) || producer.absorbed || producer.waiter !== undefined) return this.current
        const inner = producer as Concat<A>
        inner.absorbed = true
        this.current = inner.current
        if (inner.rest !== undefined) this.rest = this.rest === undefined ? inner.rest : concat(inner.rest, this.rest)
      } else if (this.rest === undefined) {
        return cell.fill(head, tail)
      } else if (tail === undefined) {
        this.current = this.rest
        this.rest = undefined
      } else {
        this.current = tail
        this.absorbed = false
        return cell.fill(head, new Cell(this))
      }
    }
  }
}

export const concat = <A>(self: Cell<A>, that: Cell<A>): Cell<A> => new Cell(new Concat(self, that))

/** Ends a producer's step by making `cell` the same list as `target`. */
export const become = <A>(cell: Cell<A>, target: Cell<A>): undefined => {
  if (target.producer === undefined) cell.fill(target.head, target.tail)
  else cell.producer = new Concat(target, undefined)
}

class After<A, B> implements Producer<B> {
  waiter: Cell<unknown> | undefined = undefined

  constructor(
    private readonly source: Cell<A>,
    private readonly next: (source: Cell<A>) => Cell<B>
  ) {}

  step(cell: Cell<B>): Cell<unknown> | undefined {
    const { next, source } = this
    if (source.producer !== undefined) return source
    const target: unknown = next(source)
    if (target instanceof Cell || isLazyList(target)) return become(cell, target as Cell<B>)
    throw new TypeError(`LazyList: expected a function to return a LazyList, got ${typeof target}`)
  }
}

/** The list that `next` makes of `source` once its first cell is known. Recursion through it uses no stack. */
export const after = <A, B>(source: Cell<A>, next: (source: Cell<A>) => Cell<B>): Cell<B> =>
  new Cell(new After(source, next))

/** As `after`, for an operation that ends when its source does. */
export const uncons = <A, B>(source: Cell<A>, next: (head: A, tail: Cell<A>) => Cell<B>): Cell<B> =>
  after(source, ({ head, tail }) => (tail === undefined ? nil : next(head, tail)))

export const defer = <A>(evaluate: () => Cell<A>): Cell<A> => after(nil, () => evaluate())
