import { Collector, Dag, Forest, Lazy, LazyList, Option, Seq, Tree } from "@traversa/core"
import {
  Applicatives as A,
  Collectors,
  Decode,
  IO,
  Schemas,
  Trampoline,
  Traversables,
  Traverse,
  Validation
} from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import {
  type Array as Arr,
  type Channel,
  type Chunk,
  Effect,
  type HashMap,
  type HKT,
  type Layer,
  pipe,
  Schema,
  type Sink,
  Stream
} from "effect"
import * as v from "valibot"
import { expectTypeOf, it } from "vitest"
import { z } from "zod"
import {
  type Applicative,
  callback,
  type Codec,
  fail,
  flipped,
  result,
  type Result,
  results,
  type Sides,
  succeed
} from "#version"

declare const any: <T>() => T
type O<T> = Option.Option<T>
type V<T, E> = Validation.Validation<T, E>
const parse = Traverse.traverse(A.option)
const int = (text: string) => Option.parseInteger(text)

it("gives each container back as its own type", () => {
  expectTypeOf(parse(["1"], int)).toEqualTypeOf<O<Array<number>>>()
  expectTypeOf(parse(any<Arr.NonEmptyReadonlyArray<string>>(), int)).toEqualTypeOf<O<Arr.NonEmptyArray<number>>>()
  expectTypeOf(parse(Option.some("1"), int)).toEqualTypeOf<O<O<number>>>()
  expectTypeOf(parse(any<Result<string, Error>>(), int)).toEqualTypeOf<O<Result<number, Error>>>()
  expectTypeOf(parse(any<Tree.Tree<string>>(), Option.parseInteger)).toEqualTypeOf<O<Tree.Tree<number>>>()
  expectTypeOf(parse(Tree.of("1"), int)).toEqualTypeOf<O<Tree.Node<number>>>()
  expectTypeOf(parse(LazyList.make("1"), int)).toEqualTypeOf<O<LazyList.LazyList<number>>>()
  expectTypeOf(parse(any<Chunk.Chunk<string>>(), int)).toEqualTypeOf<O<Chunk.Chunk<number>>>()
  expectTypeOf(parse({ a: "1" }, int)).toEqualTypeOf<O<{ a: number }>>()
  expectTypeOf(parse(any<Record<string, string>>(), int)).toEqualTypeOf<O<Record<string, number>>>()
  expectTypeOf(parse(any<ReadonlyMap<boolean, string>>(), int)).toEqualTypeOf<O<Map<boolean, number>>>()
  expectTypeOf(parse(any<HashMap.HashMap<boolean, string>>(), int)).toEqualTypeOf<O<HashMap.HashMap<boolean, number>>>()
  expectTypeOf(parse(new Set(["1"]), int)).toEqualTypeOf<O<Array<number>>>()
  expectTypeOf(parse("12", int)).toEqualTypeOf<O<Array<number>>>()
  expectTypeOf(
    pipe(
      Tree.of("1"),
      parse((text) => int(text))
    )
  ).toEqualTypeOf<O<Tree.Node<number>>>()
})

it("gives f the key", () => {
  const keys = Traverse.traverse(A.identity)
  expectTypeOf(keys({ a: 1, b: 2 }, (_, key) => key)).toEqualTypeOf<{ a: "a" | "b"; b: "a" | "b" }>()
  expectTypeOf(keys(new Map([[1n, 1]]), (_, key) => key)).toEqualTypeOf<Map<bigint, bigint>>()
  expectTypeOf(keys(Option.some(""), (_, key) => key)).toEqualTypeOf<O<number>>()
})

