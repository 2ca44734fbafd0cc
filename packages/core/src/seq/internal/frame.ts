/** The state of the sources and stages of one walk through a pipeline. */

/** From a `step` stage: this element gives no output. */
export const skip: unique symbol = Symbol("skip")
/** From a `step` stage: no more input is wanted. */
export const stop: unique symbol = Symbol("stop")

/** More than any array has. `Infinity` would make V8 box the field of every frame. */
export const maxLength = 2 ** 31 - 1

type Kind = "source" | "map" | "filter" | "take" | "step" | "expand" | "zip" | "join"
type Callback = (value: never, index: never) => unknown

/**
 * A source or a stage of one walk. They share one class so that the loop in `Walk` sees a single shape. Elements lose
 * their types here; the functions in `stages.ts` put them back.
 */
export class Frame {
  /** Where its output goes. Without one it leaves the walk. */
  next: Frame | undefined = undefined
  /** What resumes when it has finished. Sources and stages stack up from the last stage to the newest source. */
  below: Frame | undefined = undefined
  index = 0
  limit = 0
  /** A source has one of these two. An array is read in place, which spares a result object for each element. */
  iterator: Iterator<unknown> | undefined = undefined
  array: ReadonlyArray<unknown> | undefined = undefined
  /** What a stage still has to give once its input has ended. */
  flush: (() => Iterable<unknown>) | undefined = undefined
  /** A `zip` reads its other side on a second stack, which ends in a `join`. The two point at each other. */
  partner: Frame | undefined = undefined
  /** Of a `zip`: the top of whichever of its two stacks is not running. */
  parked: Frame | undefined = undefined
  /** Of a `zip`: its other side until that is opened, and then the element that waits for a partner. */
  held: unknown = undefined

  constructor(
    readonly kind: Kind,
    readonly f?: Callback
  ) {}
}

/** Closes the iterators from `top` down to `bottom`, and those on the other stack of each `zip` between them. */
export const close = (top: Frame | undefined, bottom: Frame | undefined): void => {
  const stacks = [top]
  let failure: { readonly error: unknown } | undefined
  while (stacks.length > 0) {
    for (let frame = stacks.pop(); frame !== undefined && frame !== bottom; frame = frame.below) {
      const zip = frame.kind === "join" ? frame.partner! : frame
      if (zip.parked !== undefined) stacks.push(zip.parked)
      zip.parked = undefined
      try {
        frame.iterator?.return?.()
      } catch (error) {
        failure ??= { error }
      }
    }
  }
  if (failure !== undefined) throw failure.error
}
