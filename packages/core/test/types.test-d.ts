import { Collector, Dag, Enumerator, Forest, Lazy, LazyList, Option, Seq, Tree } from "@traversa/core"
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
  expectTypeOf(Tree.build(rows, { id: (r) => r.id, parentId: (r) => r.parent, partial: true })).toEqualTypeOf<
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
  ).toEqualTypeOf<Seq.Seq<[string, boolean]>>()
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

it("infers teeing where only one side knows the elements", () => {
  const mean = Collector.collect(
    rows,
    Collector.teeing(
      Collector.counting(),
      Collector.summing((r) => r.size),
      (n, sum) => sum / n
    )
  )
  expectTypeOf(mean).toEqualTypeOf<number>()
})

it("needs no more than the manual says", () => {
  expectTypeOf(Tree.fold(Tree.of(rows[0]), (r, below): number => r.size + Seq.sum(below))).toEqualTypeOf<number>()
  expectTypeOf(pipe(tree, Tree.values())).toEqualTypeOf<Seq.Seq<number>>()
  expectTypeOf<Iterable<number>>().toExtend<Seq.Seq<number>>()
})

it("infers unfolding and forests", () => {
  const key = (n: number) => n % 3
  expectTypeOf(Tree.unfold(0, (n) => [n + 1], { key })).toEqualTypeOf<Tree.Node<number>>()
  expectTypeOf(Tree.expand(0, (n) => [`${n}`, [n + 1]], { key })).toEqualTypeOf<Tree.Node<string>>()
  expectTypeOf(Tree.expand("a", (s) => [s.length, [s]], { key: (s) => s.trim() })).toEqualTypeOf<Tree.Node<number>>()
  expectTypeOf(
    pipe(
      1,
      Tree.unfold((n) => [n], { key: (n) => n.toFixed() })
    )
  ).toEqualTypeOf<Tree.Node<number>>()
  expectTypeOf(Forest.fromPaths(rows, { path: (r) => r.id.split("/") }).roots).toEqualTypeOf<
    Array<Tree.Node<Forest.Entry<Row>>>
  >()
  expectTypeOf(pipe(rows, Forest.fromOutline({ depth: (r) => r.size })).roots).toEqualTypeOf<Array<Tree.Node<Row>>>()
  expectTypeOf(pipe([node], Forest.diff([node], { id: (n) => n.toFixed() }))).toEqualTypeOf<
    Array<Forest.Change<number, string>>
  >()
  expectTypeOf(Forest.insertAt([node], [0], Tree.of("a"))).toEqualTypeOf<
    Option.Option<Array<Tree.Node<number | string>>>
  >()
  expectTypeOf(Forest.fromRows(Forest.toRows([node]))).toEqualTypeOf<Array<Tree.Node<number>>>()
})

it("takes the result of a call as the subject of another, with functions that have names", () => {
  const tree = Tree.make("a", [Tree.of("b")])
  const isLong = (s: string) => s.length > 1
  const byText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)
  const twice = (s: string) => [s, s.length] as const
  expectTypeOf(Tree.sortChildren(Tree.search(tree, isLong), byText)).toEqualTypeOf<Tree.Tree<string>>()
  expectTypeOf(Tree.sortChildren(Tree.prune(tree, isLong), byText)).toEqualTypeOf<Tree.Tree<string>>()
  expectTypeOf(Tree.sortChildren(Tree.map(tree, String), byText)).toEqualTypeOf<Tree.Node<string>>()
  expectTypeOf(Tree.tap(Tree.search(tree, isLong), isLong)).toEqualTypeOf<Tree.Tree<string>>()
  expectTypeOf(Tree.unzip(Tree.search(tree, isLong), twice)).toEqualTypeOf<[Tree.Tree<string>, Tree.Tree<number>]>()
  expectTypeOf(Forest.sortChildren(Forest.search([tree], isLong), byText)).toEqualTypeOf<Array<Tree.Node<string>>>()
  expectTypeOf(Collector.collect(Tree.search(tree, isLong), Collector.joining())).toEqualTypeOf<string>()
  // @ts-expect-error The order is of numbers.
  Tree.sortChildren(Tree.search(tree, isLong), (a: number, b: number) => (a < b ? -1 : 1))
})