it("infers each context", () => {
  expectTypeOf(Traverse.traverse(result)([1], (n) => (n > 0 ? succeed(n) : fail("no")))).toEqualTypeOf<
    Result<Array<number>, string>
  >()
  expectTypeOf(Traverse.traverse(flipped)([1], (n) => (n > 0 ? fail(n) : succeed("no")))).toEqualTypeOf<
    Result<string, Array<number>>
  >()
  expectTypeOf(Traverse.traverse(A.promise)([1], async (n) => n)).toEqualTypeOf<Promise<Array<number>>>()
  expectTypeOf(Traverse.traverse(A.array)([1], (n) => [n])).toEqualTypeOf<ReadonlyArray<Array<number>>>()
  expectTypeOf(Traverse.traverse(A.lazy)([1], (n) => Lazy.of(n))).toEqualTypeOf<Lazy.Lazy<Array<number>>>()
  expectTypeOf(Traverse.traverse(A.stream)([1], () => any<Stream.Stream<1, "e", "r">>())).toEqualTypeOf<
    Stream.Stream<Array<1>, "e", "r">
  >()
  expectTypeOf(Traverse.traverse(A.reader)([1], (n) => (a: number, b: string) => b.repeat(a + n))).toEqualTypeOf<
    (a: number, b: string) => Array<string>
  >()
  expectTypeOf(Traverse.traverse(A.state)([""], (s) => (n: number) => [s, n + 1])).toEqualTypeOf<
    (state: number) => readonly [Array<string>, number]
  >()
  expectTypeOf(Traverse.traverse(A.compose(A.promise, A.option))(["1"], async (s) => int(s))).toEqualTypeOf<
    Promise<O<Array<number>>>
  >()
  expectTypeOf(
    Traverse.traverse(A.compose(A.effect(), result))([1], () => any<Effect.Effect<Result<1, "a">, "b">>())
  ).toEqualTypeOf<Effect.Effect<Result<Array<1>, "a" | "b">, "a" | "b">>()
  expectTypeOf(Traversables.tree.traverse(A.option)(Tree.of("1"), int)).toEqualTypeOf<O<Tree.Tree<number>>>()
  expectTypeOf(Trampoline.traverse([1], (n) => Trampoline.done(n))).toEqualTypeOf<
    Trampoline.Trampoline<Array<number>>
  >()
  expectTypeOf(Traverse.traverseDiscard(A.option)(["1"], int)).toEqualTypeOf<O<void>>()
  expectTypeOf(Traverse.traverseFilterMap(A.identity)({ a: "1" }, int)).toEqualTypeOf<{ a?: number }>()
  expectTypeOf(
    pipe(
      Tree.of("1"),
      Traverse.traverseFilterMap(A.identity)((s) => int(s))
    )
  ).toEqualTypeOf<Tree.Tree<number>>()
})

const first = any<Effect.Effect<number, "e1", "r1">>()
const second = any<Effect.Effect<string, "e2", "r2">>()

it("unites errors and requirements", () => {
  expectTypeOf(IO.sequence([first, second])).toEqualTypeOf<Effect.Effect<[number, string], "e1" | "e2", "r1" | "r2">>()
  expectTypeOf(IO.sequence({ first, second })).toEqualTypeOf<
    Effect.Effect<{ first: number; second: string }, "e1" | "e2", "r1" | "r2">
  >()
  expectTypeOf(IO.traverse([1], (n) => (n > 0 ? first : second))).toEqualTypeOf<
    Effect.Effect<Array<number | string>, "e1" | "e2", "r1" | "r2">
  >()
  expectTypeOf(IO.validate(Tree.of(1), () => first)).toEqualTypeOf<
    Effect.Effect<Tree.Node<number>, Arr.NonEmptyReadonlyArray<"e1">, "r1">
  >()
  expectTypeOf(
    pipe(
      [1],
      IO.partition(() => first)
    )
  ).toEqualTypeOf<Effect.Effect<Sides<number, "e1">, never, "r1">>()
  expectTypeOf(IO.foldTree(Tree.of(1), (n, below) => Effect.as(first, n + below.length))).toEqualTypeOf<
    Effect.Effect<number, "e1", "r1">
  >()
  expectTypeOf(IO.traverse([1], Effect.succeed)).toEqualTypeOf<Effect.Effect<Array<number>>>()
  expectTypeOf(IO.traverse([1], () => callback<1>(() => {}))).toEqualTypeOf<Effect.Effect<Array<1>>>()
  expectTypeOf(IO.traverse([1], (n) => (n > 0 ? Effect.succeed(n) : Effect.fail(new Error())))).toEqualTypeOf<
    Effect.Effect<Array<number>, Error>
  >()
  expectTypeOf(Traverse.traverse(A.effect())([1], (n) => (n > 0 ? first : second))).toEqualTypeOf<
    Effect.Effect<Array<number | string>, "e1" | "e2", "r1" | "r2">
  >()
  const check = (n: number) =>
    n < 0 ? Validation.fail({ low: n }) : n > 9 ? Validation.fail("high") : Validation.succeed(n)
  expectTypeOf(Validation.traverse([1], check)).toEqualTypeOf<V<Array<number>, { low: number } | string>>()
  expectTypeOf(Traverse.traverse(A.validation)([1], check)).toEqualTypeOf<V<Array<number>, { low: number } | string>>()
})

