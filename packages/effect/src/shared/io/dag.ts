import * as Dag from "@traversa/core/Dag"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { isTagged } from "effect/Predicate"
import type { Stream } from "effect/Stream"
import { makeAfterWokenFibers } from "#seam/effect"
import { fromEmitter } from "#seam/stream"
import { longStep, withPacer } from "../scheduler/pacer.js"
import { requireBound } from "../internal/arguments.js"
import { preview } from "../internal/text.js"
import type { DagEvent, DagOptions, Done, Settled, SettleOptions } from "./dagModel.js"
import { keptResults } from "./internal/earlier.js"
import { planDag } from "./internal/planDag.js"
import { requireStopWhen, watching } from "./internal/stopping.js"

type Task<A, B, E, R> = (value: A, results: Array<B>) => Effect.Effect<B, E, R>

const refill = <B, Id>(self: Dag.Dag<unknown, Id>, results: ReadonlyArray<B>): Dag.Dag<B, Id> => {
  let step = 0
  return Dag.map(self, () => results[step++] as B)
}

/** Checks the arguments at the call, and gives a function that makes one run. */
const settle = <A, Id, B, E, R>(
  caller: string,
  self: Dag.Dag<A, Id>,
  f: Task<A, B, E, R>,
  options: SettleOptions<A, R, B, Id> | undefined
): ((emit?: (event: DagEvent<A, Id, B, E>) => void) => Effect.Effect<Array<Settled<A, Id, B, E>>, never, R>) => {
  type Result = Settled<A, Id, B, E>
  const { arrange, scheduling, steps } = planDag(caller, self, options)
  const known = keptResults(caller, self, steps, options, (outcome, step): Option.Option<Result> => {
    if (isTagged(outcome, "Failed") || isTagged(outcome, "Skipped")) return Option.none()
    if (!isTagged(outcome, "Done")) {
      throw new TypeError(`${caller}: earlier must have outcomes, as IO.settleDag gives them, got ${preview(outcome)}`)
    }
    return Option.some({ _tag: "Done", node: steps.values[step] as A, value: (outcome as Done<unknown, B>).value })
  })
  const stopAfter = requireBound(caller, "stopAfter", options?.stopAfter ?? Infinity)
  const stopWhen = requireStopWhen(caller, options?.stopWhen)
  let ids: Array<Id> | undefined
  const skipped = (step: number, below: Array<Result>): Result => {
    ids ??= Array.from(Dag.map(self, (_, id) => id))
    const undone = new Set(steps.needsOf(step).filter((_, i) => below[i]!._tag !== "Done"))
    const because = Array.from(undone, (needed) => ids![needed] as Id)
    return { _tag: "Skipped", node: steps.values[step] as A, because }
  }
  return (emit) => {
    let failures = 0
    let isStopped = false
    const stop = (): void => {
      isStopped = true
    }
    const skip = (step: number, below: Array<Result>): Result | undefined =>
      !isStopped && below.every(({ _tag }) => _tag === "Done") ? undefined : skipped(step, below)
    const start = (step: number, below: Array<Result>): Effect.Effect<Result, never, R> => {
      // This node was ready before the run was stopped, and has been waiting for its turn.
      if (isStopped) return Effect.succeed(skipped(step, below))
      const node = steps.values[step] as A
      const results = below.map((done) => (done as Done<A, B>).value)
      emit?.({ _tag: "Started", node })
      return Effect.match(f(node, arrange(step, results)), {
        onSuccess: (value): Result => ({ _tag: "Done", node, value }),
        onFailure: (error): Result => {
          failures++
          if (failures >= stopAfter) stop()
          return { _tag: "Failed", node, error }
        }
      })
    }
    const runAll = (run: typeof start): Effect.Effect<Array<Result>, never, R> =>
      steps.run({ run, skip, known, ...scheduling, ...(emit && { onResult: emit }) }, options)
    if (stopWhen === undefined) return runAll(start)
    // What `stopWhen` waits for may just have happened, or may be a signal that is only seen when the event loop turns. So
    // before a node starts, the fiber of `stopWhen` gets a turn, and after a while the timers do too.
    const afterWokenFibers = makeAfterWokenFibers()
    const paced = withPacer((pacer) =>
      runAll((step, below) => pacer.step(() => afterWokenFibers(() => start(step, below)), longStep))
    )
    return watching(paced, stopWhen, stop)
  }
}

const isDataFirst = (args: IArguments): boolean => typeof args[0] !== "function"

