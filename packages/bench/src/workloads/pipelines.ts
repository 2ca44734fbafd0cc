import { LazyList, Seq } from "@traversa/core"
import { Array as Arr, Iterable, pipe } from "effect"
import * as Ix from "ix/iterable"
import * as IxOperators from "ix/iterable/operators"
import { uniq } from "lodash-es"
import * as generators from "../generators.js"
import { withCallbacks } from "../loop.js"
import { type Contender, contender, upTo, type Workload } from "../workload.js"

// Of the first `size` numbers, half pass the filter and are taken.
const triple = (n: number): number => n * 3
const isEven = (n: number): boolean => n % 2 === 0
const add = (sum: number, n: number): number => sum + n

const loop = (size: number): Contender => contender(() => withCallbacks(size / 2, triple, isEven, 0, add))

/** Like a `LazyList`, each stage can be read again without computing anything twice. */
const remembering = (size: number): number => {
  const { filter, map, memoize, take } = IxOperators
  const tripled = Ix.range(1, Infinity).pipe(memoize(), map(triple), memoize())
  const taken = tripled.pipe(filter(isEven), memoize(), take(size / 2), memoize())
  return Ix.reduce(taken, add, 0)
}

export const lazyList: Workload = {
  title: "`LazyList` range, map, filter, take, reduce",
  prepare: (size) => {
    const { filter, map, range, reduce, take } = generators
    const L = LazyList
    return {
      traversa: contender(() => L.reduce(L.take(L.filter(L.map(L.range(1), triple), isEven), size / 2), 0, add)),
      peers: {
        "IxJS, with `memoize` after each stage": contender(() => remembering(size)),
        generators: contender(() => reduce(take(filter(map(range(1), triple), isEven), size / 2), 0, add))
      },
      loop: loop(size)
    }
  }
}

export const seq = (source: "a range" | "an array"): Workload => ({
  title: `\`Seq\` map, filter, take, reduce on ${source}`,
  prepare: (size) => {
    const input = source === "a range" ? Iterable.range(1) : upTo(size).map((n) => n + 1)
    const I = Iterable
    return {
      traversa: contender(() =>
        pipe(input, Seq.map(triple), Seq.filter(isEven), Seq.take(size / 2), Seq.reduce(0, add))
      ),
      inEffect: {
        "`effect/Iterable`": contender(() =>
          pipe(input, I.map(triple), I.filter(isEven), I.take(size / 2), I.reduce(0, add))
        )
      },
      loop: loop(size)
    }
  }
})

interface Helpers<A> {
  map<B>(f: (a: A) => B): Helpers<B>
  filter(f: (a: A) => boolean): Helpers<A>
  take(count: number): Helpers<A>
  reduce<B>(f: (b: B, a: A) => B, initial: B): B
}

export const helpers: Workload = {
  title: "`Seq` map, filter, take, reduce on an array, on Node 24",
  needsNode24: true,
  prepare: (size) => {
    const input = upTo(size).map((n) => n + 1)
    const values = (): Helpers<number> => input.values() as unknown as Helpers<number>
    return {
      traversa: seq("an array").prepare(size).traversa,
      peers: {
        "iterator helpers": contender(() =>
          values()
            .map(triple)
            .filter(isEven)
            .take(size / 2)
            .reduce(add, 0)
        )
      }
    }
  }
}

export const groups: Workload = {
  title: "`Seq.groups`, two elements to a key",
  prepare: (size) => {
    const input = upTo(size).map((n) => ({ n, key: `key${n >> 1}` }))
    const key = (row: { readonly key: string }): string => row.key
    return {
      traversa: contender(() => Seq.groups(input, key)),
      inEffect: { "`groupBy` of `effect/Array`": contender(() => Arr.groupBy(input, key), Object.entries) }
    }
  }
}

export const distinct: Workload = {
  title: "`Seq.distinct`, then `Seq.toArray`",
  prepare: (size) => {
    const input = upTo(size).map((n) => (n * 7919) % (size / 2))
    return {
      traversa: contender(() => Seq.toArray(Seq.distinct(input))),
      peers: { "lodash `uniq`": contender(() => uniq(input)) }
    }
  }
}
