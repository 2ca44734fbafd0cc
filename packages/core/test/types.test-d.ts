import { Collector, Enumerator, Lazy, LazyList, Option, Seq, Tree } from "@traversa/core"
import { pipe } from "effect/Function"
import type { HashMap } from "effect/HashMap"
import { expectTypeOf, it } from "vitest"

declare const tree: Tree.Tree<number>
declare const node: Tree.Node<number>
declare const rows: Array<{ id: string; parent: string | null; size: number }>
type Row = (typeof rows)[number]

it("keeps a Node a Node", () => {
  expectTypeOf(Tree.map(node, String)).toEqualTypeOf<Tree.Node<string>>()
  expectTypeOf(Tree.map(tree, String)).toEqualTypeOf<Tree.Tree<string>>()
  expectTypeOf(node.pipe(Tree.map((n) => n > 0))).toEqualTypeOf<Tree.Node<boolean>>()
  expectTypeOf(
    pipe(
      tree,
      Tree.map((n) => n > 0)
    )
  ).toEqualTypeOf<Tree.Tree<boolean>>()
  expectTypeOf(
    pipe(
      node,
      Tree.scanDown("", (path, n) => path + n.toFixed())
    )
  ).toEqualTypeOf<Tree.Node<string>>()
  expectTypeOf(Tree.zipWithIndex(node)).toEqualTypeOf<Tree.Node<[number, number]>>()
  expectTypeOf(Tree.make(1, [Tree.of(2), Tree.empty()])).toEqualTypeOf<Tree.Node<number>>()
})

it("infers folds", () => {
  expectTypeOf(Tree.fold(node, (n, below) => n + Seq.sum(below))).toEqualTypeOf<number>()
  expectTypeOf(Tree.fold(node, (n, below: Array<string>) => below.join() + n.toFixed())).toEqualTypeOf<string>()
  expectTypeOf(Tree.fold(node, (n, below): string => below.join() + n.toFixed())).toEqualTypeOf<string>()
  expectTypeOf(
    pipe(
      node,
      Tree.rollUp((n, below) => n + Seq.sum(below))
    )
  ).toEqualTypeOf<Tree.Node<number>>()
  expectTypeOf(pipe(tree, Tree.draw({ label: (n) => n.toFixed() }))).toEqualTypeOf<string>()
})

it("infers the rows and ids of a build", () => {
  expectTypeOf(Tree.build(rows, { id: (r) => r.id, parentId: (r) => r.parent })).toEqualTypeOf<
    Tree.BuildResult<Row, string>
  >()
})

it("infers lists and sequences", () => {
  expectTypeOf(LazyList.make(1, 2)).toEqualTypeOf<LazyList.LazyList<number>>()
  expectTypeOf(LazyList.cons(1, () => LazyList.empty())).toEqualTypeOf<LazyList.LazyList<number>>()
  expectTypeOf(LazyList.make(1, "a").pipe(LazyList.filter((x) => typeof x === "string"))).toEqualTypeOf<
    LazyList.LazyList<string>
  >()
  expectTypeOf(LazyList.foldRight(LazyList.range(1), 0, (rest, n) => n + Lazy.force(rest))).toEqualTypeOf<number>()
  expectTypeOf(
    pipe(
      tree,
      Seq.map((n) => n.toFixed()),
      Seq.zip([true])
    )
  ).toEqualTypeOf<Iterable<[string, boolean]>>()
  expectTypeOf(Enumerator.range(Enumerator.bigint, 1n, { to: 2n })).toEqualTypeOf<LazyList.LazyList<bigint>>()
  expectTypeOf(Option.mapN(Option.some(1), Option.some("a"), (n, s) => s.repeat(n))).toEqualTypeOf<
    Option.Option<string>
  >()
})

it("admits that an empty sum is a number", () => {
  expectTypeOf(Seq.sum(tree)).toEqualTypeOf<number>()
  expectTypeOf(Seq.sum([1n, 2n])).toEqualTypeOf<bigint>()
  expectTypeOf(Seq.sum(new Set([1n]))).toEqualTypeOf<bigint | 0>()
  // @ts-expect-error text has no sum
  Seq.sum(["a"])
})

it("infers a collector's elements from its input", () => {
  expectTypeOf(Collector.collect(rows, Collector.toArray())).toEqualTypeOf<Array<Row>>()
  expectTypeOf(pipe(rows, Collector.collect(Collector.first()))).toEqualTypeOf<Option.Option<Row>>()
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.groupingBy(
        (r) => r.id,
        Collector.summing((r) => r.size)
      )
    )
  ).toEqualTypeOf<HashMap<string, number>>()
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.groupingBy((r) => r.id, Collector.counting())
    )
  ).toEqualTypeOf<HashMap<string, number>>()
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.mapping((r: Row) => r.size, Collector.toArray())
    )
  ).toEqualTypeOf<Array<number>>()
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.filtering((r) => r.size > 0, Collector.toArray())
    )
  ).toEqualTypeOf<Array<Row>>()
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.teeing(Collector.toArray(), Collector.counting(), (all, n) => all[n])
    )
  ).toEqualTypeOf<Row>()
})
