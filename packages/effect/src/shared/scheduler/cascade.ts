import type { Effect } from "effect/Effect"
import type { Options } from "#seam/fibers"
import { Heap } from "./internal/heap.js"
import { PooledQueue } from "./internal/pooledQueue.js"
import { perform } from "./perform.js"
import type { Pools, Work } from "./work.js"

export interface Cascade<Task, B, E, R> extends Pick<Work<Task, B, E, R>, "compare" | "run"> {
  readonly first: ReadonlyArray<Task>
  /** Records a result, and gives the tasks that it has made ready. */
  readonly unlock: (task: Task, result: B) => ReadonlyArray<Task>
  /** Which of two ready tasks starts first. Without it, the one that was made ready last does. */
  readonly goesBefore?: ((self: Task, that: Task) => boolean) | undefined
  /** Limits how many tasks of each pool run at once. */
  readonly pools?: Pools<Task> | undefined
}

/**
 * Runs tasks that unlock others, from one stack for the whole tree or graph. So the bound on concurrency is that of the
 * whole, a slow task holds up only what depends on it, and a sequential run is depth first.
 */
export const cascade = <Task, B, E, R>(
  { compare, first, goesBefore, pools, run, unlock }: Cascade<Task, B, E, R>,
  options: Options | undefined
): Effect<void, E, R> => {
  const queue = goesBefore === undefined ? new Array<Task>() : new Heap(goesBefore)
  const pooled = pools && new PooledQueue(queue, pools, goesBefore ?? ((a, b) => compare(a, b) < 0))
  const ready = pooled ?? queue
  const add = (tasks: ReadonlyArray<Task>): void => {
    for (let i = tasks.length - 1; i >= 0; i--) queue.push(tasks[i] as Task)
  }
  const complete = (task: Task, result: B): void => {
    add(unlock(task, result))
    pooled?.release(task)
  }
  add(first)
  return perform({ kind: "cascade", take: () => ready.pop(), run, complete, compare }, options)
}