it("keeps tuples and structs under sequence", () => {
  expectTypeOf(Traverse.sequence(A.option)([Option.some(1), Option.some("a")])).toEqualTypeOf<O<[number, string]>>()
  expectTypeOf(Traverse.sequence(A.option)(any<Tree.Tree<O<number>>>())).toEqualTypeOf<O<Tree.Tree<number>>>()
  expectTypeOf(Traverse.sequence(A.option)(any<V<O<number>, string>>())).toEqualTypeOf<O<V<number, string>>>()
  expectTypeOf(pipe(any<Array<O<number>>>(), Traverse.sequence(A.option))).toEqualTypeOf<O<Array<number>>>()
  expectTypeOf(Traverse.sequence(A.array)([[1, 2], ["a"]])).toEqualTypeOf<ReadonlyArray<[number, string]>>()
  expectTypeOf(Validation.all({ a: any<V<1, "x">>(), b: any<V<2, "y">>(), c: succeed(3) })).toEqualTypeOf<
    V<{ a: 1; b: 2; c: number }, "x" | "y">
  >()
  expectTypeOf(Traverse.sequence(A.reader)([(a: number) => a, (_: number, b: string) => b])).toEqualTypeOf<
    (a: number, b: string) => [number, string]
  >()
  expectTypeOf(Traverse.sequence(A.reader)([(e: { a: 1 }) => e.a, (e: { b: 2 }) => e.b])({ a: 1, b: 2 })).toEqualTypeOf<
    [1, 2]
  >()
})

it("does not mix contexts", () => {
  // @ts-expect-error a Result among Options
  Traverse.sequence(A.option)([Option.some(1), succeed(1)])
  // @ts-expect-error an Effect where an Option is due
  parse([1], Effect.succeed)
  // @ts-expect-error a Result whose error is no list
  Validation.all({ a: fail("no") })
  // @ts-expect-error a Promise is no Effect
  IO.sequence([Promise.resolve(1)])
  // @ts-expect-error an Effect is no Trampoline
  Trampoline.gen(function* () {
    yield* Effect.void
  })
  // @ts-expect-error a Result cannot be filtered
  Traverse.traverseFilterMap(A.identity)(succeed("1"), int)
})

it("infers stacked collectors", () => {
  const readers = any<Array<(s: string) => Promise<O<number>>>>()
  expectTypeOf(
    Collector.collect(readers, Collectors.functions(Collectors.promises(Collectors.options(Collector.toArray()))))
  ).toEqualTypeOf<(s: string) => Promise<O<Array<number>>>>()
  expectTypeOf(Collector.collect(any<Array<Result<number, "e">>>(), results(Collector.toArray()))).toEqualTypeOf<
    Result<Array<number>, "e">
  >()
  expectTypeOf(
    Collector.collect(any<Array<V<number, "e">>>(), Collectors.validations(Collector.counting()))
  ).toEqualTypeOf<V<number, "e">>()
  expectTypeOf(Collector.collect([first], Collectors.effects(Collector.summing()))).toEqualTypeOf<
    Effect.Effect<number, "e1", "r1">
  >()
  expectTypeOf(Collector.collect([Lazy.of(1)], Collectors.lift(A.lazy)(Collector.toArray()))).toEqualTypeOf<
    Lazy.Lazy<Array<number>>
  >()
  expectTypeOf(
    Stream.run(any<Stream.Stream<V<number, "e">>>(), Collectors.toSink(Collectors.validations(Collector.toArray())))
  ).toEqualTypeOf<Effect.Effect<V<Array<number>, "e">>>()
})

