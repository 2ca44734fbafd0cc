/** Contexts of choices. Their product has every combination, with the last element varying fastest. */

import * as LazyList from "@traversa/core/LazyList"
import type { Context, Job } from "../engine/context.js"
import { Replay, results } from "../engine/replay.js"

const maxCombinations = 10_000_000
const maxValues = 50_000_000

/** Every combination, at once. It stops calling `f` at the first element that has no choice. */
export const combinations = <A, B, C>({ elements, f, finish }: Job<A, Iterable<B>, B, C>): Array<C> => {
  const choices: Array<ReadonlyArray<B>> = []
  let count = 1
  for (const a of elements) {
    const choice = f(a, choices.length)
    const values = Array.isArray(choice) ? (choice as Array<B>) : Array.from(choice)
    if (values.length === 0) return []
    choices.push(values)
    count *= values.length
  }
  if (choices.length > 1 && count > 1 && (count > maxCombinations || count * choices.length > maxValues)) {
    throw new RangeError(
      `A Cartesian product of ${count} combinations of ${choices.length} values is past the limit of ` +
        `${maxCombinations} combinations or ${maxValues} values; Applicatives.lazyList makes them on demand`
    )
  }
  const positions = new Int32Array(choices.length)
  return Array.from({ length: count }, () => {
    const combination = choices.map((values, i) => values[positions[i]!] as B)
    for (let i = choices.length - 1; i >= 0 && ++positions[i]! === choices[i]!.length; i--) positions[i] = 0
    return finish(combination)
  })
}

/** A place in a list of choices. */
interface Dial<B> {
  readonly head: B
  readonly tail: LazyList.LazyList<B>
}

const dialAt = <B>(list: LazyList.LazyList<B>): Dial<B> | undefined =>
  LazyList.match(list, { onEmpty: () => undefined, onNonEmpty: (head, tail) => ({ head, tail }) })

/** Turns the last dial that can turn, and puts those after it back to their start. */
const turn = <B>(dials: ReadonlyArray<Dial<B>>, starts: ReadonlyArray<Dial<B>>): Array<Dial<B>> | undefined => {
  for (let i = dials.length - 1; i >= 0; i--) {
    const turned = dialAt(dials[i]!.tail)
    if (turned !== undefined) return dials.slice(0, i).concat([turned], starts.slice(i + 1))
  }
  return undefined
}

/** How many products are reading a first choice, each inside the one before. */
let nesting = 0

const maxNesting = 16

const nestedDialAt = <B>(list: LazyList.LazyList<B>): Dial<B> | undefined => {
  nesting++
  try {
    return dialAt(list)
  } finally {
    nesting--
  }
}

export const lazyList: Context<LazyList.LazyListTypeLambda> = {
  of: LazyList.of,
  map: (self, f) => LazyList.map(self, (a) => f(a)),
  run: <A, B, C>({ elements, f, finish }: Job<A, LazyList.LazyList<B>, B, C>) => {
    const source = new Replay(elements)
    const choicesAt = results(source, f)
    const starts: Array<Dial<B>> = []
    const from = (dials: ReadonlyArray<Dial<B>> | undefined): LazyList.LazyList<C> =>
      dials === undefined
        ? LazyList.empty()
        : LazyList.cons(finish(dials.map((dial) => dial.head)), () => from(turn(dials, starts)))
    const gatherAtOnce = (): LazyList.LazyList<C> => {
      for (let index = 0; source.has(index); index++) {
        const dial = nestedDialAt(choicesAt(index))
        if (dial === undefined) {
          source.close()
          return LazyList.empty()
        }
        starts[index] = dial
      }
      return from(starts)
    }
    // This way is far slower. It awaits each first choice with `flatMap`, so that deep products of products use no stack.
    const gather = (index: number): LazyList.LazyList<C> => {
      if (!source.has(index)) return from(starts)
      const choices = choicesAt(index)
      const first = LazyList.map(LazyList.take(choices, 1), () => true)
      return LazyList.flatMap(LazyList.take(LazyList.append(first, false), 1), (hasChoice) => {
        if (!hasChoice) {
          source.close()
          return []
        }
        starts[index] = dialAt(choices)!
        return gather(index + 1)
      })
    }
    return LazyList.suspend(() => (nesting < maxNesting ? gatherAtOnce() : gather(0)))
  }
}
