import * as Tree from "@traversa/core/Tree"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import { checkOptions, type Options, perform } from "../engine/scheduler.js"

/**
 * Runs tasks that unlock others, from one stack for the whole tree. So the bound on concurrency is the tree's, a slow
 * node holds up only what depends on it, and a sequential run is depth first.
 */
const cascade = <Task, B, E, R>(
  first: ReadonlyArray<Task>,
  run: (task: Task) => Effect.Effect<B, E, R>,
  unlock: (task: Task, result: B) => ReadonlyArray<Task>,
  options: Options | undefined
): Effect.Effect<void, E, R> => {
  const ready = first.slice().reverse()
  const complete = (task: Task, result: B): void => {
    const next = unlock(task, result)
    for (let i = next.length - 1; i >= 0; i--) ready.push(next[i] as Task)
  }
  return perform({ available: () => ready.length, take: () => ready.pop(), run, complete }, options)
}

/**
 * `Tree.unfold` with an effect that finds the children of a value. `concurrency` bounds the whole tree; with `batching`
 * each level is one batch.
 *
 * @example
 * ```ts
 * const halves = IO.unfoldTree(4, (n) => Effect.succeed(n > 1 ? [n / 2, n / 2] : []), { concurrency: 4 })
 * assert.deepStrictEqual(Tree.toLispString(await Effect.runPromise(halves)), "(4 (2 1 1) (2 1 1))")
 * ```
 */
export const unfoldTree: {
  <A, E, R>(
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: Options
  ): (seed: A) => Effect.Effect<Tree.Node<A>, E, R>
  <A, E, R>(
    seed: A,
    descend: (value: A) => Effect.Effect<Iterable<A>, E, R>,
    options?: Options
  ): Effect.Effect<Tree.Node<A>, E, R>
} = dual(
  (args) => typeof args[1] === "function",
  <A, E, R>(seed: A, descend: (value: A) => Effect.Effect<Iterable<A>, E, R>, options?: Options) => {
    checkOptions("IO.unfoldTree", options)
    interface Task {
      readonly value: A
      children: ReadonlyArray<Task>
    }
    const taskOf = (value: A): Task => ({ value, children: [] })
    return Effect.suspend(() => {
      const root = taskOf(seed)
      return Effect.map(
        cascade(
          [root],
          (task) => descend(task.value),
          (task, values) => (task.children = Array.from(values, taskOf)),
          options
        ),
        () =>
          Tree.map(
            Tree.unfold(root, (task) => task.children),
            (task) => task.value
          )
      )
    })
  }
)

/**
 * `Tree.fold` with an effect: a node's runs when those of its children are done. `concurrency` bounds the whole tree.
 */
export const foldTree: {
  <A, B = A, E = never, R = never>(
    f: (value: A, childResults: Array<B>) => Effect.Effect<B, E, R>,
    options?: Options
  ): (self: Tree.Node<A>) => Effect.Effect<B, E, R>
  <A, B = A, E = never, R = never>(
    self: Tree.Node<A>,
    f: (value: A, childResults: Array<B>) => Effect.Effect<B, E, R>,
    options?: Options
  ): Effect.Effect<B, E, R>
} = dual(
  (args) => Tree.isTree(args[0]),
  <A, B, E, R>(
    self: Tree.Node<A>,
    f: (value: A, childResults: Array<B>) => Effect.Effect<B, E, R>,
    options?: Options
  ) => {
    checkOptions("IO.foldTree", options)
    if (Tree.isEmpty<A>(self)) throw new RangeError("IO.foldTree: the tree is empty")
    interface Task {
      readonly value: A
      readonly children: ReadonlyArray<Task>
      waiting: number
      parent: Task | undefined
      result: B | undefined
    }
    return Effect.suspend(() => {
      const leaves: Array<Task> = []
      const root = Tree.fold(self, (value, children: Array<Task>) => {
        const task: Task = { value, children, waiting: children.length, parent: undefined, result: undefined }
        for (const child of children) child.parent = task
        if (children.length === 0) leaves.push(task)
        return task
      })
      const run = (task: Task): Effect.Effect<B, E, R> =>
        f(
          task.value,
          task.children.map((child) => child.result as B)
        )
      const unlock = (task: Task, result: B): Array<Task> => {
        task.result = result
        return task.parent !== undefined && --task.parent.waiting === 0 ? [task.parent] : []
      }
      return Effect.map(cascade(leaves, run, unlock, options), () => root.result as B)
    })
  }
)

/** `Tree.scanDown` with an effect: a node's runs when its parent's is done. `concurrency` bounds the whole tree. */
export const scanTree: {
  <T extends Tree.Tree<any>, B, E, R>(
    initial: B,
    f: (parentResult: B, value: Tree.Value<T>) => Effect.Effect<B, E, R>,
    options?: Options
  ): (self: T) => Effect.Effect<Tree.With<T, B>, E, R>
  <T extends Tree.Tree<unknown>, B, E, R>(
    self: T,
    initial: B,
    f: (parentResult: B, value: Tree.Value<T>) => Effect.Effect<B, E, R>,
    options?: Options
  ): Effect.Effect<Tree.With<T, B>, E, R>
} = dual(
  (args) => typeof args[2] === "function",
  <A, B, E, R>(
    self: Tree.Tree<A>,
    initial: B,
    f: (parentResult: B, value: A) => Effect.Effect<B, E, R>,
    options?: Options
  ) => {
    checkOptions("IO.scanTree", options)
    interface Task {
      readonly node: Tree.Node<A>
      /** In pre-order. */
      readonly index: number
      readonly above: B
    }
    return Effect.suspend(() => {
      const results = new Array<B>(self.size)
      const unlock = ({ index, node }: Task, above: B): Array<Task> => {
        results[index] = above
        let end = index + 1
        return node.children.map((child) => ({ node: child, index: (end += child.size) - child.size, above }))
      }
      const first = Tree.isNode(self) ? [{ node: self, index: 0, above: initial }] : []
      return Effect.map(
        cascade(first, (task) => f(task.above, task.node.value), unlock, options),
        () => Tree.map(self, (_, index) => results[index] as B)
      )
    })
  }
)
