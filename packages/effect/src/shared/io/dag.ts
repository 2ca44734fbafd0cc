import * as Dag from "@traversa/core/Dag"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type { Stream } from "effect/Stream"
import { makeAfterWokenFibers } from "#seam/effect"
import type { Options } from "#seam/fibers"
import { fromEmitter } from "#seam/stream"
import { longStep, withPacer } from "../scheduler/pacer.js"
import { checkOptions } from "../scheduler/perform.js"
import type { Pools } from "../scheduler/work.js"
import { requireBound } from "../internal/arguments.js"
import { preview } from "../internal/text.js"
import { type Scheduling, Steps } from "./internal/steps.js"
import { requireStopWhen, watching } from "./internal/stopping.js"

/**
 * How the nodes of a `Dag` are run. A node that waits for its dependencies takes up none of the `concurrency`.
 *
 * @category models
 */
export interface DagOptions<in A> extends Options {
  /**
   * How long a node is expected to take, in any unit. The ready node with the costliest chain still ahead of it then
   * starts first, which takes O(n log n).
   */
  readonly cost?: ((value: A) => number) | undefined
  /**
   * The name of the pool that a node is in, if any. A node that waits for its pool takes up none of the `concurrency`,
   * and is not yet `Started`.
   */
  readonly pool?: ((value: A) => string | undefined) | undefined
  /** For each name that `pool` gives, how many of its nodes may run at once. */
  readonly pools?: Readonly<Record<string, number>> | undefined
}

/**
 * How `settleDag` and `streamDag` run the nodes of a `Dag`.
 *
 * @category models
 */
export interface SettleOptions<in A, out R = never> extends DagOptions<A> {
  /** After this many failures nothing more starts, and what runs may finish. The other nodes are `Skipped`. */
  readonly stopAfter?: number | undefined
  /**
   * Once this has succeeded, the run goes on as at `stopAfter`. It is started with each run, and is interrupted if the run
   * ends first. If it dies, the run dies.
   */
  readonly stopWhen?: Effect.Effect<unknown, never, R> | undefined
}

/**
 * A node's effect is about to run.
 *
 * @category models
 */
export interface Started<out A> {
  readonly _tag: "Started"
  /** The value of the node. */
  readonly node: A
}

/**
 * A node's effect has succeeded.
 *
 * @category models
 */
export interface Done<out A, out B> {
  readonly _tag: "Done"
  /** The value of the node. */
  readonly node: A
  /** The result of its effect. */
  readonly value: B
}

/**
 * A node's effect has failed.
 *
 * @category models
 */
export interface Failed<out A, out E> {
  readonly _tag: "Failed"
  /** The value of the node. */
  readonly node: A
  /** The error of its effect. */
  readonly error: E
}

/**
 * A node was not run, because it depends on one that failed, or because the run was stopped.
 *
 * @category models
 */
export interface Skipped<out A, out Id> {
  readonly _tag: "Skipped"
  /** The value of the node. */
  readonly node: A
  /** The ids of its own dependencies that are not done. After `stopAfter` or `stopWhen` there may be none. */
  readonly because: ReadonlyArray<Id>
}

/**
 * What became of a node.
 *
 * @category models
 */
export type Settled<A, Id, B, E> = Done<A, B> | Failed<A, E> | Skipped<A, Id>

/**
 * What `streamDag` gives.
 *
 * @category models
 */
export type DagEvent<A, Id, B, E> = Started<A> | Settled<A, Id, B, E>

type Task<A, B, E, R> = (value: A, results: Array<B>) => Effect.Effect<B, E, R>

interface DagPlan<A> {
  readonly steps: Steps<A>
  readonly scheduling: Scheduling
}

const poolsOf = <A>(
  caller: string,
  values: ReadonlyArray<A>,
  { pool, pools = {} }: DagOptions<A>
): Pools<number> | undefined => {
  const sizes = new Map(Object.entries(pools))
  for (const [name, size] of sizes) requireBound(caller, `the size of the pool ${preview(name)}`, size)
  if (pool === undefined) {
    if (sizes.size > 0) throw new TypeError(`${caller}: pools needs the option pool, which says what pool a node is in`)
    return undefined
  }
  const names = values.map((value) => {
    const name = pool(value)
    if (name === undefined || sizes.has(name)) return name
    throw new RangeError(`${caller}: pool gave ${preview(name)} for ${preview(value)}, but pools has no such name`)
  })
  return { sizes, poolOf: (step) => names[step] }
}

