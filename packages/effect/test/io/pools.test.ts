import { expect, it } from "@effect/vitest"
import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { yieldNow } from "#version"
import { check, isEffect4, many, timed, upTo } from "../support.js"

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
  picks: fc.infiniteStream(fc.nat())
})

it("keeps each pool within its size, and leaves no slot free while a node could start", async () => {
  const property = fc.asyncProperty(programs, async ({ nodes, picks, ...options }) => {
    const needs = nodes.map(({ draws }, n) => (n === 0 ? [] : draws.map((draw) => draw % n)))
    const { dag } = Dag.build(nodes.keys(), { id: (n) => n, dependsOn: (n) => needs[n] })
    const pool = (n) => nodes[n].pool
    const running = new Map()
    const done = new Set()
    const run = Effect.runPromise(
      IO.scanDag(dag, (n) => Effect.promise(() => new Promise((finish) => running.set(n, finish))), {
        ...options,
        pool
      })
    )
    const limit = options.concurrency === "unbounded" ? Infinity : options.concurrency
    const usage = (name) => [...running.keys()].filter((n) => pool(n) === name).length
    while (done.size < nodes.length) {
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
      finish()
    }
    await run
  })
  await check(property, 100)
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
  [{ stopAfter: 0 }, "stopAfter must be a positive integer, got 0"]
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
