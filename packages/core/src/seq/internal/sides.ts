/**
 * Several lazy results that share one array. Every walk starts at the first element, so what the user's function has said
 * is known for a prefix of the array, and it is asked once about an element. Reading a result whole skips the pipeline.
 */

import { Copy } from "../../internal/sequence.js"
import { maxLength, stop } from "./frame.js"
import { Derived, Range } from "./pipeline.js"
import { filter, map, transduce } from "./stages.js"

class Side<A> extends Derived<A> {
  constructor(
    readonly unfold: () => Iterable<A>,
    private readonly copy: () => Array<A>
  ) {
    super(false)
  }

  [Copy](): Array<A> {
    return this.copy()
  }
}

type Predicate<A> = (a: A, index: number) => boolean

/** The `count` elements that have this verdict. */
const select = <A>(values: ReadonlyArray<A>, verdicts: Uint8Array, wanted: number, count: number): Array<A> => {
  const found = new Array<A>(count)
  for (let index = 0, filled = 0; filled < count; index++) {
    if (verdicts[index] === wanted) found[filled++] = values[index] as A
  }
  return found
}

/** The matches in an array, and the others. */
export const partitionOf = <A>(values: ReadonlyArray<A>, predicate: Predicate<A>): Array<Iterable<A>> => {
  const verdicts = new Uint8Array(values.length)
  let known = 0
  let matches = 0
  const askUpTo = (end: number): void => {
    for (let index = known; index < end; index++) {
      const verdict = predicate(values[index] as A, index) ? 1 : 0
      verdicts[index] = verdict
      matches += verdict
      known = index + 1
    }
  }
  const walk = (wanted: number): Iterable<A> =>
    filter(values, (_, index) => {
      askUpTo(index + 1)
      return verdicts[index] === wanted
    })
  const copy = (wanted: number): Array<A> => {
    askUpTo(values.length)
    return select(values, verdicts, wanted, wanted === 1 ? matches : values.length - matches)
  }
  return [1, 0].map(
    (wanted) =>
      new Side(
        () => walk(wanted),
        () => copy(wanted)
      )
  )
}

/** The longest prefix of an array that satisfies the predicate, and the rest. */
export const spanOf = <A>(values: ReadonlyArray<A>, predicate: Predicate<A>): Array<Iterable<A>> => {
  let passed = 0
  let hasFailed = false
  /** The length of the prefix, but no more than `limit`. */
  const lengthUpTo = (limit: number): number => {
    while (!hasFailed && passed < limit) {
      if (predicate(values[passed] as A, passed)) passed++
      else hasFailed = true
    }
    return passed
  }
  const prefix = new Side(
    () => transduce<A, A>(values, () => ({ step: (a, index) => (index < lengthUpTo(index + 1) ? a : stop) })),
    () => new Range(values, (length) => [0, lengthUpTo(length)])[Copy]()
  )
  return [prefix, new Range(values, (length) => [lengthUpTo(length), maxLength])]
}

/** The columns of the rows that `split` makes of the elements of an array. */
export const columnsOf = <A>(
  values: ReadonlyArray<A>,
  split: (a: A) => ReadonlyArray<unknown>,
  width: number
): Array<Iterable<unknown>> => {
  const rows = new Array<ReadonlyArray<unknown>>(values.length)
  let known = 0
  const splitUpTo = (end: number): void => {
    for (; known < end; known++) rows[known] = split(values[known] as A)
  }
  const walk = (column: number): Iterable<unknown> =>
    map(values, (_, index) => {
      splitUpTo(index + 1)
      return rows[index]![column]
    })
  const copy = (column: number): Array<unknown> => {
    splitUpTo(values.length)
    const cells = new Array<unknown>(rows.length)
    for (let index = 0; index < cells.length; index++) cells[index] = rows[index]![column]
    return cells
  }
  return [0, 1, 2].slice(0, width).map(
    (column) =>
      new Side(
        () => walk(column),
        () => copy(column)
      )
  )
}