/** The steps are numbered in the order of the `Dag`. */
const planDag = <A>(caller: string, self: Dag.Dag<A, unknown>, options: DagOptions<A> = {}): DagPlan<A> => {
  const { cost } = checkOptions(caller, options)
  if (!Dag.isDag(self)) throw new TypeError(`${caller}: expected a Dag, such as the dag that Dag.build gives`)
  const steps = new Steps<A>()
  Dag.scan(self, (value, needs: Array<number>) => steps.add(value, needs))
  const checkedCost = (value: A): number => {
    const n = cost!(value)
    if (typeof n === "number" && n >= 0) return n
    throw new RangeError(`${caller}: cost must give a number from 0 up, got ${preview(n)} for ${preview(value)}`)
  }
  const priorities = cost && steps.chainCosts(checkedCost)
  return { steps, scheduling: { priorities, pools: poolsOf(caller, steps.values, options) } }
}

const refill = <B, Id>(self: Dag.Dag<unknown, Id>, results: ReadonlyArray<B>): Dag.Dag<B, Id> => {
  let step = 0
  return Dag.map(self, () => results[step++] as B)
}

/** Checks the arguments at the call, and gives a function that makes one run. */
const settle = <A, Id, B, E, R>(
  caller: string,
  self: Dag.Dag<A, Id>,
  f: Task<A, B, E, R>,
  options: SettleOptions<A, R> | undefined
): ((emit?: (event: DagEvent<A, Id, B, E>) => void) => Effect.Effect<Array<Settled<A, Id, B, E>>, never, R>) => {
  type Result = Settled<A, Id, B, E>
  const { scheduling, steps } = planDag(caller, self, options)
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
      return Effect.match(f(node, results), {
        onSuccess: (value): Result => ({ _tag: "Done", node, value }),
        onFailure: (error): Result => {
          failures++
          if (failures >= stopAfter) stop()
          return { _tag: "Failed", node, error }
        }
      })
    }
    const runAll = (run: typeof start): Effect.Effect<Array<Result>, never, R> =>
      steps.run({ run, skip, ...scheduling, ...(emit && { onResult: emit }) }, options)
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
    options?: DagOptions<A>
  ): <Id>(self: Dag.Dag<A, Id>) => Effect.Effect<Dag.Dag<B, Id>, E, R>
  <A, Id, B = A, E = never, R = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: DagOptions<NoInfer<A>>
  ): Effect.Effect<Dag.Dag<B, Id>, E, R>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: DagOptions<A>) => {
    const { scheduling, steps } = planDag("IO.scanDag", self, options)
    return Effect.map(
      Effect.suspend(() => steps.fold(f, options, scheduling)),
      (results) => refill(self, results)
    )
  }
)

/**
 * `scanDag` that goes on after a failure. It skips exactly what depends on a failed node, and says what became of each.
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
    options?: SettleOptions<A, R2>
  ): <Id>(self: Dag.Dag<A, Id>) => Effect.Effect<Dag.Dag<Settled<A, Id, B, E>, Id>, never, R | R2>
  <A, Id, B = A, E = never, R = never, R2 = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<NoInfer<A>, R2>
  ): Effect.Effect<Dag.Dag<Settled<A, Id, B, E>, Id>, never, R | R2>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: SettleOptions<A, R>) =>
    Effect.map(Effect.suspend(settle("IO.settleDag", self, f, options)), (results) => refill(self, results))
)

/**
 * `settleDag` as a stream of what happens, with a `Started` before each node that runs. The run does not wait for the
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
    options?: SettleOptions<A, R2>
  ): <Id>(self: Dag.Dag<A, Id>) => Stream<DagEvent<A, Id, B, E>, never, R | R2>
  <A, Id, B = A, E = never, R = never, R2 = never>(
    self: Dag.Dag<A, Id>,
    f: (value: A, results: Array<B>) => Effect.Effect<B, E, R>,
    options?: SettleOptions<NoInfer<A>, R2>
  ): Stream<DagEvent<A, Id, B, E>, never, R | R2>
} = /* @__PURE__ */ dual(
  isDataFirst,
  <A, Id, B, E, R>(self: Dag.Dag<A, Id>, f: Task<A, B, E, R>, options?: SettleOptions<A, R>) =>
    fromEmitter<DagEvent<A, Id, B, E>, R>(settle("IO.streamDag", self, f, options))
)