it("infers what a schema decodes, and what it needs", () => {
  const Row = Schema.Struct({ id: Schema.NumberFromString, parent: Schema.NullOr(Schema.Number) })
  expectTypeOf(Decode.each(Schema.NumberFromString)(Tree.of(""))).toEqualTypeOf<V<Tree.Node<number>, Decode.Issue>>()
  expectTypeOf(Decode.value(z.string().transform(Number))(0)).toEqualTypeOf<V<number, Decode.Issue>>()
  expectTypeOf(Decode.partition(v.boolean())([]).values).toEqualTypeOf<Array<boolean>>()
  expectTypeOf(Decode.forest(Row, { id: "id", parentId: "parent", isRoot: (r) => r.id > 0 })([])).toEqualTypeOf<
    V<Array<Tree.Node<typeof Row.Type>>, Decode.Issue>
  >()
  expectTypeOf(
    Schema.encodeSync(Schemas.Tree(Schema.NumberFromString))(Tree.of(1))
  ).toEqualTypeOf<Tree.Nested<string> | null>()
  // @ts-expect-error no such field
  Decode.forest(Row, { id: "id", parentId: "parnet" })
  const needy = any<Codec<number, string, "r">>()
  expectTypeOf(Decode.eachEffect(needy)([""])).toEqualTypeOf<
    Effect.Effect<Array<number>, Arr.NonEmptyReadonlyArray<Decode.Issue>, "r">
  >()
  expectTypeOf(Decode.valueEffect(Schema.Number)(0)).toEqualTypeOf<
    Effect.Effect<number, Arr.NonEmptyReadonlyArray<Decode.Issue>>
  >()
  expectTypeOf(pipe(any<Stream.Stream<string, "e">>(), Decode.stream(needy))).toEqualTypeOf<
    Stream.Stream<V<number, Decode.Issue>, "e", "r">
  >()
  // @ts-expect-error a synchronous form has no services
  Decode.each(needy)
})

it("takes any literal, record or object for a container", () => {
  expectTypeOf(Decode.partition(Schema.Number)({ a: 1 }).values).toEqualTypeOf<Array<number>>()
  expectTypeOf(Validation.all({ a: Validation.traverse([1], (n) => Validation.succeed(n)) })).toEqualTypeOf<
    V<{ a: Array<number> }, never>
  >()
  expectTypeOf<Record<string, string> | Map<1, 1> | object | string | (() => 1)>().toExtend<Traverse.Container>()
  expectTypeOf<Traverse.Key<Traverse.Container>>().toEqualTypeOf<number>()
})

it("refuses what is no container", () => {
  // @ts-expect-error a Stream
  IO.traverse(Stream.make(1), Effect.succeed)
  // @ts-expect-error a Sink
  IO.traverse(any<Sink.Sink<1>>(), Effect.succeed)
  // @ts-expect-error a Channel
  Validation.traverse(any<Channel.Channel<1>>(), Validation.succeed)
  // @ts-expect-error a Layer
  Decode.each(Schema.Number)(any<Layer.Layer<1>>())
  // @ts-expect-error an Effect
  Decode.partition(Schema.Number)(Effect.succeed([1]))
  // @ts-expect-error an AsyncIterable
  IO.traverse(any<AsyncIterable<1>>(), Effect.succeed)
  // @ts-expect-error there is no data-last form
  pipe([first], IO.sequence({ concurrency: 2 }))
})

it("infers a stored traversal from the annotation of its function", () => {
  const lengths = IO.traverse((s: string) => Effect.succeed(s.length))
  expectTypeOf(lengths(["a"])).toEqualTypeOf<Effect.Effect<Array<number>>>()
  expectTypeOf(pipe({ a: "" }, lengths)).toEqualTypeOf<Effect.Effect<{ a: number }>>()
  const checked = Validation.traverse((s: string, index: number) => Validation.succeed(s.length + index))
  expectTypeOf(checked(Tree.of(""))).toEqualTypeOf<V<Tree.Node<number>, never>>()
  expectTypeOf(parse(int)(new Map([[1, ""]]))).toEqualTypeOf<O<Map<number, number>>>()
  expectTypeOf(pipe(["a"], IO.traverse(Effect.succeed))).toEqualTypeOf<Effect.Effect<Array<string>>>()
  // @ts-expect-error other elements
  lengths([1])
  // @ts-expect-error other keys
  checked({ a: "" })
})

