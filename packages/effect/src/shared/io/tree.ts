import type { Forest } from "@traversa/core/Forest"
import * as Tree from "@traversa/core/Tree"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type { Error, Services, Success } from "#seam/effect"
import type { Options } from "#seam/fibers"
import { effect } from "../contexts/effect.js"
import { cascade } from "../scheduler/cascade.js"
import { forest } from "../engine/containers.js"
import * as engine from "../engine/context.js"
import { checkOptions } from "../scheduler/perform.js"
import { Steps } from "./internal/steps.js"

/**
 * `Tree.fold` with an effect: a node's runs when those of its children are done. `concurrency` bounds the whole tree.
 *
 * @category trees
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
} = /* @__PURE__ */ dual(
  (args) => Tree.isTree(args[0]),
  <A, B, E, R>(
    self: Tree.Node<A>,
    f: (value: A, childResults: Array<B>) => Effect.Effect<B, E, R>,
    options?: Options
  ) => {
    checkOptions("IO.foldTree", options)
    if (Tree.isEmpty<A>(self)) throw new RangeError("IO.foldTree: the tree is empty")
    return Effect.suspend(() => {
      const steps = new Steps<A>()
      const root = Tree.fold(self, (value, children: Array<number>) => steps.add(value, children))
      return Effect.map(steps.fold(f, options), (results) => results[root] as B)
    })
  }
)

/**
 * `Tree.scanDown` with an effect: a node's runs when its parent's is done. `concurrency` bounds the whole tree.
 *
 * @category trees
 */
export const scanTree: {
  <T extends Tree.Tree<any>, B, E, R>(
    initial: B,
    f: (parentResult: B, value: Tree.Value<T>) => Effect.Effect<B, E, R>,
    options?: Options
  ): (self: T) => Effect.Effect<Tree.With<T, B>, E, R>
  <T extends Tree.Tree<any>, B, E, R>(
    self: T,
    initial: B,
    f: (parentResult: B, value: Tree.Value<T>) => Effect.Effect<B, E, R>,
    options?: Options
  ): Effect.Effect<Tree.With<T, B>, E, R>
} = /* @__PURE__ */ dual(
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
      /** The position of the node in pre-order. */
      readonly index: number
      readonly above: B
    }
    return Effect.suspend(() => {
      const results = new Array<B>(self.size)
      const unlock = ({ index, node }: Task, above: B): Array<Task> => {
        results[index] = above
        let nextIndex = index + 1
        return node.children.map((child) => {
          const task = { node: child, index: nextIndex, above }
          nextIndex += child.size
          return task
        })
      }
      const first = Tree.isNode(self) ? [{ node: self, index: 0, above: initial }] : []
      return Effect.map(
        cascade(
          { first, run: (task) => f(task.above, task.node.value), unlock, compare: (a, b) => a.index - b.index },
          options
        ),
        () => Tree.map(self, (_, index) => results[index] as B)
      )
    })
  }
)

/**
 * Runs an effect for each value of several trees, and gives the same shapes back,
 * with one bound on concurrency for them all. `f` also gets the index of
 * the value in `Forest.values`.
 *
 * @example
 * ```ts
 * const doubled = IO.traverseForest([Tree.make(1, [Tree.of(2)]), Tree.of(3)], (n) => Effect.succeed(2 * n), { concurrency: 2 })
 * assert.deepStrictEqual([...Forest.values(await Effect.runPromise(doubled))], [2, 4, 6])
 * ```
 *
 * @category trees
 */
export const traverseForest: {
  <A, FB extends Effect.Effect<unknown, unknown, unknown>>(
    f: (value: A, index: number) => FB,
    options?: Options
  ): (self: Forest<A>) => Effect.Effect<Array<Tree.Node<Success<FB>>>, Error<FB>, Services<FB>>
  <A, FB extends Effect.Effect<unknown, unknown, unknown>>(
    self: Forest<A>,
    f: (value: A, index: number) => FB,
    options?: Options
  ): Effect.Effect<Array<Tree.Node<Success<FB>>>, Error<FB>, Services<FB>>
} = /* @__PURE__ */ dual(
  (args) => typeof args[0] !== "function",
  (self: Forest<unknown>, f: engine.AnyFunction, options?: Options) =>
    engine.traverse(effect(checkOptions("IO.traverseForest", options)).run, forest(self), f)
)
