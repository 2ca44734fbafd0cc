import { defaultLimits } from "@traversa/core/Tree"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { dual, identity } from "effect/Function"
import { isIterable } from "effect/Predicate"
import type { Options } from "#seam/fibers"
import { checkOptions } from "../scheduler/perform.js"
import { requireIterable } from "../internal/arguments.js"
import { makeRegister } from "../internal/register.js"
import { escape, preview } from "../internal/text.js"
import { Steps } from "./internal/steps.js"

/**
 * How `foldGraph` finds its way through a graph, and how it runs the effects.
 *
 * @category models
 */
export interface GraphOptions<in out A, out K = A> extends Options {
  /** The nodes that must be done before this one. It is called once for each node. */
  readonly dependencies: (node: A) => Iterable<A>
  /** Nodes with `Equal` keys are one node. By default a node is its own key. */
  readonly key?: ((node: A) => K) | undefined
}

/**
 * Some nodes depend on themselves. `Dag.build` reports all cycles at once.
 *
 * @category errors
 */
export class CycleError<out K>
  extends /* @__PURE__ */ Data.TaggedError("CycleError")<{
    /** The keys around one cycle. Each depends on the next, and the last on the first. */
    readonly keys: ReadonlyArray<K>
    /** Shows the first twenty of them. */
    readonly message: string
  }> {}

interface Plan<A, K> {
  readonly steps: Steps<A>
  /** The key of each step. */
  readonly keys: Array<K>
}

/** A node on the path of the walk. */
interface PathNode<A, K> {
  readonly node: A
  readonly key: K
  /** The number of its key. */
  readonly number: number
  /** Its dependencies, and the steps of those that have been visited. */
  readonly wanted: ReadonlyArray<A>
  readonly needs: Array<number>
}

const onPath = -1

const name = (key: unknown): string => escape(preview(key))

const cycleError = <K>(keys: ReadonlyArray<K>): CycleError<K> => {
  const shown = keys.slice(0, 20).map(name)
  const ring = [...shown, ...(keys.length > shown.length ? [`… ${keys.length - shown.length} more`] : []), shown[0]]
  return new CycleError({ keys, message: `IO.foldGraph: these nodes depend on themselves: ${ring.join(" → ")}` })
}

/** Walks the graph depth first, which puts every node after its dependencies or else meets a cycle. */
const plan = <A, K>(
  nodes: ReadonlyArray<A>,
  dependencies: (node: A) => Iterable<A>,
  keyOf: (node: A) => K
): Plan<A, K> | CycleError<K> => {
  const steps = new Steps<A>()
  const keys: Array<K> = []
  const numberOf = makeRegister()
  /** By the number of a key: its step, or `onPath` while it has none. */
  const stepOf: Array<number> = []
  // The walk starts at a node that stands for the input, and is never run.
  const path: Array<PathNode<A, K>> = [
    { node: undefined as A, key: undefined as K, number: -1, wanted: nodes, needs: [] }
  ]
  for (;;) {
    const visit = path[path.length - 1]!
    if (visit.needs.length === visit.wanted.length) {
      path.pop()
      if (path.length === 0) return { steps, keys }
      const step = steps.add(visit.node, visit.needs)
      stepOf[visit.number] = step
      keys.push(visit.key)
      path[path.length - 1]!.needs.push(step)
      continue
    }
    const node = visit.wanted[visit.needs.length] as A
    const key = keyOf(node)
    const number = numberOf(key)
    if (number === stepOf.length) {
      if (path.length > defaultLimits.maxDepth) {
        throw new RangeError(
          `IO.foldGraph: a chain of dependencies is longer than ${defaultLimits.maxDepth}. If a node can come back as a new object, set key`
        )
      }
      stepOf.push(onPath)
      const wanted = dependencies(node)
      if (typeof wanted !== "string" && !isIterable(wanted)) {
        const whose = path.length > 1 ? `, which ${name(visit.key)} depends on` : ""
        throw new TypeError(
          `IO.foldGraph: dependencies must give an iterable, but gave ${name(wanted)} for ${name(key)}${whose}`
        )
      }
      path.push({ node, key, number, wanted: Array.from(wanted), needs: [] })
    } else if (stepOf[number] !== onPath) {
      visit.needs.push(stepOf[number]!)
    } else {
      const cycle = path.slice(path.findIndex((earlier) => earlier.number === number))
      return cycleError(cycle.map((onCycle) => onCycle.key))
    }
  }
}

/**
 * Runs an effect once for each of the nodes and for all that they depend on, as soon as the node's dependencies are
 * done. `f` gets their results in the order of `dependencies`. A node that is waiting takes up none of the
 * `concurrency`. The result maps each key to its result, with every node after its dependencies. A cycle fails before
 * any effect runs.
 *
 * The result is a native `Map`, which finds an object key only by reference, and not by `Equal`. If you have all the
 * nodes at hand, `Dag.build` and `scanDag` look keys up by `Equal`, and can go on after a failure.
 *
 * Results have the type of the nodes unless `dependencyResults` is annotated or left out.
 *
 * @example
 * ```ts
 * const needs: Record<string, Array<string>> = { app: ["ui", "lib"], ui: ["lib"], lib: [] }
 * const built = IO.foldGraph(["app"], (name, parts) => Effect.succeed(`${name}(${parts.join()})`), {
 *   dependencies: (name) => needs[name],
 *   concurrency: 4
 * })
 * assert.deepStrictEqual((await Effect.runPromise(built)).get("app"), "app(ui(lib()),lib())")
 * ```
 *
 * @category graphs
 */
export const foldGraph: {
  <A, K = A, B = A, E = never, R = never>(
    f: (node: A, dependencyResults: Array<B>) => Effect.Effect<B, E, R>,
    options: GraphOptions<A, K>
  ): (nodes: Iterable<A>) => Effect.Effect<Map<K, B>, E | CycleError<K>, R>
  <A, K = A, B = A, E = never, R = never>(
    nodes: Iterable<A>,
    f: (node: A, dependencyResults: Array<B>) => Effect.Effect<B, E, R>,
    options: GraphOptions<A, K>
  ): Effect.Effect<Map<K, B>, E | CycleError<K>, R>
} = /* @__PURE__ */ dual(
  3,
  <A, K, B, E, R>(
    input: Iterable<A>,
    f: (node: A, dependencyResults: Array<B>) => Effect.Effect<B, E, R>,
    options: GraphOptions<A, K>
  ) => {
    if (typeof options?.dependencies !== "function") {
      throw new TypeError(
        `IO.foldGraph: the option dependencies must be a function, got ${preview(options?.dependencies)}`
      )
    }
    const { dependencies, key = identity as (node: A) => K } = checkOptions("IO.foldGraph", options)
    const nodes = Array.from(requireIterable("IO.foldGraph", "nodes", input))
    return Effect.suspend((): Effect.Effect<Map<K, B>, E | CycleError<K>, R> => {
      const planned = plan(nodes, dependencies, key)
      if ("_tag" in planned) return Effect.fail(planned)
      return Effect.map(planned.steps.fold(f, options), (results) => {
        const byKey = new Map<K, B>()
        planned.keys.forEach((key, step) => byKey.set(key, results[step] as B))
        return byKey
      })
    })
  }
)