it("infers collectors side by side, graphs and patches", () => {
  const rows = [{ id: "a", n: 1, needs: ["b"] }]
  expectTypeOf(
    Collector.collect(
      rows,
      Collector.all({ count: Collector.counting(), median: Collector.quantiles([0.5], (row) => row.n) })
    )
  ).toEqualTypeOf<{ count: number; median: Option.Option<[number]> }>()
  const { dag } = Dag.build(rows, { id: (row) => row.id, dependsOn: (row) => row.needs })
  expectTypeOf(Dag.scan(Dag.affected(dag, ["a"]), (row, below: Array<number>) => row.n + Seq.sum(below))).toEqualTypeOf<
    Dag.Dag<number, string>
  >()
  expectTypeOf(
    dag.pipe(
      Dag.needed(["a"]),
      Dag.map((row) => row.n),
      Dag.get("a")
    )
  ).toEqualTypeOf<Option.Option<number>>()
  // @ts-expect-error Ids are strings.
  Dag.get(dag, 1)
  const forest = rows.map(Tree.of)
  const id = (row: (typeof rows)[number]) => row.id
  expectTypeOf(Forest.patch(forest, Forest.diff(forest, forest, { id, order: true }), { id }).roots).toEqualTypeOf<
    typeof forest
  >()
  Forest.patch(
    forest,
    [
      { _tag: "Removed", id: "a" },
      { _tag: "Moved", id: "a", parentId: null }
    ],
    { id: (row) => row.id }
  )
})

it("gives the problems of a builder only to a caller who asks for a part", () => {
  const rows = [{ id: 1, up: null as number | null, needs: [] as Array<number> }]
  type Row = (typeof rows)[number]
  const links = { id: (row: Row) => row.id, parentId: (row: Row) => row.up, dependsOn: (row: Row) => row.needs }
  expectTypeOf(Forest.build(rows, links)).not.toHaveProperty("problems")
  expectTypeOf(Dag.build(rows, links)).not.toHaveProperty("problems")
  expectTypeOf(Forest.fromPaths(rows, { path: (row) => [String(row.id)] })).not.toHaveProperty("problems")
  expectTypeOf(Forest.fromOutline(rows, { depth: (row) => row.id })).not.toHaveProperty("problems")
  expectTypeOf(Forest.build(rows, { ...links, partial: true }).unplaced[0]!).toEqualTypeOf<Row>()
  expectTypeOf(Dag.build(rows, { ...links, partial: true }).unplaced[0]!).toEqualTypeOf<Row>()
})

it("infers the elements of an iterable that has no other member", <A>() => {
  const counting = {
    *[Symbol.iterator]() {
      yield 1
    }
  }
  expectTypeOf(Seq.toArray(counting)).toEqualTypeOf<Array<number>>()
  expectTypeOf(Seq.toArray(Seq.map(["a"], String))).toEqualTypeOf<Array<string>>()
  const generic = (self: Iterable<A>, option: Option.Option<A>): Array<A> => [
    ...Seq.toArray(self),
    ...Seq.toArray(option)
  ]
  expectTypeOf(generic).toBeFunction()
})

it("takes an option for its value", () => {
  expectTypeOf(Seq.toArray(Option.some(1))).toEqualTypeOf<Array<number>>()
  expectTypeOf(Seq.flatMap(["1"], Option.parseInteger)).toEqualTypeOf<Seq.Seq<number>>()
  expectTypeOf(LazyList.fromIterable(Option.some("a"))).toEqualTypeOf<LazyList.LazyList<string>>()
})
