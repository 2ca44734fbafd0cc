import { describe, expect, it } from "@effect/vitest"
import { LazyList, Seq, Tree } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect, Exit, Fiber, Order, Stream } from "effect"
import { once } from "node:events"
import { Worker } from "node:worker_threads"
import { batched, fork, makeLocal, reasonsOf, sides, yieldNow } from "#version"
import { ascending, isEffect4, large, timed, tracked, upTo } from "../support.js"

const below = (n) => [3 * n + 1, 3 * n + 2, 3 * n + 3].filter((child) => child < 40)
const tree = Tree.unfold(0, below)

/** Tasks that sleep, with a record of which started, which were released and how many ran at once. */
const monitor = () => {
  const log = { started: [], released: [], most: 0 }
  const task = (n, seconds = 1) =>
    Effect.acquireUseRelease(
      Effect.sync(() => {
        log.most = Math.max(log.most, log.started.push(n) - log.released.length)
      }),
      () => Effect.as(Effect.sleep(seconds * 1000), n),
      () => Effect.sync(() => log.released.push(n))
    )
  return { log, task }
}

/** Every way to run an effect for each node of `tree`, with what it gives when the effect gives the node's value. */
const walks = {
  traverse: [(f, options) => IO.traverse(tree, (n) => f(n), options), tree],
  sequence: [
    (f, options) =>
      IO.sequence(
        Tree.map(tree, (n) => f(n)),
        options
      ),
    tree
  ],
  scanTree: [(f, options) => IO.scanTree(tree, 0, (_, n) => f(n), options), tree],
  unfoldTree: [(f, options) => IO.unfoldTree(0, (n) => Effect.map(f(n), below), options), tree],
  traverseForest: [
    (f, options) =>
      Effect.map(
        IO.traverseForest([tree], (n) => f(n), options),
        ([root]) => root
      ),
    tree
  ],
  expandTree: [(f, options) => IO.expandTree(0, (n) => Effect.map(f(n), (m) => [m, below(m)]), options), tree],
  foldGraph: [
    (f, options) =>
      Effect.map(
        IO.foldGraph([0], (n, children) => Effect.map(f(n), (m) => Tree.make(m, children)), {
          ...options,
          dependencies: below
        }),
        (results) => results.get(0)
      ),
    tree
  ],
  foldTree: [
    (f, options) => IO.foldTree(tree, (n, children) => Effect.map(f(n), (m) => Tree.make(m, children)), options),
    tree
  ]
}

