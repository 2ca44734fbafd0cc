/** Iterables that are no container, as `Seq` and the walks of a tree give. */

import { NodeInspectSymbol } from "effect/Inspectable"
import { type Elements, elementsOf } from "./elements.js"

declare const PlainId: unique symbol

/**
 * An iterable that is known to be no map, tree or other container, so a traversal gives an array for it. Any iterable
 * can be assigned to the type, but only `Seq.fromIterable` makes that true of it.
 *
 * @category models
 */
export interface Seq<out A> extends Iterable<A> {
  readonly [PlainId]?: never
}

/** Prints as what it is. Its elements are not shown, since walking it could be endless or use it up. */
export abstract class Sequence<A> implements Iterable<A> {
  abstract [Symbol.iterator](): Iterator<A>

  toJSON(): unknown {
    return { _id: "Seq" }
  }
  toString(): string {
    return "Seq(not walked; Seq.toArray gives its elements)"
  }
  [NodeInspectSymbol](): unknown {
    return this.toString()
  }
}

export class Generated<A> extends Sequence<A> {
  constructor(private readonly start: () => Iterator<A>) {
    super()
  }

  [Symbol.iterator](): Iterator<A> {
    return this.start()
  }
}

export type Step<A, B> = (accumulator: B, a: A, index: number) => B

/** The method of an iterable that can fold its elements more quickly than it can be asked for each. */
export const Fold: unique symbol = Symbol("fold")

/** Folds from the left, in the quickest way that the iterable has. */
export const fold = <A, B>(
  self: Elements<A> & { readonly [Fold]?: (initial: B, f: Step<A, B>) => B },
  accumulator: B,
  f: Step<A, B>
): B => {
  if (self[Fold] !== undefined) return self[Fold](accumulator, f)
  let index = 0
  if (Array.isArray(self)) for (; index < self.length; index++) accumulator = f(accumulator, self[index] as A, index)
  else for (const a of elementsOf<A>(self)) accumulator = f(accumulator, a, index++)
  return accumulator
}

/** The method of an iterable that can copy its elements more quickly than it can fold them, or else gives `undefined`. */
export const Copy: unique symbol = Symbol("copy")

const push = <A>(values: Array<A>, a: A): Array<A> => {
  values.push(a)
  return values
}

/** Makes a new array, in the quickest way that the iterable has. */
export const collect = <A>(
  self: Elements<A> & {
    readonly [Fold]?: (initial: Array<A>, f: Step<A, Array<A>>) => Array<A>
    readonly [Copy]?: () => Array<A> | undefined
  }
): Array<A> => self[Copy]?.() ?? self[Fold]?.([], push) ?? [...elementsOf<A>(self)]
