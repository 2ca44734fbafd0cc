import type { Kind, TypeClass, TypeLambda } from "effect/HKT"

/**
 * A plain value, as an argument to a type class.
 *
 * @category models
 */
export interface IdentityTypeLambda extends TypeLambda {
  readonly type: this["Target"]
}

/**
 * An `F` whose values can change type, given the conversions both ways.
 *
 * @category models
 */
export interface Invariant<F extends TypeLambda> extends TypeClass<F> {
  /** Converts with `to`, or with `from` where the values are consumed. */
  readonly imap: {
    <A, B>(to: (a: A) => B, from: (b: B) => A): <R, O, E>(self: Kind<F, R, O, E, A>) => Kind<F, R, O, E, B>
    <R, O, E, A, B>(self: Kind<F, R, O, E, A>, to: (a: A) => B, from: (b: B) => A): Kind<F, R, O, E, B>
  }
}

/**
 * An `F` whose values can be transformed.
 *
 * @category models
 */
export interface Covariant<F extends TypeLambda> extends Invariant<F> {
  /** Mapping with two functions in turn is the same as mapping once with both. */
  readonly map: {
    <A, B>(f: (a: A) => B): <R, O, E>(self: Kind<F, R, O, E, A>) => Kind<F, R, O, E, B>
    <R, O, E, A, B>(self: Kind<F, R, O, E, A>, f: (a: A) => B): Kind<F, R, O, E, B>
  }
}

/**
 * An `F` that can hold any plain value.
 *
 * @category models
 */
export interface Of<F extends TypeLambda> extends TypeClass<F> {
  /** The value, with nothing else happening. */
  readonly of: <A>(a: A) => Kind<F, unknown, never, never, A>
}

/**
 * An `F` of which two or more make one.
 *
 * @category models
 */
export interface SemiProduct<F extends TypeLambda> extends Invariant<F> {
  /** Both values. How a series of products is grouped must not matter. */
  readonly product: <R1, O1, E1, A, R2, O2, E2, B>(
    self: Kind<F, R1, O1, E1, A>,
    that: Kind<F, R2, O2, E2, B>
  ) => Kind<F, R1 & R2, O1 | O2, E1 | E2, [A, B]>
  /** The values of one or more, in order. */
  readonly productMany: <R, O, E, A>(
    self: Kind<F, R, O, E, A>,
    rest: Iterable<Kind<F, R, O, E, A>>
  ) => Kind<F, R, O, E, [A, ...Array<A>]>
}

/**
 * An `F` of which any number make one.
 *
 * @category models
 */
export interface Product<F extends TypeLambda> extends SemiProduct<F>, Of<F> {
  /** The values in order, or `of([])` if there are none. */
  readonly productAll: <R, O, E, A>(all: Iterable<Kind<F, R, O, E, A>>) => Kind<F, R, O, E, Array<A>>
}

/**
 * An `Applicative` without `of` and `productAll`.
 *
 * @category models
 */
export interface SemiApplicative<F extends TypeLambda> extends SemiProduct<F>, Covariant<F> {}

/**
 * What a traversal needs of the type that its function returns.
 *
 * @category models
 */
export interface Applicative<F extends TypeLambda> extends SemiApplicative<F>, Product<F> {}

/**
 * A container that can be traversed with any `Applicative`.
 *
 * @category models
 */
export interface Traversable<T extends TypeLambda> extends TypeClass<T> {
  /** Runs `f` on each element in order, and gives the container of the values inside one `F`. */
  readonly traverse: <F extends TypeLambda>(
    F: Applicative<F>
  ) => {
    <A, R, O, E, B>(
      f: (a: A) => Kind<F, R, O, E, B>
    ): <TR, TO, TE>(self: Kind<T, TR, TO, TE, A>) => Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
    <TR, TO, TE, A, R, O, E, B>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => Kind<F, R, O, E, B>
    ): Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
  }
}

/**
 * A container that can be reduced to one value.
 *
 * @category models
 */
export interface Foldable<F extends TypeLambda> extends TypeClass<F> {
  /** Folds from the first element on. */
  readonly reduce: {
    <A, B>(initial: B, f: (b: B, a: A) => B): <R, O, E>(self: Kind<F, R, O, E, A>) => B
    <R, O, E, A, B>(self: Kind<F, R, O, E, A>, initial: B, f: (b: B, a: A) => B): B
  }
}

/**
 * An `F` in which one step can depend on the value of another.
 *
 * @category models
 */
export interface Monad<F extends TypeLambda> extends Covariant<F>, Of<F> {
  /** Continues with the `F` that `f` makes of each value. */
  readonly flatMap: {
    <A, R2, O2, E2, B>(
      f: (a: A) => Kind<F, R2, O2, E2, B>
    ): <R1, O1, E1>(self: Kind<F, R1, O1, E1, A>) => Kind<F, R1 & R2, O1 | O2, E1 | E2, B>
    <R1, O1, E1, A, R2, O2, E2, B>(
      self: Kind<F, R1, O1, E1, A>,
      f: (a: A) => Kind<F, R2, O2, E2, B>
    ): Kind<F, R1 & R2, O1 | O2, E1 | E2, B>
  }
}
