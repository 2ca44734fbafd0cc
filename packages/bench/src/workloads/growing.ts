import { LazyList, Option, Tree } from "@traversa/core"
import { Applicatives, Traverse } from "@traversa/effect"
import { upTo } from "../workload.js"
import { manyMoves } from "./editing.js"
import { workloads } from "./index.js"

const chosen = "option concurrent dag trampoline build lazyList distinct decode unique waitingStream csv nested".split(
  " "
)

/** What is run at two sizes: a workload of each kind, and the two shapes on which libraries go quadratic. */
export const growing: Readonly<Record<string, (size: number) => () => unknown>> = {
  ...Object.fromEntries(
    chosen.map((name) => [workloads[name]!.title, (size: number) => workloads[name]!.prepare(size).traversa.run])
  ),
  "`Forest.Editor`, 1,000 drags among half as many nodes": manyMoves,
  "a deep chain: build, traverse, fold": (size) => {
    const rows = upTo(size)
    return () => {
      const [chain] = Tree.build(rows, { id: (n) => n, parentId: (n) => (n === 0 ? null : n - 1) }).roots
      const same = Option.getOrThrow(Traverse.traverse(Applicatives.option)(chain!, (n) => Option.some(n)))
      return Tree.fold(same, (n, [below = 0]: Array<number>) => n + below)
    }
  },
  "`LazyList.append` in a loop, then read": (size) => () => {
    let list = LazyList.empty<number>()
    for (let n = 0; n < size; n++) list = LazyList.append(list, n)
    return LazyList.size(list)
  }
}
