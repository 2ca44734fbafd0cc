import type { Kind, TypeLambda } from "effect/HKT"
import { hasProperty, isTagged } from "effect/Predicate"
import { brand } from "#seam/containers"
import type { Applicative } from "#seam/typeclass"
import { type Context, type Job, ownContext } from "./context.js"
import { Replay, results } from "./replay.js"

/** Groups of values, to be flattened once at the end. They nest a few levels deep at most. */
class Rope {
  constructor(private readonly parts: ReadonlyArray<unknown>) {}

  flatten<B>(into: Array<B> = []): Array<B> {
    for (const part of this.parts) {
      if (part instanceof Rope) part.flatten(into)
      else into.push(part as B)
    }
    return into
  }
}

/**
 * A `productAll` derived from `product` is quadratic, and in a context of functions as deep as its input is long. The
 * laws allow regrouping, so it gets about this many parts at a time.
 */
const fanOut = 128

/** An `Effect`'s instance may bound concurrency or batch requests, and each would hold for one group only. */
const mustSeeAll = (sample: unknown): boolean =>
  hasProperty(sample, brand("Effect")) && !isTagged(sample, "Some") && !isTagged(sample, "Right")

const foreign = <F extends TypeLambda>(F: Applicative<F>): Context<F> => ({
  of: F.of,
  map: (self, f) => F.map(self, f),
  run: <A, R, O, E, B, C>({ elements, f, finish }: Job<A, Kind<F, R, O, E, B>, B, C>) => {
    type Part = Kind<F, R, O, E, B>
    const source = new Replay(elements)
    const resultAt = results(source, f)

    // Parts are made on demand, so a `productAll` that stops at a failure stops `f` too.
    const group = (start: number, end: number, spanAt: (index: number) => number): Part => {
      const made: Array<Part> = []
      function* parts(): Iterator<Part> {
        let index = start
        try {
          for (let count = 0; index < end && source.has(index); count++) {
            const [from, span] = [index, spanAt(index)]
            if (count === made.length) {
              made.push(span === 1 ? resultAt(from) : group(from, from + span, () => Math.ceil(span / fanOut)))
            }
            yield made[count] as Part
            index += span
          }
          index = end
        } finally {
          if (index < end) source.close()
        }
      }
      // A rope of `B`s stands in for a `B` until the end.
      return F.map(F.productAll({ [Symbol.iterator]: parts }), (values) => new Rope(values) as B)
    }

    // Some instances get `productAll([])` wrong, and `of` cannot be.
    const nothing = F.of(new Rope([]))
    const single = mustSeeAll(nothing) ? Infinity : fanOut
    const whole = source.has(0) ? group(0, Infinity, (index) => (index < single ? 1 : index)) : (nothing as Part)
    return F.map(whole, (rope) => finish((rope as Rope).flatten()))
  }
})

/** The context behind any `Applicative`, ours or not. */
export const contextOf = <F extends TypeLambda>(F: Applicative<F>): Context<F> => ownContext(F) ?? foreign(F)
