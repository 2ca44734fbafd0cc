import { Dag, Seq } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import * as All from "effect"
import { Effect } from "effect"
import { runInNewContext } from "node:vm"
import { expect, it } from "vitest"
import { S } from "#version"
import { isEffect4 } from "../support.js"

const { succeed } = Effect
const cache = { capacity: 1, timeToLive: 1, lookup: succeed }
const stm = (name) => All[isEffect4 ? `Tx${name}` : `T${name}`]

const makers = {
  Effect: () => succeed(Effect.sync(() => 1)),
  Exit: () => succeed(All.Exit.succeed(1)),
  Stream: () => succeed(All.Stream.make(1)),
  Sink: () => succeed(All.Sink.drain),
  Channel: () => succeed(All.Channel.succeed(1)),
  Layer: () => succeed(All.Layer.effectDiscard(Effect.void)),
  Schedule: () => succeed(All.Schedule.forever),
  Context: () => succeed(All.Context.empty()),
  Cause: () => succeed(All.Cause.fail(1)),
  Logger: () => succeed(All.Logger.defaultLogger),
  Fiber: () => succeed(Effect.runFork(Effect.void)),
  Metric: () => succeed(All.Metric.counter("a")),
  ManagedRuntime: () => succeed(All.ManagedRuntime.make(All.Layer.empty)),
  RequestResolver: () => succeed(All.RequestResolver.fromFunction(() => 1)),
  Redacted: () => succeed(All.Redacted.make("secret")),
  Duration: () => succeed(All.Duration.seconds(1)),
  BigDecimal: () => succeed(All.BigDecimal.make(1n, 1)),
  MutableRef: () => succeed(All.MutableRef.make(1)),
  DateTime: () => All.DateTime.now,
  TimeZone: () => succeed(All.DateTime.zoneMakeOffset(0)),
  Cron: () => succeed(All.Cron.make({ minutes: [1], hours: [], days: [], months: [], weekdays: [] })),
  Config: () => succeed(All.Config.succeed(1)),
  ...(All.SemVer && { SemVer: () => succeed(All.SemVer.parseUnsafe("1.2.3")) }),
  ...(All.SemVerRange && { SemVerRange: () => succeed(All.SemVerRange.parseUnsafe("^1")) }),
  ...(All.Rational && { Rational: () => succeed(All.Rational.makeUnsafe(1n, 2n)) }),
  Scope: () => All.Scope.make(),
  PubSub: () => All.PubSub.unbounded(),
  Subscription: () => Effect.flatMap(All.PubSub.unbounded(), All.PubSub.subscribe),
  Queue: () => All.Queue.unbounded(),
  Deferred: () => All.Deferred.make(),
  Ref: () => All.Ref.make(1),
  SynchronizedRef: () => All.SynchronizedRef.make(1),
  SubscriptionRef: () => All.SubscriptionRef.make(1),
  ScopedRef: () => All.ScopedRef.make(() => 1),
  Semaphore: () => (Effect.makeSemaphore ?? All.Semaphore.make)(1),
  Latch: () => (Effect.makeLatch ?? All.Latch.make)(),
  Pool: () => All.Pool.make({ acquire: Effect.void, size: 1 }),
  Cache: () => All.Cache.make(cache),
  ScopedCache: () => All.ScopedCache.make(cache),
  RcRef: () => All.RcRef.make({ acquire: Effect.void }),
  RcMap: () => All.RcMap.make({ lookup: succeed }),
  FiberHandle: () => All.FiberHandle.make(),
  "a transactional Ref": () => stm("Ref").make(1),
  "a transactional Queue": () => stm("Queue").unbounded(),
  "a transactional PubSub": () => stm("PubSub").unbounded(),
  "a transactional map": () => stm(isEffect4 ? "HashMap" : "Map").empty(),
  "a transactional set": () => stm(isEffect4 ? "HashSet" : "Set").empty(),
  "a transactional Semaphore": () => stm("Semaphore").make(1),
  "a transactional Deferred": () => stm("Deferred").make(),
  "a transactional lock": () => stm("ReentrantLock").make[isEffect4 ? "call" : "pipe"]()
}

it.each(Object.entries(makers))("refuses %s, which has no elements", async (name, make) => {
  const value = await Effect.runPromise(Effect.scoped(make()))
  // Where Effect has a guard, the value is one that the guard knows.
  expect(All[name]?.[`is${name}`]?.(value) ?? true).toBe(true)
  expect(() => IO.traverse(succeed)(value)).toThrow(/^Expected a container .*, got an? [A-Z]/)
})

it("refuses a Dag, and names what runs one", () => {
  const { dag } = Dag.build([1], { id: (n) => n, dependsOn: () => [] })
  expect(() => IO.traverse(dag, succeed)).toThrow("got a Dag; use IO.scanDag, or Traverse.via(Traversables.dag, dag)")
})

it("refuses an instance whose class, or a class above it, has a getter", () => {
  class Price {
    net = 1
    get gross() {
      return 2
    }
  }
  expect(() => IO.traverse(new Price(), succeed)).toThrow("getter gross would be lost")
  expect(() => IO.traverse(new (class extends Price {})(), succeed)).toThrow("getter gross would be lost")
})

it.each([
  ["Schema.Class", () => new (class extends All.Schema.Class("Row")({ n: All.Schema.Number }) {})({ n: 1 })],
  ["Data.Class", () => new All.Data.Class({ n: 1 })],
  ["a request", () => All.Request.of()({ n: 1 })],
  ["an object of another realm", () => runInNewContext("({ n: 1 })")],
  ["a getter of its own", () => Object.defineProperty(new (class {})(), "n", { get: () => 1, enumerable: true })]
])("takes %s for a record", (_, make) => expect(Effect.runSync(IO.traverse(make(), succeed))).toEqual({ n: 1 }))

it("knows a schema, a result, a set and a map as Effect's guards do", () => {
  const results = All.Result ?? All.Either
  const values = [
    S.String,
    (results.succeed ?? results.right)(1),
    All.HashSet.make(1),
    All.HashMap.make([1, 1]),
    All.Chunk.of(1)
  ]
  const decodes = (value) => Effect.runSync(Effect.exit(Effect.sync(() => Decode.value(value))))._tag === "Success"
  expect(values.map(decodes)).toEqual(values.map(All.Schema.isSchema))
  expect(values.slice(2).map((value) => Seq.characteristics(value).isDistinct)).toEqual(
    values.slice(2).map((value) => All.HashSet.isHashSet(value) || All.HashMap.isHashMap(value))
  )
})

it("takes a Graph for its pairs of index and node", () => {
  const graph = All.Graph.directed((mutable) => {
    ;["a", "b"].map((node) => All.Graph.addNode(mutable, node))
  })
  expect(Effect.runSync(IO.traverse(graph, succeed))).toEqual([
    [0, "a"],
    [1, "b"]
  ])
})
