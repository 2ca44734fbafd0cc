import type { Dag } from "@traversa/core/Dag"
import type * as Effect from "effect/Effect"
import type { Options } from "#seam/fibers"

/**
 * How the nodes of a `Dag` are run. A node that waits for its dependencies takes up none of the `concurrency`.
 *
 * @category models
 */
export interface DagOptions<in A, out B = never, out Id = never> extends Options {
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
  /**
   * What an earlier run gave. A node keeps its result from there and does not run, if it was done, has the same dependencies
   * in the same order, is not in `changed`, and none of its dependencies runs.
   */
  readonly earlier?: Dag<B, Id> | undefined
  /** The ids of the nodes that have to run again. An id that neither this graph nor `earlier` has is a `RangeError`. */
  readonly changed?: Iterable<Id> | undefined
}

/**
 * How `settleDag` and `streamDag` run the nodes of a `Dag`.
 *
 * @category models
 */
export interface SettleOptions<in A, out R = never, out B = never, out Id = never> extends DagOptions<
  A,
  Settled<unknown, unknown, B, unknown>,
  Id
> {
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
