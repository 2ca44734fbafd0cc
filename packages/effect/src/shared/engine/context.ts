import { dual, identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Applicative } from "#seam/typeclass"
import type { Opened } from "./container.js"

/** A run of elements to be sequenced. `FB` is a `B` in the context. */
export interface Job<A, FB, B, C> {
  readonly elements: Iterable<A>
  /** The key of each element, where it is not the index. It serves only to name an element in an error. */
  readonly keys?: ReadonlyArray<unknown> | undefined
  readonly f: (a: A, index: number) => FB
  /** Makes the result from the values. It keeps the array, so each call needs a new one. */
  readonly finish: (values: Array<B>) => C
  /** `finish` ignores the values, so they need not be kept, and the elements may be consumed. */
  readonly discard: boolean
}

export type Run<F extends TypeLambda> = <A, R, O, E, B, C>(
  job: Job<A, Kind<F, R, O, E, B>, B, C>
) => Kind<F, R, O, E, C>

/** All that the engine needs of a context. */
export interface Context<F extends TypeLambda> {
  readonly of: <A>(a: A) => Kind<F, unknown, never, never, A>
  readonly map: <R, O, E, A, B>(self: Kind<F, R, O, E, A>, f: (a: A) => B) => Kind<F, R, O, E, B>
  readonly run: Run<F>
  /**
   * Is called with each value that is kept for later, and may never be run. The context of promises uses it to mark them
   * as handled, so that one which rejects meanwhile does not end the process.
   */
  readonly observe?: (<T>(value: T) => T) | undefined
}

/** The engine drops the types of elements. The public signatures state them, container by container. */
export type AnyFunction = (a: never, key: never) => unknown

/** Runs `f` for each element of an opened container in a context, and gives the values to `finish`. */
export const traverse = (
  run: (job: never) => unknown,
  { elements, keys, refill }: Opened,
  f: AnyFunction,
  finish: (values: Array<never>) => unknown = refill,
  discard = false
): unknown => {
  const visit = keys === undefined || f === identity ? f : (a: never, index: number) => f(a, keys[index] as never)
  return run({ elements, keys, f: visit, finish, discard } as never)
}

/**
 * The key under which our instances keep their context. It is a registered symbol, so that another installed copy of the
 * package finds the context too. If `Job` ever changes in a way that an older copy would misread, raise the number, so that an older copy does not.
 */
const ContextId = Symbol.for("@traversa/effect/Context/1")

/** The context behind one of our own instances. A copy of an instance, which may override a member, has none. */
export const ownContext = <F extends TypeLambda>(F: Applicative<F>): Context<F> | undefined => {
  const own = (F as { readonly [ContextId]?: { readonly instance: unknown; readonly context: Context<F> } })[ContextId]
  return own?.instance === F ? own.context : undefined
}

export const toApplicative = <F extends TypeLambda>(context: Context<F>): Applicative<F> => {
  const all = (elements: Iterable<unknown>): unknown => traverse(context.run, { elements, refill: identity }, identity)
  // `productAll` serves for all three products; only their types differ.
  const instance = {
    of: context.of,
    map: dual(2, context.map),
    imap: dual(3, (self: never, to: never, _from: unknown) => context.map(self, to)),
    product: (self: unknown, that: unknown) => all([self, that]),
    productMany: (self: unknown, rest: Iterable<unknown>) => all(prepend(self, rest)),
    productAll: all
  } as unknown as Applicative<F>
  return Object.defineProperty(instance, ContextId, { value: { instance, context } })
}

const prepend = <A>(first: A, rest: Iterable<A>): Iterable<A> =>
  Array.isArray(rest) ? [first, ...(rest as Array<A>)] : prependLazily(first, rest)

function* prependLazily<A>(first: A, rest: Iterable<A>): Generator<A> {
  yield first
  yield* rest
}
