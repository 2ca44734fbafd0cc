import { defaultLimits } from "@traversa/core/Tree"
import * as Effect from "effect/Effect"
import { dual, identity } from "effect/Function"
import type { Options } from "#seam/fibers"
import { checkOptions } from "../engine/scheduler.js"
import { makeRegister } from "./internal/register.js"
import { addStep, runSteps, type Step } from "./internal/steps.js"

/** How `foldGraph` finds its way through a graph, and how it runs the effects. */
export interface GraphOptions<in out A, out K = A> extends Options {
  /** The nodes that must be done before this one. It is called once for each node. */
  readonly dependencies: (node: A) => Iterable<A>
  /** Nodes with `Equal` keys are one node. By default a node is its own key. */
  readonly key?: ((node: A) => K) | undefined
}

/** Some nodes depend on themselves. */
export interface CycleError<out K> {
  readonly _tag: "CycleError"
  /** The keys around one cycle. Each depends on the next, and the last on the first. */
  readonly keys: ReadonlyArray<K>
}

interface Plan<A, K, B> {
  readonly steps: Array<Step<A, B>>
  /** The key of each step. */
  readonly keys: Array<K>
}

/** Walks the graph depth first, which puts every node after its dependencies or else meets a cycle. */
const plan = <A, K, B>(
  nodes: ReadonlyArray<A>,
  dependencies: (node: A) => Iterable<A>,
  keyOf: (node: A) => K
): Plan<A, K, B> | CycleError<K> => {
  interface Visit {
    readonly node: A
    readonly key: K
    /** Its dependencies, and the steps of those that have been visited. */
    readonly wanted: ReadonlyArray<A>
    readonly needs: Array<Step<A, B>>
    step: Step<A, B> | undefined
  }
  const result: Plan<A, K, B> = { steps: [], keys: [] }
  const visits: Array<Visit> = []
  const numberOf = makeRegister()
  // The walk starts at a node that stands for the input, and is never run.
  const path: Array<Visit> = [{ node: undefined as A, key: undefined as K, wanted: nodes, needs: [], step: undefined }]
  for (;;) {
    const visit = path[path.length - 1]!
    if (visit.needs.length === visit.wanted.length) {
      path.pop()
      if (path.length === 0) return result
      visit.step = addStep(result.steps, visit.node, visit.needs)
      result.keys.push(visit.key)
      path[path.length - 1]!.needs.push(visit.step)
      continue
    }
    const node = visit.wanted[visit.needs.length] as A
    const key = keyOf(node)
    const known = visits[numberOf(key)]
    if (known === undefined) {
      if (path.length > defaultLimits.maxDepth) {
        throw new RangeError(
          `IO.foldGraph: a chain of dependencies is longer than ${defaultLimits.maxDepth}. If a node can come back as a new object, set key`
        )
      }
      const next: Visit = { node, key, wanted: Array.from(dependencies(node)), needs: [], step: undefined }
      visits.push(next)
      path.push(next)
    } else if (known.step !== undefined) {
      visit.needs.push(known.step)
    } else {
      return { _tag: "CycleError", keys: path.slice(path.indexOf(known)).map((onCycle) => onCycle.key) }
    }
  }
}

/**
 * Runs an effect once for each of the nodes and for all that they depend on, as soon as the node's dependencies are
 * done. `f` gets their results in the order of `dependencies`. A node that is waiting takes up none of the
 * `concurrency`. The result maps each key to its result, with every node after its dependencies. A cycle fails before
 * any effect runs.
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
    const { dependencies, key = identity as (node: A) => K } = checkOptions("IO.foldGraph", options)
    const nodes = Array.from(input)
    return Effect.suspend((): Effect.Effect<Map<K, B>, E | CycleError<K>, R> => {
      const planned = plan<A, K, B>(nodes, dependencies, key)
      if ("_tag" in planned) return Effect.fail(planned)
      return Effect.map(runSteps(planned.steps, f, options), () => {
        const results = new Map<K, B>()
        for (const { index, result } of planned.steps) results.set(planned.keys[index] as K, result as B)
        return results
      })
    })
  }
)
