/** `@traversa/core` alone, as a project on Effect 4 would use it. */

import { Collector, LazyList, Option, Seq, Tree } from "@traversa/core"
import { HashMap } from "effect"

const counts = Collector.collect(
  LazyList.range(1, 3),
  Collector.groupingBy((n) => n > 1, Collector.counting())
)
const below: Option.Option<number> = HashMap.get(counts, true)
const tree = Tree.make(1, [Tree.of(Option.getOrThrow(below))])

console.log(Tree.draw(Tree.rollUp(tree, (size, children) => size + Seq.sum(children))))
