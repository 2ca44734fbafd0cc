import { Dag } from "@traversa/core"
import { IO, Trampoline } from "@traversa/effect"
import { Deferred, Effect } from "effect"
import { PGraph } from "p-graph"
import { makeDeferred, makeSemaphore, yieldNow } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

/** What each element does. One that yields stands for one that waits, and annotating changes the values of its fiber. */
const tasks = {
  "": (n: number) => Effect.sync(() => n + 1),
  ", each yielding": (n: number) => Effect.as(yieldNow, n + 1),
  ", each annotating logs": (n: number) =>
    Effect.annotateLogs(
      Effect.sync(() => n + 1),
      "n",
      n
    )
}

export const forEach = (concurrency: number, task: keyof typeof tasks = ""): Workload => ({
  title: `\`IO.traverse\`, ${concurrency === 1 ? "in sequence" : `${concurrency} at a time`}${task}`,
  prepare: (size) => {
    const input = upTo(size)
    const f = tasks[task]
    // Effect 4's `forEach` cannot wait under `runSync`.
    const run: (effect: Effect.Effect<unknown>) => unknown = task === "" ? Effect.runSync : Effect.runPromise
    const loop = Effect.suspend(() => {
      const values = new Array<number>(size)
      let i = 0
      const all = Effect.whileLoop({
        while: () => i < size,
        body: () => f(input[i]!),
        step: (value) => {
          values[i++] = value
        }
      })
      return Effect.as(all, values)
    })
    return {
      traversa: contender(() => run(IO.traverse(input, f, { concurrency }))),
      inEffect: { "`Effect.forEach`": contender(() => run(Effect.forEach(input, f, { concurrency }))) },
      loop: contender(() => run(loop))
    }
  }
})

/** Effects that really wait: for a promise, which takes only microtasks, or for a turn of the event loop. */
const waits = {
  promise: (n: number) => Effect.promise(() => Promise.resolve(n + 1)),
  timer: (n: number) => Effect.as(Effect.sleep(1), n + 1)
}

export const waiting = (wait: keyof typeof waits, concurrency: number | "unbounded"): Workload => {
  // A timer takes a millisecond, so under a small bound a longer input would only measure more of that.
  const share = wait === "timer" && concurrency === 16 ? 50 : 5
  const bound = concurrency === "unbounded" ? "no bound" : `${concurrency.toLocaleString("en")} at a time`
  return {
    title: `\`IO.traverse\`, ${(100_000 / share).toLocaleString("en")} ${wait}s, ${bound}`,
    prepare: (size) => {
      const input = upTo(size / share)
      const f = waits[wait]
      return {
        traversa: contender(() => Effect.runPromise(IO.traverse(input, f, { concurrency }))),
        inEffect: { "`Effect.forEach`": contender(() => Effect.runPromise(Effect.forEach(input, f, { concurrency }))) }
      }
    }
  }
}

export const lazy: Workload = {
  title: "`IO.traverse` of a generator, 16 at a time",
  prepare: (size) => {
    function* input(): Generator<number> {
      for (let n = 0; n < size; n++) yield n
    }
    const options = { concurrency: 16 }
    return {
      traversa: contender(() => Effect.runSync(IO.traverse(input(), tasks[""], options))),
      inEffect: { "`Effect.forEach`": contender(() => Effect.runSync(Effect.forEach(input(), tasks[""], options))) }
    }
  }
}

const withStack = (n: number): number => {
  let sum = 0
  for (const stack = [n]; stack.length > 0;) {
    const top = stack.pop()!
    if (top < 2) sum += top
    else stack.push(top - 2, top - 1)
  }
  return sum
}

const chainedTrampoline = (n: number): Trampoline.Trampoline<number> =>
  n < 2
    ? Trampoline.done(n)
    : Trampoline.flatMap(
        Trampoline.suspend(() => chainedTrampoline(n - 1)),
        (a) => Trampoline.map(chainedTrampoline(n - 2), (b) => a + b)
      )

const chainedEffect = (n: number): Effect.Effect<number> =>
  n < 2
    ? Effect.succeed(n)
    : Effect.flatMap(
        Effect.suspend(() => chainedEffect(n - 1)),
        (a) => Effect.map(chainedEffect(n - 2), (b) => a + b)
      )

export const fibonacci: Workload = {
  title: "`Trampoline`, Fibonacci of 25 with `flatMap` and `map`",
  prepare: (size) => {
    // Five more make eleven times the calls.
    const n = 25 + Math.round(5 * Math.log10(size / 100_000))
    return {
      traversa: contender(() => Trampoline.run(chainedTrampoline(n))),
      inEffect: { "the same in Effect": contender(() => Effect.runSync(chainedEffect(n))) },
      loop: contender(() => withStack(n))
    }
  }
}

export const graph: Workload = {
  title: "`IO.foldGraph`, 20,000 nodes, 16 at a time",
  prepare: (size) => {
    const nodes = upTo(size / 5)
    const dependencies = (n: number): Array<number> => (n < 3 ? [] : [n >> 1, Math.floor(n / 3)])
    const build = (n: number, below: Array<number>): Effect.Effect<number> =>
      Effect.sync(() => below.reduce((sum, result) => (sum + result) % 1000, n))
    const withDeferreds = Effect.suspend(() => {
      const slots = makeSemaphore(16)
      const results = nodes.map(() => makeDeferred<number>())
      const run = (n: number): Effect.Effect<number> =>
        Effect.forEach(dependencies(n), (m) => Deferred.await(results[m]!)).pipe(
          Effect.flatMap((below) => slots.withPermits(1)(build(n, below))),
          Effect.tap((result) => Deferred.succeed(results[n]!, result))
        )
      return Effect.forEach(nodes, run, { concurrency: "unbounded" })
    })
    return {
      traversa: contender(
        () => Effect.runSync(IO.foldGraph(nodes, build, { dependencies, concurrency: 16 })),
        (results) => nodes.map((n) => results.get(n))
      ),
      inEffect: { "a `Deferred` for each node, and a semaphore": contender(() => Effect.runSync(withDeferreds)) }
    }
  }
}

export const dag: Workload = {
  title: "`Dag.build` and `IO.settleDag`, 20,000 nodes, 16 at a time",
  prepare: (size) => {
    const rows = upTo(size / 5).map((n) => ({
      id: `n${n}`,
      needs: n < 3 ? [] : [`n${n >> 1}`, `n${Math.floor(n / 3)}`]
    }))
    const options = { concurrency: 16 }
    const ours = async (): Promise<number> => {
      let count = 0
      const { dag } = Dag.build(rows, { id: (row) => row.id, dependsOn: (row) => row.needs })
      await Effect.runPromise(IO.settleDag(dag, () => Effect.sync(() => count++), options))
      return count
    }
    const theirs = async (): Promise<number> => {
      let count = 0
      const edges: Array<[string, string]> = []
      for (const { id, needs } of rows) for (const needed of needs) edges.push([needed, id])
      await new PGraph(new Map(rows.map(({ id }) => [id, {}])), edges).run({
        ...options,
        continue: true,
        run: () => count++
      })
      return count
    }
    return { traversa: contender(ours), inEffect: { "`p-graph`": contender(theirs) } }
  }
}
