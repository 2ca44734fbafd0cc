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
 * The most parts that one call of `productAll` is given. If an instance derives `productAll` from `product`, it takes
 * quadratic time, and in a context of functions a stack frame for each part. The laws allow regrouping, so a long input
 * is combined as groups of groups.
 */
const fanOut = 128

/**
 * Whether the instance is one of `Effect`s. Those get the whole input in one call, because a bound on concurrency or a
 * batch of requests would otherwise hold for each group by itself. On Effect 3 `Some` and `Right` have that brand too.
 */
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
      // A group gives a rope where an element gives a `B`. The instance never looks at values, so it cannot tell.
      return F.map(F.productAll({ [Symbol.iterator]: parts }), (values) => new Rope(values) as B)
    }

    // An empty input goes through `of`, because some instances get `productAll([])` wrong.
    const nothing = F.of(new Rope([]))
    const single = mustSeeAll(nothing) ? Infinity : fanOut
    // The length is not known beforehand. So the first elements are parts by themselves, and each later part is a group
    // as long as all that came before it.
    const whole = source.has(0) ? group(0, Infinity, (index) => (index < single ? 1 : index)) : (nothing as Part)
    return F.map(whole, (rope) => finish((rope as Rope).flatten()))
  }
})

/** The context behind any `Applicative`, ours or not. */
export const contextOf = <F extends TypeLambda>(F: Applicative<F>): Context<F> => ownContext(F) ?? foreign(F)
