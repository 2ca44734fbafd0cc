import { dual } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Applicative } from "#seam/typeclass"

/**
 * The three operations from which the rest of an `Applicative` follows.
 *
 * @category models
 */
export interface Essentials<F extends TypeLambda> extends Pick<Applicative<F>, "of" | "product"> {
  /** Transforms the value. Only the data-first form is needed. */
  readonly map: <R, O, E, A, B>(self: Kind<F, R, O, E, A>, f: (a: A) => B) => Kind<F, R, O, E, B>
}

/**
 * An `Applicative` from `of`, `map` and `product`. It pairs elements up by halves, so a long traversal is linear and
 * shallow. `product` cannot say that it has failed, so a traversal does not stop early unless you replace `productAll`
 * with one that stops reading.
 *
 * @example
 * ```ts
 * import type { TypeLambda } from "effect/HKT"
 *
 * type Priced<A> = { readonly value: A; readonly cost: number }
 * interface PricedTypeLambda extends TypeLambda {
 *   readonly type: Priced<this["Target"]>
 * }
 * const priced = Typeclass.makeApplicative<PricedTypeLambda>({
 *   of: (value) => ({ value, cost: 0 }),
 *   map: ({ cost, value }, f) => ({ value: f(value), cost }),
 *   product: (a, b) => ({ value: [a.value, b.value], cost: a.cost + b.cost })
 * })
 * assert.deepStrictEqual(Traverse.traverse(priced)([2, 3], (n) => ({ value: -n, cost: n })), { value: [-2, -3], cost: 5 })
 * ```
 *
 * @category constructors
 */
export const makeApplicative = <F extends TypeLambda>({ map, of, product }: Essentials<F>): Applicative<F> => {
  type Part = Kind<F, unknown, never, never, unknown>
  const productAll = (all: Iterable<Part>): unknown => {
    const parts = Array.from(all)
    const pairUp = (from: number, count: number): Part =>
      count === 1
        ? parts[from]!
        : (product(pairUp(from, count >> 1), pairUp(from + (count >> 1), count - (count >> 1))) as Part)
    return parts.length === 0 ? of([]) : map(pairUp(0, parts.length), (pairs) => flatten(pairs, parts.length, []))
  }
  // TypeScript cannot relate `Kind`s of an unknown `F`, so the derived members take their types from the interface.
  return {
    of,
    map: dual(2, map),
    imap: dual(3, (self: Part, to: (a: unknown) => unknown, _from: unknown) => map(self, to)),
    product,
    productMany: (self: Part, rest: Iterable<Part>) => productAll([self, ...rest]),
    productAll
  } as Applicative<F>
}

/** The count says how far the pairs nest, so a value that is itself a pair stays whole. */
const flatten = (pairs: unknown, count: number, into: Array<unknown>): Array<unknown> => {
  if (count === 1) {
    into.push(pairs)
    return into
  }
  const [left, right] = pairs as readonly [unknown, unknown]
  return flatten(right, count - (count >> 1), flatten(left, count >> 1, into))
}
