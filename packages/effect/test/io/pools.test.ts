import { describe, expect, it } from "@effect/vitest"
import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Deferred, Effect, Stream } from "effect"
import fc from "fast-check"
import { onTestClock, reasonsOf, yieldNow } from "#version"
import { check, isEffect4, many, spin, timed, upTo } from "../support.js"

const dagOf = (needs) => Dag.build(Object.keys(needs), { id: (name) => name, dependsOn: (name) => needs[name] }).dag
const rest = Effect.forEach(upTo(12), () => yieldNow)

const programs = fc.record({
  nodes: fc.array(
    fc.record({ draws: fc.array(fc.nat(), { maxLength: 2 }), pool: fc.constantFrom(undefined, "db", "db", "net") }),
    { maxLength: 12, size: "max" }
  ),
  pools: fc.record({ db: fc.integer({ min: 1, max: 2 }), net: fc.constant(1) }),
  concurrency: fc.constantFrom(1, 2, 4, "unbounded"),
  cost: fc.constantFrom(undefined, (n) => n % 3),
  stopAt: fc.option(fc.nat(8), { nil: undefined, freq: 2 }),
  picks: fc.infiniteStream(fc.nat())
})

it("keeps each pool within its size, and leaves no slot free while a node could start, until it is stopped", async () => {
  const property = fc.asyncProperty(programs, async ({ nodes, picks, stopAt, ...options }) => {
    const needs = nodes.map(({ draws }, n) => (n === 0 ? [] : draws.map((draw) => draw % n)))
    const { dag } = Dag.build(nodes.keys(), { id: (n) => n, dependsOn: (n) => needs[n] })
    const pool = (n) => nodes[n].pool
    const running = new Map()
    const done = new Set()
    const signal = Effect.runSync(Deferred.make())
    const stopIfDue = () => done.size === stopAt && Effect.runSync(Deferred.succeed(signal, "stop"))
    const task = (n) => Effect.promise(() => new Promise((finish) => running.set(n, finish)))
    stopIfDue()
    const graph =
      stopAt === undefined
        ? IO.scanDag(dag, task, { ...options, pool })
        : IO.settleDag(dag, task, { ...options, pool, stopWhen: Deferred.await(signal) })
    // The clock stands still, because a pause for timers would leave a slot free for a moment.
    const hasClock = Effect.runSync(Deferred.make())
    const run = Effect.runPromise(onTestClock(Effect.andThen(Deferred.succeed(hasClock, true), graph)))
    await Effect.runPromise(Deferred.await(hasClock))
    const limit = options.concurrency === "unbounded" ? Infinity : options.concurrency
    const usage = (name) => [...running.keys()].filter((n) => pool(n) === name).length
    while (done.size < Math.min(nodes.length, stopAt ?? Infinity)) {
      await Effect.runPromise(rest)
      expect(running.size).toBeLessThanOrEqual(limit)
      for (const [name, size] of Object.entries(options.pools)) expect(usage(name)).toBeLessThanOrEqual(size)
      const isReady = (n) => !done.has(n) && !running.has(n) && needs[n].every((m) => done.has(m))
      const couldStart = upTo(nodes.length).filter(
        (n) => isReady(n) && usage(pool(n)) < (options.pools[pool(n)] ?? Infinity)
      )
      if (running.size < limit) expect(couldStart).toEqual([])
      const [n, finish] = [...running][picks.next().value % running.size]
      running.delete(n)
      done.add(n)
      stopIfDue()
      finish()
    }
    const started = [...done, ...running.keys()]
    for (const finish of running.values()) finish()
    const results = [...(await run)]
    expect(done.size + running.size).toBe(started.length)
    if (stopAt === undefined) return
    expect(results.map(({ _tag }) => _tag)).toEqual([...dag].map((n) => (started.includes(n) ? "Done" : "Skipped")))
  })
  await check(property, 200)
})

it.effect("does not call a node Started while it waits for its pool, and starts the costliest of those first", () =>
  Effect.gen(function* () {
    const costs = { a: 9, b: 1, c: 5, free: 0 }
    const options = {
      concurrency: 2,
      cost: (name) => costs[name],
      pool: (name) => (name === "free" ? undefined : "db"),
      pools: { db: 1 }
    }
    const events = IO.streamDag(
      dagOf({ a: [], b: [], c: [], free: [] }),
      (name) => Effect.sleep(name === "free" ? 9000 : 1000),
      options
    )
    const [exit] = yield* timed(Stream.runCollect(events))
    expect(Array.from(exit.value, ({ _tag, node }) => `${_tag} ${node}`).join(", ")).toBe(
      "Started a, Started free, Done a, Started c, Done c, Started b, Done b, Done free"
    )
  })
)

