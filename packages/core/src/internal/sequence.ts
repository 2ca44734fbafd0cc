/** Iterables that are no container, as `Seq` and the walks of a tree give. */

import { NodeInspectSymbol } from "effect/Inspectable"

declare const PlainId: unique symbol

/**
 * An iterable that is known to be no map, tree or other container, so a traversal gives an array for it. Any iterable
 * can be assigned to the type, but only `Seq.fromIterable` makes that true of it.
 */
export interface Seq<out A> extends Iterable<A> {
  readonly [PlainId]?: never
}

/** Prints as what it is. Its elements are not shown, since walking it could be endless or use it up. */
export abstract class Sequence<A> implements Iterable<A> {
  abstract [Symbol.iterator](): Iterator<A>

  /** Calls `visit` on every element, which can be quicker than asking for each. */
  drain(visit: (a: A) => void): void {
    for (const a of this) visit(a)
  }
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

/** Calls `visit` on every element, in the quickest way that the iterable has. */
export const drain = <A>(self: Iterable<A>, visit: (a: A) => void): void => {
  if (self instanceof Sequence) (self as Sequence<A>).drain(visit)
  else if (Array.isArray(self)) for (let i = 0; i < self.length; i++) visit(self[i] as A)
  else for (const a of self) visit(a)
}
