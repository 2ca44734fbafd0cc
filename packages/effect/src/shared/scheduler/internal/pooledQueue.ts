import type { Pools } from "../work.js"
import { Heap } from "./heap.js"

interface ReadyQueue<Task> {
  readonly push: (task: Task) => unknown
  readonly pop: () => Task | undefined
}

interface Pool<Task> {
  /** How many more of its tasks may run now. */
  free: number
  /** Its tasks that were next in the queue while it was full. */
  readonly parked: Heap<Task>
}

/**
 * Gives the next ready task whose pool has room. One whose pool is full is set aside, so that it holds up no other. Each
 * place that is freed brings back just one, so a task costs logarithmic time however many wait for its pool.
 */
export class PooledQueue<Task> {
  private readonly pools = new Map<string | undefined, Pool<Task>>()
  private readonly poolOf: Pools<Task>["poolOf"]

  constructor(
    private readonly ready: ReadyQueue<Task>,
    { poolOf, sizes }: Pools<Task>,
    goesBefore: (self: Task, that: Task) => boolean
  ) {
    this.poolOf = poolOf
    for (const [name, free] of sizes) this.pools.set(name, { free, parked: new Heap(goesBefore) })
  }

  /** The task keeps a place in its pool until it is released. */
  pop(): Task | undefined {
    for (let task = this.ready.pop(); task !== undefined; task = this.ready.pop()) {
      const pool = this.pools.get(this.poolOf(task))
      if (pool === undefined) return task
      if (pool.free > 0) {
        pool.free--
        return task
      }
      pool.parked.push(task)
    }
    return undefined
  }

  release(task: Task): void {
    const pool = this.pools.get(this.poolOf(task))
    if (pool === undefined) return
    pool.free++
    const next = pool.parked.pop()
    if (next !== undefined) this.ready.push(next)
  }
}
