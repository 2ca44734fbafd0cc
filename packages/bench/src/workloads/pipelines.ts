import { LazyList, Seq } from "@traversa/core"
import { Iterable, pipe } from "effect"
import * as generators from "../generators.js"
import { type Contender, contender, type Workload } from "../workload.js"

// Of the first `size` numbers, half pass the filter and are taken.
const triple = (n: number): number => n * 3
const isEven = (n: number): boolean => n % 2 === 0
const add = (sum: number, n: number): number => sum + n

const loop = (size: number): Contender =>
  contender(() => {
    let sum = 0
    for (let n = 1, taken = 0; taken < size / 2; n++) {
      const tripled = triple(n)
      if (!isEven(tripled)) continue
      sum = add(sum, tripled)
      taken++
    }
    return sum
  })

export const lazyList: Workload = {
  title: "`LazyList` range, map, filter, take, reduce",
  target: 1,
  prepare: (size) => {
    const { filter, map, range, reduce, take } = generators
    const L = LazyList
    return {
      traversa: contender(() => L.reduce(L.take(L.filter(L.map(L.range(1), triple), isEven), size / 2), 0, add)),
      peers: { generators: contender(() => reduce(take(filter(map(range(1), triple), isEven), size / 2), 0, add)) },
      loop: loop(size)
    }
  }
}

export const seq: Workload = {
  title: "`Seq`, the same pipeline",
  target: 0.9,
  prepare: (size) => ({
    traversa: contender(() =>
      pipe(Iterable.range(1), Seq.map(triple), Seq.filter(isEven), Seq.take(size / 2), Seq.reduce(0, add))
    ),
    peers: {
      "`effect/Iterable`": contender(() =>
        pipe(
          Iterable.range(1),
          Iterable.map(triple),
          Iterable.filter(isEven),
          Iterable.take(size / 2),
          Iterable.reduce(0, add)
        )
      )
    },
    loop: loop(size)
  })
}
