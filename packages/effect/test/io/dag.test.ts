import { expect, it } from "@effect/vitest"
import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { reasonsOf, toResult, yieldNow } from "#version"
import { check, errorOf, large, timed, upTo } from "../support.js"

const dagOf = (needs) => Dag.build(Object.keys(needs), { id: (name) => name, dependsOn: (name) => needs[name] }).dag

const programs = fc.record({
  nodes: fc.array(
    fc.record({ draws: fc.array(fc.nat(), { maxLength: 3 }), fails: fc.nat(4).map((n) => n === 0), yields: fc.nat(2) }),
    { maxLength: 10 }
  ),
  concurrency: fc.constantFrom(1, 2, 3, "unbounded"),
  cost: fc.constantFrom(undefined, (n) => n % 3)
})

it("runs a node once, after its dependencies and within the bound, and skips exactly what depends on a failure", async () => {
  const property = fc.asyncProperty(programs, async ({ nodes, ...options }) => {
    const needs = nodes.map(({ draws }, n) => (n === 0 ? [] : draws.map((draw) => draw % n)))
    const { dag } = Dag.build(upTo(nodes.length).reverse(), {
      id: (n) => `id${n}`,
      dependsOn: (n) => needs[n].map((m) => `id${m}`)
    })
    const model = (node) => {
      const because = [...new Set(needs[node])].filter((m) => model(m)._tag !== "Done").map((m) => `id${m}`)
      if (because.length > 0) return { _tag: "Skipped", node, because }
      return nodes[node].fails
        ? { _tag: "Failed", node, error: node }
        : { _tag: "Done", node, value: `${node}(${needs[node].map((m) => model(m).value)})` }
    }
    const log = { ran: [], running: 0, most: 0 }
    const task = (n, below) =>
      Effect.gen(function* () {
        log.ran.push(n)
        log.most = Math.max(log.most, ++log.running)
        for (let i = 0; i < nodes[n].yields; i++) yield* yieldNow
        log.running--
        return nodes[n].fails ? yield* Effect.fail(n) : `${n}(${below})`
      })
    const expected = Array.from(dag, model)
    const run = expected.filter(({ _tag }) => _tag !== "Skipped").map(({ node }) => node)
    expect([[...Effect.runSync(IO.settleDag(dag, task, options))], log.ran.splice(0).sort()]).toEqual([
      expected,
      run.toSorted()
    ])
    const events = [...(await Effect.runPromise(Stream.runCollect(dag.pipe(IO.streamDag(task, options)))))]
    const endOf = (n) => events.findIndex(({ _tag, node }) => node === n && _tag !== "Started")
    expect([Array.from(dag, (n) => events[endOf(n)]), events.length]).toEqual([expected, expected.length + run.length])
    events.forEach(({ _tag, node }, at) =>
      expect([needs[node].every((m) => endOf(m) < at), _tag !== "Started" || at < endOf(node)]).toEqual([true, true])
    )
    expect(log.most).toBeLessThanOrEqual(options.concurrency === "unbounded" ? Infinity : options.concurrency)
    const scanned = toResult(IO.scanDag(dag, task, options))
    if (run.some((n) => nodes[n].fails)) expect(model(errorOf(Effect.runSync(scanned)))._tag).toBe("Failed")
    else expect([...Effect.runSync(IO.scanDag(dag, task, options))]).toEqual(expected.map(({ value }) => value))
  })
  await check(property, 200)
})

it.effect("finishes sooner with a cost, by starting the longest chain first", () =>
  Effect.gen(function* () {
    const seconds = { a: 3, b: 3, c: 1, d: 5 }
    const run = (cost) =>
      timed(
        IO.scanDag(dagOf({ a: [], b: [], c: [], d: ["c"] }), (name) => Effect.sleep(seconds[name] * 1000), {
          concurrency: 2,
          cost
        })
      )
    expect([(yield* run(undefined))[1], (yield* run((name) => seconds[name]))[1]]).toEqual([9, 6])
    expect(() => run(() => NaN)).toThrow('IO.scanDag: cost must give a number from 0 up, got NaN for "a"')
  })
)

it.effect("stops all at a defect, which a stream gives after the events before it", () =>
  Effect.gen(function* () {
    const dag = dagOf({ slow: [], buggy: [] })
    const task = (name) => (name === "slow" ? Effect.never : Effect.die("bug"))
    const seen = []
    const events = Stream.runForEach(IO.streamDag(dag, task, { concurrency: 2 }), ({ node }) =>
      Effect.sync(() => seen.push(node))
    )
    for (const run of [IO.settleDag(dag, task, { concurrency: 2 }), events])
      expect(reasonsOf((yield* Effect.exit(run)).cause).defects).toEqual(["bug"])
    expect(seen).toEqual(["slow", "buggy"])
  })
)

it.live("loses no event to a slow reader, and interrupts what runs when the stream ends", () =>
  Effect.gen(function* () {
    const dag = dagOf({ a: [], b: ["a"], c: ["b"] })
    expect([
      ...(yield* Stream.runCollect(Stream.tap(IO.streamDag(dag, Effect.succeed), () => Effect.sleep(1))))
    ]).toHaveLength(6)
    for (const concurrency of [1, 2]) {
      const open = new Set()
      const task = (name) =>
        Effect.acquireUseRelease(
          Effect.sync(() => open.add(name)),
          () => Effect.never,
          () => Effect.sync(() => open.delete(name))
        )
      const sizes = Stream.mapEffect(IO.streamDag(dag, task, { concurrency }), () =>
        Effect.map(Effect.sleep(2), () => open.size)
      )
      expect([[...(yield* Stream.runCollect(Stream.take(sizes, 1)))], open.size]).toEqual([[1], 0])
    }
  })
)

it.each([
  ["chain", (n) => (n === 0 ? [] : [n - 1])],
  ["fan", (n) => (n === 0 ? [] : [0])]
])("runs, and skips, a %s of very many nodes", async (_, dependsOn) => {
  const { dag } = Dag.build(upTo(large), { id: (n) => n, dependsOn })
  const options = { concurrency: 4, cost: () => 1 }
  const skipped = await Effect.runPromise(IO.settleDag(dag, Effect.fail, options))
  expect([...skipped].filter(({ because }) => because?.length === 1)).toHaveLength(large - 1)
  expect(await Effect.runPromise(Stream.runCount(IO.streamDag(dag, Effect.succeed, options)))).toBe(2 * large)
})

it.each([
  ["first", ["long", "short"]],
  ["last", ["short", "long"]]
])("takes the costliest chain of a node when that starts with its %s dependent", (_, dependents) => {
  const costs = { rival: 5, root: 1, long: 10, short: 1 }
  const dag = dagOf({ rival: [], root: [], ...Object.fromEntries(dependents.map((name) => [name, ["root"]])) })
  const started = []
  Effect.runSync(IO.scanDag(dag, (name) => Effect.sync(() => started.push(name)), { cost: (name) => costs[name] }))
  expect(started).toEqual(["root", "long", "rival", "short"])
})

it.each([-1, NaN, "1", undefined])("refuses the cost %j at the call", (cost) =>
  expect(() => IO.settleDag(dagOf({ a: [] }), Effect.succeed, { cost: () => cost })).toThrow(
    "cost must give a number from 0 up"
  )
)

it.each(["scanDag", "settleDag", "streamDag"])("%s refuses the whole result of Dag.build for its dag", (name) => {
  const built = Dag.build([1], { id: (n) => n, dependsOn: () => [] })
  expect(() => IO[name](built, Effect.succeed)).toThrow(
    `IO.${name}: expected a Dag, such as the dag that Dag.build gives`
  )
})