it("frees a place in a pool when its node fails, with very many waiting for it", async () => {
  const { dag } = Dag.build(upTo(many), { id: (n) => n, dependsOn: () => [] })
  const options = { concurrency: 8, cost: (n) => n % 100, pool: () => "db", pools: { db: 2 } }
  const settled = await Effect.runPromise(IO.settleDag(dag, (n) => Effect.andThen(yieldNow, Effect.fail(n)), options))
  expect([...settled].filter(({ _tag }) => _tag === "Failed")).toHaveLength(many)
})

it.each([
  [{ pool: () => "bd", pools: { db: 1 } }, 'pool gave "bd" for "a", but pools has no such name'],
  [{ pool: () => "constructor" }, 'pool gave "constructor"'],
  [{ pool: () => "db", pools: { db: 0 } }, 'the size of the pool "db" must be a positive integer, got 0'],
  [{ pools: { db: 1 } }, "pools needs the option pool"],
  [{ stopAfter: 0 }, "stopAfter must be a positive integer, got 0"],
  [{ stopWhen: true }, "stopWhen must be an effect, got true"]
])("refuses %o at the call", (options, message) =>
  expect(() => IO.settleDag(dagOf({ a: [] }), Effect.succeed, options)).toThrow(`IO.settleDag: ${message}`)
)

it.effect.each([{}, ...(isEffect4 ? [] : [{ batching: true }])])(
  "after stopAfter lets what runs finish, and starts nothing more, with %o",
  (more) =>
    Effect.gen(function* () {
      const dag = dagOf({ migrate: [], lint: [], docs: [], deploy: ["migrate"], fix: ["lint"], announce: ["deploy"] })
      const task = (name) =>
        Effect.delay(name === "lint" ? Effect.fail("no") : Effect.void, name === "migrate" ? 5000 : 1000)
      const options = { concurrency: 2, stopAfter: 1, ...more }
      const [settled] = yield* timed(IO.settleDag(dag, task, options))
      expect(Array.from(settled.value, ({ _tag, because, node }) => [node, _tag, because])).toEqual([
        ["migrate", "Done", undefined],
        ["lint", "Failed", undefined],
        ["docs", "Skipped", []],
        ["deploy", "Skipped", []],
        ["fix", "Skipped", ["lint"]],
        ["announce", "Skipped", ["deploy"]]
      ])
      const [events] = yield* timed(Stream.runCollect(IO.streamDag(dag, task, options)))
      expect([...events.value].filter(({ _tag }) => _tag === "Started")).toHaveLength(2)
      expect([...events.value]).toHaveLength(8)
    })
)

it("counts failures up to stopAfter anew in each run", () => {
  const run = IO.settleDag(dagOf({ a: [], b: [], c: [] }), Effect.fail, { stopAfter: 2 })
  for (let i = 0; i < 2; i++)
    expect(Array.from(Effect.runSync(run), ({ _tag }) => _tag)).toEqual(["Failed", "Failed", "Skipped"])
})