it("serves generic code as the manual says", () => {
  const both = <F extends HKT.TypeLambda, A>(F: Applicative<F>, fa: HKT.Kind<F, unknown, never, never, A>) =>
    Traverse.traverse(F)([fa, fa], (x) => x)
  const wrap = <K extends string, A>(self: Record<K, A>): O<Record<string, A>> =>
    parse(self as Record<string, A>, (a) => Option.some(a))
  const each = <T extends Traverse.Container>(self: T) => IO.traverse(self, (a) => Effect.succeed([a]))
  const plain = <A>(self: Iterable<A>): Effect.Effect<Array<A>> =>
    IO.traverse(Seq.fromIterable(self), (a) => Effect.succeed(a))
  expectTypeOf(both<Option.OptionTypeLambda, number>(A.option, Option.some(1))).toEqualTypeOf<O<Array<number>>>()
  expectTypeOf(wrap({ a: 1 })).toEqualTypeOf<O<Record<string, number>>>()
  expectTypeOf(each({ a: 1 })).toEqualTypeOf<Effect.Effect<{ a: Array<number> }>>()
  expectTypeOf(plain([1])).toEqualTypeOf<Effect.Effect<Array<number>>>()
})

it("infers trees, graphs and forms", () => {
  const key = (n: number) => n % 3
  expectTypeOf(IO.unfoldTree(0, (n) => Effect.succeed([n + 1]), { key })).toEqualTypeOf<
    Effect.Effect<Tree.Node<number>>
  >()
  expectTypeOf(IO.expandTree(0, (n) => Effect.succeed([n > 0, [n + 1]]), { key })).toEqualTypeOf<
    Effect.Effect<Tree.Node<boolean>>
  >()
  expectTypeOf(IO.expandTree("a", (s) => Effect.succeed([s.length, [s]]), { key: (s) => s.trim() })).toEqualTypeOf<
    Effect.Effect<Tree.Node<number>>
  >()
  expectTypeOf(IO.traverseForest([Tree.of("")], () => first)).toEqualTypeOf<
    Effect.Effect<Array<Tree.Node<number>>, "e1", "r1">
  >()
  expectTypeOf(
    IO.foldGraph([{ name: "" }], () => first, { dependencies: (p) => [p], key: (p) => p.name })
  ).toEqualTypeOf<Effect.Effect<Map<string, number>, "e1" | IO.CycleError<string>, "r1">>()
  expectTypeOf(
    IO.foldGraph([1], (n, below) => Effect.succeed(n + Seq.sum(below)), { dependencies: () => [] })
  ).toEqualTypeOf<Effect.Effect<Map<number, number>, IO.CycleError<number>>>()
  expectTypeOf(Traversables.forest.traverse(A.option)([Tree.of("")], int)).toEqualTypeOf<O<Forest.Forest<number>>>()
  expectTypeOf(
    Decode.all({ a: Decode.value(Schema.Number)(0), b: any<boolean>() ? Validation.succeed("") : Decode.invalid("") })
  ).toEqualTypeOf<V<{ a: number; b: string }, Decode.Issue>>()
  const Row = Schema.Struct({ id: Schema.Number, links: Schema.Struct({ up: Schema.Number }) })
  expectTypeOf(Decode.forest(Row, { id: (r) => r.id, parentId: ["links", "up"], idKey: String })([])).toEqualTypeOf<
    V<Array<Tree.Node<typeof Row.Type>>, Decode.Issue>
  >()
  // @ts-expect-error its errors are no issues
  Decode.all({ a: Validation.fail("text") })
})

it("infers tables, and refuses a field that the row does not have", () => {
  const Row = Schema.Struct({ sku: Schema.String, shelf: Schema.NullOr(Schema.Number) })
  const inputs = [{ line: 1, cells: {} }]
  type Checked = Decode.TableRow<typeof Row.Type, (typeof inputs)[number]>
  const down = (_: unknown) => Effect.fail("down" as const)
  expectTypeOf(
    Decode.table(Row, { unique: ["sku", ["sku", "shelf"]], row: (input) => input.cells })(inputs)
  ).toEqualTypeOf<Decode.Table<typeof Row.Type, (typeof inputs)[number]>>()
  expectTypeOf(Decode.tableStream(Row, { references: { shelf: [1] } })(inputs)).toEqualTypeOf<Stream.Stream<Checked>>()
  expectTypeOf(
    Decode.tableStream(Row, { stopAfter: 9, references: { shelf: (ids) => down(ids satisfies Array<number>) } })(inputs)
  ).toEqualTypeOf<Stream.Stream<Checked, "down" | Decode.TooManyRejected>>()
  // @ts-expect-error No such field.
  Decode.table(Row, { unique: ["name"] })
  // @ts-expect-error No such field.
  Decode.tableEffect(Row, { references: { sku: ["a"], name: ["a"] } })
  // @ts-expect-error A query needs a form that waits.
  Decode.table(Row, { references: { sku: down } })
})

