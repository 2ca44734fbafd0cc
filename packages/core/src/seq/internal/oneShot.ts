/** Registered, so that a pipeline from another installed copy of the package can be asked too. */
export const OneShot: unique symbol = Symbol.for("@traversa/core/Seq/oneShot")

/** Whether an iterable is seen to be used up by walking it. */
export const isOneShot = (self: Iterable<unknown>): boolean =>
  (self as { readonly [OneShot]?: boolean })[OneShot] ?? typeof (self as Partial<Iterator<unknown>>).next === "function"