describe("stopWhen", () => {
  const dag = dagOf({ a: [], b: ["a"], c: [] })
  const tags = (settled) => Array.from(settled, ({ _tag }) => _tag)
  const slow = () => Effect.sleep(2000)

  it.effect("lets what runs finish and skips the rest, anew in each run", () =>
    Effect.gen(function* () {
      const events = Stream.runCollect(IO.streamDag(dag, slow, { stopWhen: Effect.sleep(1000) }))
      for (let i = 0; i < 2; i++) {
        const [exit, seconds] = yield* timed(events)
        expect(tags(exit.value)).toEqual(["Started", "Done", "Skipped", "Skipped"])
        expect(seconds).toBe(2)
      }
    })
  )

  it("starts nothing if it has succeeded already, also under runSync", () =>
    expect(tags(Effect.runSync(IO.settleDag(dag, Effect.die, { stopWhen: Effect.void })))).toEqual(
      Array(3).fill("Skipped")
    ))

  it.effect("starts nothing after the task that has made it succeed", () =>
    Effect.gen(function* () {
      const signal = yield* Deferred.make()
      const settled = yield* IO.settleDag(dag, () => Deferred.succeed(signal, 1), { stopWhen: Deferred.await(signal) })
      expect(tags(settled)).toEqual(["Done", "Skipped", "Skipped"])
    })
  )

  // A task takes 15 ms, so the count of tasks says how long the timer has waited, on any machine.
  it.each([1, 4])("is noticed among tasks that never wait, %i at a time", async (concurrency) => {
    const many = Dag.build(upTo(40), { id: (n) => n, dependsOn: () => [] }).dag
    const task = () => Effect.sync(() => spin(15))
    const settled = await Effect.runPromise(IO.settleDag(many, task, { concurrency, stopWhen: Effect.sleep(20) }))
    const done = Array.from(settled).filter(({ _tag }) => _tag === "Done")
    expect(done.length).toBeLessThanOrEqual(3 * concurrency)
    expect(done.map(({ node }) => node)).toEqual(upTo(done.length))
  })

  it.effect.each([(run) => run, Effect.uninterruptible])("is interrupted before the run ends: %#", (region) =>
    Effect.gen(function* () {
      const log = []
      const stopWhen = Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("interrupted")))
      expect(tags(yield* region(IO.settleDag(dag, Effect.succeed, { stopWhen })))).toEqual(Array(3).fill("Done"))
      expect(log).toEqual(["interrupted"])
    })
  )

  it.effect("ends the run at once with its defect", () =>
    Effect.gen(function* () {
      const log = []
      const task = (name) => Effect.onInterrupt(slow(), () => Effect.sync(() => log.push(name)))
      const [exit, seconds] = yield* timed(IO.settleDag(dag, task, { stopWhen: Effect.delay(Effect.die("bug"), 1000) }))
      expect(reasonsOf(exit.cause).defects).toEqual(["bug"])
      expect(seconds).toBe(1)
      expect(log).toEqual(["a"])
    })
  )

  it.effect("leaves a task's defect as it is", () =>
    Effect.gen(function* () {
      const exit = yield* Effect.exit(IO.settleDag(dag, Effect.die, { stopWhen: Effect.never }))
      expect(reasonsOf(exit.cause).defects).toEqual(["a"])
    })
  )
})

it.effect("gives a freed place of a pool to the costliest node that waits, and not to the first", () =>
  Effect.gen(function* () {
    const nodes = {
      holder: { seconds: 5, cost: 50, pool: "db", needs: [] },
      cheap: { seconds: 1, cost: 1, pool: "db", needs: [] },
      gate: { seconds: 1, cost: 1, needs: [] },
      costly: { seconds: 1, cost: 9, pool: "db", needs: ["gate"] }
    }
    const { dag } = Dag.build(Object.keys(nodes), { id: (name) => name, dependsOn: (name) => nodes[name].needs })
    const started = []
    const task = (name) => started.push(name) && Effect.sleep(nodes[name].seconds * 1000)
    const options = { concurrency: 4, cost: (name) => nodes[name].cost, pool: (name) => nodes[name].pool }
    yield* timed(IO.scanDag(dag, task, { ...options, pools: { db: 1 } }))
    expect(started).toEqual(["holder", "gate", "costly", "cheap"])
  })
)

it.effect("gives the places of a pool to the nodes that wait in their order, if they have no cost", () =>
  Effect.gen(function* () {
    const { dag } = Dag.build(upTo(6), { id: (n) => n, dependsOn: () => [] })
    const started = []
    const task = (n) => started.push(n) && Effect.sleep("1 second")
    yield* timed(IO.scanDag(dag, task, { concurrency: 4, pool: () => "db", pools: { db: 1 } }))
    expect(started).toEqual(upTo(6))
  })
)

it.each([undefined, () => "db"])("starts nodes that need no other by falling cost, and else in order (%#)", (pool) => {
  const property = fc.property(fc.array(fc.nat(9), { maxLength: 40, size: "max" }), (costs) => {
    const { dag } = Dag.build(costs.keys(), { id: (n) => n, dependsOn: () => [] })
    const started = []
    Effect.runSync(
      IO.scanDag(dag, (n) => Effect.succeed(started.push(n)), { cost: (n) => costs[n], pool, pools: pool && { db: 1 } })
    )
    expect(started).toEqual([...costs.keys()].sort((a, b) => costs[b] - costs[a]))
  })
  check(property, 50)
})
