import type { Option } from "effect/Option"

/**
 * An iterable, or an `Option`, which is no element or one.
 *
 * @category models
 */
export type Elements<A> = Iterable<A> | Option<A>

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
