import { constFalse, dual } from "effect/Function"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import { type Elements, elementsOf } from "../internal/elements.js"

/**
 * The parts of a reduction of `A`s to an `R`, through a state `S`.
 *
 * @category models
 */
export interface Definition<in A, out R, in out S> {
  /** A new state that has seen nothing. */
  readonly start: () => S
  /** Adds an element. It may change `state` and return it. */
  readonly step: (state: S, a: A) => S
  /**
   * Adds the elements that `right` has seen. Associative. It may change `left`, but neither changes nor keeps `right`.
   */
  readonly merge: (left: S, right: S) => S
  /** The result. The state is not used after it. */
  readonly finish: (state: S) => R
  /** Whether no further element can change the result. A state that is done is not stepped. */
  readonly isDone?: ((state: S) => boolean) | undefined
  /**
   * Looks at a state that `combine` is given, which may have come from another process. If it is not one of this
   * collector's, or is not whole, this says why, in words that go on from "part 3 ".
   */
  readonly checkPart?: ((part: unknown) => string | undefined) | undefined
}

declare const StateTypeId: unique symbol

/**
 * The progress of a collector, which only that collector can read. The built-in ones keep plain data, so a state can
 * be posted to another thread if its elements and keys can.
 *
 * @category models
 */
export interface State {
  readonly [StateTypeId]: never
}

/**
 * A reduction of `A`s to an `R`. It holds no state itself, so one value serves any number of runs.
 *
 * @category models
 */
export interface Collector<in A, out R> extends Definition<A, R, State>, Pipeable {
  /** Whether no further element can change the result. */
  readonly isDone: (state: State) => boolean
}

/**
 * A collector from its parts.
 *
 * @example
 * ```ts
 * const longest = Collector.make({
 *   start: () => 0,
 *   step: (max, word: string) => Math.max(max, word.length),
 *   merge: (left, right) => Math.max(left, right),
 *   finish: (max) => max
 * })
 * assert.deepStrictEqual(Collector.collect(["a", "abc"], longest), 3)
 * ```
 *
 * @category constructors
 */
export const make = <S, A, R>(definition: Definition<A, R, S>): Collector<A, R> => {
  // TypeScript has no existential types: the cast hides `S`.
  const {
    checkPart,
    finish,
    isDone = constFalse,
    merge,
    start,
    step
  } = definition as unknown as Definition<A, R, State>
  return {
    start,
    step,
    merge,
    finish,
    isDone,
    checkPart,
    pipe() {
      return pipeArguments(this, arguments)
    }
  }
}

/**
 * Reduces one part of an input, to be passed to `combine`. It stops reading when the collector is done. In a fiber, use
 * `Collectors.partial`, which gives way to others.
 *
 * @category running
 */
export const partial: {
  <A, R>(collector: Collector<A, R>): (self: Elements<A>) => State
  <A, R>(self: Elements<A>, collector: Collector<A, R>): State
} = /* @__PURE__ */ dual(2, <A, R>(self: Iterable<A>, { isDone, start, step }: Collector<A, R>): State => {
  let state = start()
  if (isDone(state)) return state
  if (Array.isArray(self)) {
    // Most collectors are never done, and asking after each element would cost as much as most steps do.
    const mayEnd = isDone !== constFalse
    for (let index = 0; index < self.length; index++) {
      state = step(state, self[index] as A)
      if (mayEnd && isDone(state)) break
    }
    return state
  }
  for (const a of elementsOf(self)) {
    state = step(state, a)
    if (isDone(state)) break
  }
  return state
})

/**
 * Merges partial results in order and finishes, as if their parts had been one input. It leaves them unchanged. A
 * part of another kind of collector, or one that has visibly lost something on its way here, is a `TypeError`.
 *
 * @example
 * ```ts
 * const mean = Collector.averaging()
 * const parts = [Collector.partial([1, 2], mean), Collector.partial([6], mean)]
 * assert.deepStrictEqual(Collector.combine(parts, mean), Option.some(3))
 * ```
 *
 * @category running
 */
export const combine: {
  <A, R>(collector: Collector<A, R>): (partials: Iterable<State>) => R
  <A, R>(partials: Iterable<State>, collector: Collector<A, R>): R
} = /* @__PURE__ */ dual(2, <A, R>(partials: Iterable<State>, collector: Collector<A, R>): R => {
  let index = 0
  const step = (state: State, part: State): State => {
    const problem = collector.checkPart?.(part)
    if (problem !== undefined) throw new TypeError(`Collector.combine: part ${index} ${problem}`)
    index++
    return collector.merge(state, part)
  }
  return collect(partials, make({ ...collector, step }))
})

/**
 * Runs a collector. It stops reading, and closes the iterator, when the collector is done.
 *
 * @category running
 */
export const collect: {
  <A, R>(collector: Collector<A, R>): (self: Elements<A>) => R
  <A = any, R = unknown>(self: Elements<A>, collector: Collector<NoInfer<A>, R>): R
} = /* @__PURE__ */ dual(2, <A, R>(self: Iterable<A>, collector: Collector<A, R>): R =>
  collector.finish(partial(self, collector))
)