describe.each(Object.entries(walks))("%s", (name, [walk, expected]) => {
  const isFlat = /^(traverse|sequence)/.test(name)
  const isUpward = name.startsWith("fold")

  it.effect.each([[undefined, 1], [4, 4], ...(isEffect4 ? [] : [["inherit", 5]]), ["unbounded", isFlat ? 40 : 27]])(
    "holds the bound %s over the whole tree",
    ([concurrency, most]) =>
      Effect.gen(function* () {
        const { log, task } = monitor()
        const [exit] = yield* timed(
          concurrency === "inherit"
            ? Effect.withConcurrency(walk(task, { concurrency }), 5)
            : walk(task, { concurrency })
        )
        expect([String(exit.value), log.most]).toEqual([String(expected), most])
        if (concurrency === undefined) expect(log.started).toEqual([...Tree.values(tree, isUpward ? "post" : "pre")])
      })
  )

  it.effect("stops the work in flight at a failure, and runs its finalizers", () =>
    Effect.gen(function* () {
      const { log, task } = monitor()
      let startedAtFailure
      const failing = Effect.failSync(() => {
        startedAtFailure = log.started.length
        return "bad"
      })
      const [exit] = yield* timed(walk((n) => (n === 5 ? Effect.delay(failing, 500) : task(n)), { concurrency: 4 }))
      expect([exit, log.started.length, log.released.toSorted()]).toEqual([
        Exit.fail("bad"),
        startedAtFailure,
        log.started.toSorted()
      ])
    })
  )

  it.effect("stops the work in flight when it is interrupted", () =>
    Effect.gen(function* () {
      const { log, task } = monitor()
      const [, seconds] = yield* timed(Effect.timeout(walk(task, { concurrency: 4 }), 2500))
      expect([seconds, log.started.length <= 12, log.released.length]).toEqual([2.5, true, log.started.length])
    })
  )

  // Effect 4 batches the requests that are in flight together, so a bound is that of the batch too.
  it.live.each(isEffect4 ? ["unbounded"] : [1, 4, "unbounded"])("batches requests at concurrency %s", (concurrency) =>
    Effect.gen(function* () {
      const batches = []
      const { ask, options } = batched((size) => batches.push(size))
      const result = yield* walk(ask, { concurrency, ...options })
      expect(String(result)).toBe(String(expected))
      expect(batches).toEqual(isFlat ? [40] : isUpward ? [27, 9, 3, 1] : [1, 3, 9, 27])
    })
  )

  it.effect("turns a throw into a defect, and can run twice", () =>
    Effect.gen(function* () {
      const thrown = yield* Effect.exit(Effect.suspend(() => walk(() => JSON.parse(""), { concurrency: 2 })))
      const effect = walk(Effect.succeed, { concurrency: 2 })
      expect([
        reasonsOf(thrown.cause).defects[0] instanceof SyntaxError,
        String(yield* effect),
        String(yield* effect)
      ]).toEqual([true, String(expected), String(expected)])
    })
  )

  it.effect.each([2, 4, "unbounded"])(
    "starts each element from the caller's values, at concurrency %s",
    (concurrency) =>
      Effect.gen(function* () {
        const { get, set } = makeLocal("caller")
        const seen = new Set()
        const task = (n) =>
          Effect.gen(function* () {
            seen.add(yield* get)
            yield* set(n)
            if (n % 3 === 0) yield* yieldNow
            return n === (isUpward ? 0 : 39) ? yield* Effect.fail("last") : n
          })
        expect([yield* Effect.flip(walk(task, { concurrency })), [...seen], yield* get]).toEqual([
          "last",
          ["caller"],
          "caller"
        ])
      })
  )

  it.effect("gives failures that come together in element order", () =>
    Effect.gen(function* () {
      // These leaves start in another order than their own, and cannot be kept from failing.
      const failLate = (n) => Effect.uninterruptible(Effect.delay(Effect.fail(n), 2000 - 10 * n))
      const task = (n) => Effect.delay(Effect.succeed(n), 40 - n)
      const [{ cause }] = yield* timed(
        walk((n) => ([13, 26, 39].includes(n) ? failLate(n) : task(n)), { concurrency: "unbounded" })
      )
      expect(reasonsOf(cause).errors).toEqual([13, 26, 39])
    })
  )

  it.effect("finishes under a caller that cannot be interrupted", () =>
    Effect.gen(function* () {
      const { log, task } = monitor()
      const all = Effect.uninterruptible(
        walk((n) => Effect.interruptible(Effect.tap(task(n), () => Effect.sync(() => done++))), { concurrency: 40 })
      )
      let done = 0
      yield* timed(Effect.flatMap(fork(all), (fiber) => Effect.delay(Fiber.interrupt(fiber), 500)))
      expect([done, log.started.length]).toEqual([40, 40])
    })
  )

  it("runs in runSync even if its elements yield", () => {
    expect(String(Effect.runSync(walk((n) => Effect.as(yieldNow, n), { concurrency: 3 })))).toBe(String(expected))
  })

  it("refuses a bad bound at the call", () => {
    expect(() => walk(Effect.succeed, { concurrency: 0 })).toThrow(
      `IO.${name}: concurrency must be a positive integer, got 0`
    )
  })
})

it.effect("lets a slow node hold up only its own subtree", () =>
  Effect.gen(function* () {
    const lopsided = Tree.make(0, [Tree.of(10), Tree.make(1, [Tree.make(1, [Tree.of(5)])])])
    const [, seconds] = yield* timed(IO.scanTree(lopsided, 0, (_, n) => Effect.sleep(n * 1000), { concurrency: 2 }))
    expect(seconds).toBe(10)
  })
)