it("takes a label that may be missing in a report", () => {
  Decode.report([], { rowLabel: (key) => (typeof key === "number" ? `line ${key}` : undefined) })
  Decode.report({ rowLabel: () => undefined })
  const options: Decode.ReportOptions = { rowLabel: () => undefined }
  Decode.report([], options)
})

it("infers a run over a Dag, and a tree from a call", () => {
  const { dag } = Dag.build(["a"], { id: (name) => name.length, dependsOn: () => [] })
  const task = (name: string) => (name === "" ? Effect.fail("empty" as const) : Effect.succeed(true))
  expectTypeOf(IO.settleDag(Dag.needed(dag, [1]), task, { cost: (name) => name.length })).toEqualTypeOf<
    Effect.Effect<Dag.Dag<IO.Settled<string, number, boolean, "empty">, number>>
  >()
  const stopWhen = null as unknown as Effect.Effect<string, never, "Signals">
  expectTypeOf(IO.settleDag(dag, task, { stopWhen })).toEqualTypeOf<
    Effect.Effect<Dag.Dag<IO.Settled<string, number, boolean, "empty">, number>, never, "Signals">
  >()
  expectTypeOf(dag.pipe(IO.streamDag(task, { stopWhen }))).toEqualTypeOf<
    Stream.Stream<IO.DagEvent<string, number, boolean, "empty">, never, "Signals">
  >()
  // @ts-expect-error: it cannot fail.
  IO.settleDag(dag, task, { stopWhen: Effect.fail("no") })
  expectTypeOf(dag.pipe(IO.scanDag((name) => task(name)))).toEqualTypeOf<
    Effect.Effect<Dag.Dag<boolean, number>, "empty">
  >()
  const step = (above: number, name: string) => Effect.succeed(above + name.length)
  expectTypeOf(
    IO.scanTree(
      Tree.prune(Tree.of("a"), (name) => name === ""),
      0,
      step
    )
  ).toEqualTypeOf<Effect.Effect<Tree.Tree<number>>>()
})

it("checks the fields of keys, and passes on the errors and services of their queries", () => {
  const Row = Schema.Struct({ id: Schema.Number, up: Schema.Number, email: Schema.String })
  type Row = typeof Row.Type
  const users = (_: Array<string>) => null as unknown as Effect.Effect<Array<string>, "users down", "users">
  const ids = (_: Array<number>) => null as unknown as Effect.Effect<Array<number>, "ids down", "ids">
  const checked = Decode.tableEffect(Row, {
    unique: ["id", ["id", "up"], { fields: ["email"], by: (row) => row.email.toLowerCase(), taken: users }],
    references: [
      { fields: ["up"], key: ["id"], known: (keys) => ids(keys) },
      { fields: ["id", "up"], by: (row) => row.id + row.up, known: [1] }
    ]
  })([1])
  expectTypeOf(checked).toEqualTypeOf<
    Effect.Effect<Decode.Table<Row, number>, "users down" | "ids down", "users" | "ids">
  >()
  const streamed = Decode.tableStream(Row, { unique: [{ fields: ["email"], taken: (keys) => users(keys) }] })([1])
  expectTypeOf(streamed).toEqualTypeOf<Stream.Stream<Decode.TableRow<Row, number>, "users down", "users">>()
  const stored: Decode.TableStreamOptions<Row> = {
    unique: [{ fields: ["id"] }],
    references: [{ fields: "up", key: "id" }]
  }
  expectTypeOf(Decode.tableEffect(Row, stored)([1])).toEqualTypeOf<Effect.Effect<Decode.Table<Row, number>>>()
  Decode.table(Row, {
    unique: [{ fields: ["id"], by: (row) => row.id, taken: [1] }],
    references: [{ fields: ["up"], key: ["id"] }]
  })
  // @ts-expect-error a misspelt field
  Decode.table(Row, { unique: [{ fields: ["mail"] }] })
  // @ts-expect-error a misspelt field
  Decode.tableStream(Row, { unique: [{ fields: ["mail"] }] })
  // @ts-expect-error a misspelt field
  Decode.tableEffect(Row, { unique: ["mail"] })
  // @ts-expect-error a misspelt key
  Decode.tableEffect(Row, { references: [{ fields: ["up"], key: ["ID"] }] })
  // @ts-expect-error by reads a field that the row lacks
  Decode.tableEffect(Row, { references: [{ fields: ["up"], by: (row) => row.mail, known: [] }] })
  // @ts-expect-error a query needs a form that waits
  Decode.table(Row, { unique: [{ fields: ["email"], taken: users }] })
})

