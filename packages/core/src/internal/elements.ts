import type { Option, Some } from "effect/Option"

/**
 * An iterable, or an `Option`, which is no element or one.
 *
 * @category models
 */
export type Elements<A> = [A, 0] extends [unknown, 1]
  ? // This branch is never taken, but TypeScript infers `A` from it. From `Option<A>` it would also infer through the
    // iterator that an option has for `yield*`, and get `any` for an iterable that has no other member.
    Pick<Some<A>, "_tag" | "value"> & Iterable<NoInfer<A>>
  : Iterable<A> | Option<NoInfer<A>>

const isBranded = (self: object, name: string): boolean =>
  Symbol.for(`effect/${name}`) in self || `~effect/${name}` in self

/** The iterator of an `Option` exists for `yield*`, and gives the option itself. So every loop gets its source from this. */
export const elementsOf = <A>(self: Elements<A>): Iterable<A> => {
  // Reading one member is all that any other iterable pays.
  const tag = (self as { readonly _tag?: unknown } | undefined)?._tag
  if (tag === undefined) return self as Iterable<A>
  if (isBranded(self, "Option")) return tag === "Some" ? [(self as { readonly value: A }).value] : []
  if (isBranded(self, "Either") || isBranded(self, "Result")) {
    throw new TypeError("Expected an iterable or an Option, got a result; make an Option of its value first")
  }
  return self as Iterable<A>
}