it.live("walks a chain of very many nodes", () =>
  Effect.gen(function* () {
    const chain = yield* IO.unfoldTree(1, (n) => Effect.succeed(n < large ? [n + 1] : []), { concurrency: 8 })
    const depths = yield* chain.pipe(IO.scanTree(0, (depth) => Effect.succeed(depth + 1), { concurrency: 8 }))
    expect(yield* depths.pipe(IO.foldTree((n, [deepest = 0]) => Effect.succeed(Math.max(n, deepest))))).toBe(large)
  })
)

it.effect("keeps element order, whatever the order of completion", () =>
  Effect.gen(function* () {
    const check = (n) => Effect.delay(n % 2 === 0 ? Effect.succeed(n) : Effect.fail(n), (9 - n) * 1000)
    const options = { concurrency: 4 }
    expect((yield* timed(IO.traverse([0, 2, 4], check, options)))[0]).toEqual(Exit.succeed([0, 2, 4]))
    expect((yield* timed(IO.validate(upTo(6), check, options)))[0]).toEqual(Exit.fail([1, 3, 5]))
    expect((yield* timed(IO.validate(check, options)({ a: 2 })))[0]).toEqual(Exit.succeed({ a: 2 }))
    expect((yield* timed(IO.partition(upTo(4), check, options)))[0]).toEqual(Exit.succeed(sides([0, 2], [1, 3])))
    expect((yield* timed(IO.validate([1, 2], (n) => (n === 2 ? Effect.die("bug") : check(n)))))[0]).toEqual(
      Exit.die("bug")
    )
  })
)

it.live.each([3, 1000, "unbounded"])("ends on an infinite list that fails, at concurrency %s", (concurrency) =>
  Effect.gen(function* () {
    const pause = concurrency === "unbounded" ? yieldNow : Effect.sleep(1)
    const check = (n) => Effect.andThen(pause, n === 5 ? Effect.fail(n) : Effect.void)
    expect(yield* Effect.flip(IO.traverse(LazyList.range(1), check, { concurrency }))).toBe(5)
  })
)

it.effect("keeps the defect of a finalizer that a failure set off", () =>
  Effect.gen(function* () {
    const tasks = [Effect.ensuring(Effect.never, Effect.die("finalizer")), Effect.delay(Effect.fail("bad"), 1)]
    const [{ cause }] = yield* timed(IO.sequence(tasks, { concurrency: 2 }))
    // As `Effect.forEach` does, Effect 4 turns an error beside a defect into one.
    expect(reasonsOf(cause)).toMatchObject(
      isEffect4 ? { defects: ["finalizer", "bad"] } : { errors: ["bad"], defects: ["finalizer"] }
    )
  })
)

describe("a retry after a failure", () => {
  const retried = (source) => {
    let hasFailed = false
    return Effect.retry(
      IO.traverse(source, (n) => {
        if (n !== 1 || hasFailed) return Effect.succeed(n)
        hasFailed = true
        return Effect.fail("once")
      }),
      { times: 1 }
    )
  }

  it("reads on in a source that can be walked again", () => {
    for (const source of [Seq.map(upTo(4), (n) => n), LazyList.fromIterable(tracked(4)[0]), upTo(4).values()]) {
      expect([...Effect.runSync(retried(source))]).toEqual([0, 1, 2, 3])
    }
  })

  it("never takes a closed generator for a short one", () => {
    const [hidden] = tracked(4)
    for (const source of [tracked(4)[0], { [Symbol.iterator]: () => hidden }]) {
      expect(() => Effect.runSync(retried(source))).toThrow("wrap it in LazyList.fromIterable")
    }
  })
})