it("types the cells of a CSV file by its columns, and passes on what its source and its queries need", () => {
  const columns = { sku: "text", price: { type: "number", headings: ["Cost"] }, isOn: "boolean" } as const
  type Cells = { readonly sku?: string; readonly price?: number | string; readonly isOn?: boolean | string }
  expectTypeOf(Csv.read({ columns })("")).toEqualTypeOf<Stream.Stream<Csv.Row<Cells>, Csv.CsvError>>()
  const Row = Schema.Struct({ sku: Schema.String })
  const taken = (_: Array<string>) => null as unknown as Effect.Effect<Array<string>, "down", "db">
  const source = null as unknown as Stream.Stream<Uint8Array, "disk", "fs">
  const rows = Csv.table(Row, { columns, unique: [{ fields: ["sku"], by: (row) => row.sku, taken }], stopAfter: 5 })(
    source
  )
  expectTypeOf(rows).toEqualTypeOf<
    Stream.Stream<
      Decode.TableRow<typeof Row.Type, Csv.Row<Cells>>,
      "disk" | "down" | Csv.CsvError | Decode.TooManyRejected,
      "fs" | "db"
    >
  >()
  expectTypeOf(Csv.rejects(Csv.table(Row)(new Uint8Array()))).toEqualTypeOf<Stream.Stream<string, Csv.CsvError>>()
  // @ts-expect-error a misspelt field
  Csv.table(Row, { unique: ["SKU"] })
  // @ts-expect-error no such type of cell
  Csv.read({ columns: { sku: "string" } })
  // @ts-expect-error the schema is given the cells
  Csv.table(Row, { row: () => 1 })
})

it("gives a nested value its presence, and an edit its ids", () => {
  const Item = Schema.Struct({ id: Schema.Number })
  type Item = typeof Item.Type
  const plain = Schema.decodeUnknownSync(Schemas.Nested(Item, { children: "items" }))(null)
  expectTypeOf(plain).toEqualTypeOf<Tree.Tree<Item>>()
  const marked = Schema.decodeUnknownSync(Schemas.Nested(Item, { children: "items", presence: "kids" }))(null)
  expectTypeOf([...marked][0]!.kids).toEqualTypeOf<"array" | "null" | "absent">()
  expectTypeOf(Schema.decodeUnknownSync(Schemas.Edit(Item, Schema.Number))(null)).toEqualTypeOf<
    Forest.Edit<Item, number>
  >()
  // @ts-expect-error the ids are numbers
  Forest.moveAll([Tree.of({ id: 1 })], ["1"], { inside: null }, { id: (item) => item.id })
  const { dag } = Dag.build([1], { id: (n) => n, dependsOn: () => [] })
  // @ts-expect-error scanDag stops at the first failure
  IO.scanDag(dag, Effect.succeed, { stopAfter: 1 })
})

it("counts the rows of every group in a summary", () => {
  const summary = Collector.collect([], Decode.summary())
  expectTypeOf(summary.groups[0]!.rows).toEqualTypeOf<number>()
  expectTypeOf(summary).toExtend<Decode.Summary>()
  expectTypeOf(Decode.summary()).toExtend<Collector.Collector<Decode.TableRow<unknown>, Decode.Summary>>()
})