/**
 * `Dag.scan` with an effect: a node's runs as soon as its dependencies are done, and gets their results in order. The
 * first failure interrupts the others. Results have the type of the values unless `results` is annotated or left out.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build(["lib", "app"], { id: (name) => name, dependsOn: (name) => (name === "app" ? ["lib"] : []) })
 * const built = IO.scanDag(dag, (name, parts) => Effect.succeed(`${name}(${parts.join()})`), { concurrency: 4 })
 * assert.deepStrictEqual([...(await Effect.runPromise(built))], ["lib()", "app(lib())"])
 * ```
 *
 * @category graphs
 */
export const scanDag: {
  <A, B = A, E = never, R = never>(
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: DagOptions<A, NoInfer<B>, unknown>
  ): <Id>(self: Dag.Dag<A, Id>) => Effect.Effect<Dag.Dag<B, Id>, E, R>
  <A, Id, B = A, E = never, R = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: DagOptions<NoInfer<A>, NoInfer<B>, NoInfer<Id>>
  ): Effect.Effect<Dag.Dag<B, Id>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: DagOptions<A, B, Id>) => {
    const { arrange, scheduling, steps } = planDag("IO.scanDag", self, options)
    const known = keptResults("IO.scanDag", self, steps, options, (result) => Option.some(result as B))
    const run = (step: number, below: Array<B>): Effect.Effect<B, E, R> =>
      f(steps.values[step] as A, arrange(step, below))
    return Effect.map(
      Effect.suspend(() => steps.run({ run, known, ...scheduling }, options)),
      (results) => refill(self, results)
    )
  }
)

/**
 * Runs each node after its dependencies, and gives a `Dag` of `Done`, `Failed` and `Skipped`. After a failure it goes on,
 * and skips exactly what depends on the failed node.
 * With `stopAfter` it starts nothing more after that many failures, and with `stopWhen` once that effect has succeeded. A
 * defect or an interruption still stops all.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build([1, 2, 3], { id: (n) => n, dependsOn: (n) => (n === 2 ? [1] : []) })
 * const settled = await Effect.runPromise(IO.settleDag(dag, (n) => (n === 1 ? Effect.fail("no") : Effect.void)))
 * assert.deepStrictEqual(Array.from(settled, ({ _tag }) => _tag), ["Failed", "Skipped", "Done"])
 * ```
 *
 * @category graphs
 */
export const settleDag: {
  <A, B = A, E = never, R = never, R2 = never>(
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<A, R2, NoInfer<B>, unknown>
  ): <Id>(self: Dag.Dag<A, Id>) => Effect.Effect<Dag.Dag<Settled<A, Id, B, E>, Id>, never, R | R2>
  <A, Id, B = A, E = never, R = never, R2 = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<NoInfer<A>, R2, NoInfer<B>, NoInfer<Id>>
  ): Effect.Effect<Dag.Dag<Settled<A, Id, B, E>, Id>, never, R | R2>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: SettleOptions<A, R, B, Id>) =>
    Effect.map(Effect.suspend(settle("IO.settleDag", self, f, options)), (results) => refill(self, results))
)

/**
 * Runs a graph as `settleDag` does, and gives a stream of each `Done`, `Failed` and `Skipped` as it happens,
 * with a `Started` before each node that runs. A node that keeps its `earlier`
 * result is `Done` with none. The run does not wait for the
 * reader, and no event is lost. Ending the stream interrupts what runs.
 *
 * @example
 * ```ts
 * const { dag } = Dag.build(["lib"], { id: (name) => name, dependsOn: () => [] })
 * const events = await Effect.runPromise(Stream.runCollect(IO.streamDag(dag, (name) => Effect.succeed(name.length))))
 * assert.deepStrictEqual([...events], [{ _tag: "Started", node: "lib" }, { _tag: "Done", node: "lib", value: 3 }])
 * ```
 *
 * @category graphs
 */
export const streamDag: {
  <A, B = A, E = never, R = never, R2 = never>(
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<A, R2, NoInfer<B>, unknown>
  ): <Id>(self: Dag.Dag<A, Id>) => Stream<DagEvent<A, Id, B, E>, never, R | R2>
  <A, Id, B = A, E = never, R = never, R2 = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<NoInfer<A>, R2, NoInfer<B>, NoInfer<Id>>
  ): Stream<DagEvent<A, Id, B, E>, never, R | R2>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: SettleOptions<A, R, B, Id>) =>
    fromEmitter<DagEvent<A, Id, B, E>, R>(settle("IO.streamDag", self, f, options))
)