describe("lazy lists", () => {
  it.effect("go to a stream without reading ahead, and back", () =>
    Effect.gen(function* () {
      const [source, log] = tracked()
      const list = yield* IO.fromStream(Stream.take(IO.toStream(LazyList.fromIterable(source)), 3))
      expect([[...list], log.pulled]).toEqual([[0, 1, 2], 3])
    })
  )

  it.live("are sorted on worker threads, stably", () =>
    Effect.gen(function* () {
      const threads = new Set()
      const script = `const { parentPort, threadId, workerData } = require("node:worker_threads")
        parentPort.postMessage([threadId, workerData.sort((a, b) => a.key - b.key)])`
      const sortRun = (run) =>
        Effect.promise(async () => {
          const [[thread, sorted]] = await once(new Worker(script, { eval: true, workerData: run }), "message")
          threads.add(thread)
          return sorted
        })
      const rows = upTo(25_000).map((index) => ({ index, key: (index * 7919) % 101 }))
      const byKey = Order.mapInput(ascending, (row) => row.key)
      const sorted = yield* IO.sortLazyList(LazyList.fromIterable(rows), byKey, { sortRun, concurrency: 2 })
      expect([[...sorted], threads.size, threads.has(0)]).toEqual([rows.toSorted(byKey), 3, false])
    })
  )

  it("are not sorted by a strategy that loses elements", () => {
    expect(() => IO.sortLazyList(LazyList.empty(), ascending, undefined)).toThrow("sortRun must be a function")
    const shrinking = IO.sortLazyList(ascending, { sortRun: (run) => Effect.succeed(run.pop() && run) })
    expect(() => Effect.runSync(shrinking(LazyList.make(1, 2)))).toThrow("returned 1 elements for a run of 2")
    const draining = IO.sortLazyList(ascending, { sortRun: (run) => Effect.succeed(run.splice(0).sort()) })
    expect([...Effect.runSync(draining(LazyList.make(2, 1)))]).toEqual([1, 2])
    const sort = IO.sortLazyList(ascending, { sortRun: (run) => Effect.succeed(run.slice(1)) })
    expect([...Effect.runSync(sort(LazyList.empty()))]).toEqual([])
    expect(() => Effect.runSync(sort(LazyList.make(1, 2)))).toThrow("returned 1 elements for a run of 2")
  })
})

describe("validateAll", () => {
  it.effect("runs every effect, and fails with their errors in the order of the fields", () =>
    Effect.gen(function* () {
      const after = (seconds, effect) => Effect.delay(effect, seconds * 1000)
      const fields = {
        host: after(3, Effect.fail("no host")),
        port: after(1, Effect.succeed(80)),
        key: after(2, Effect.fail("no key"))
      }
      for (const [options, expectedSeconds] of [
        [undefined, 6],
        [{ concurrency: 3 }, 3]
      ]) {
        const [exit, seconds] = yield* timed(IO.validateAll(fields, options))
        expect(reasonsOf(exit.cause).errors).toEqual([["no host", "no key"]])
        expect(seconds).toBe(expectedSeconds)
      }
    })
  )

  it("gives the container back, and stops at a defect", () => {
    expect(Effect.runSync(IO.validateAll({ a: Effect.succeed(1), b: Effect.succeed("x") }))).toEqual({ a: 1, b: "x" })
    expect(Effect.runSync(IO.validateAll(Tree.of(Effect.succeed(1))))).toEqual(Tree.of(1))
    expect(Effect.runSync(IO.validateAll([]))).toEqual([])
    const { cause } = Effect.runSyncExit(IO.validateAll([Effect.fail("no"), Effect.die("bug"), Effect.die("later")]))
    expect(reasonsOf(cause)).toMatchObject({ errors: [], defects: ["bug"] })
    expect(() => IO.validateAll([], { concurrency: 0 })).toThrow("IO.validateAll: concurrency must be")
  })
})

it("lets one run fail without closing the generator that another run still reads", async () => {
  const [numbers, log] = tracked(4)
  let release
  const gate = new Promise((resolve) => {
    release = resolve
  })
  const visits = [() => Effect.promise(() => gate), () => Effect.fail("first")]
  const all = IO.traverse(numbers, (n) => Effect.as(visits.shift()?.() ?? Effect.void, n))
  const slow = Effect.runPromise(all)
  expect(await Effect.runPromise(Effect.flip(all))).toBe("first")
  expect(log.closed).toBe(false)
  release()
  expect(await slow).toEqual([0, 1, 2, 3])
})
