import * as Effect from "effect/Effect"
import type { Kind, TypeLambda } from "effect/HKT"
import * as Option from "effect/Option"
import { yieldNow } from "#seam/effect"
import * as Result from "#seam/result"
import type { Applicative, Traversable } from "#seam/typeclass"
import * as Applicatives from "./applicatives.js"
import { requireBound } from "../internal/arguments.js"
import { preview } from "../internal/text.js"

/**
 * Tries a law on generated cases, which are the same on every run. It rejects with an `Error` that names the law and
 * the first case that breaks it. Give it to a test runner as the body of a test.
 *
 * @category models
 */
export type Law = () => Promise<void>

/**
 * What every set of laws takes.
 *
 * @category models
 */
export interface LawOptions<F extends TypeLambda> {
  /** Whether two values are the same. It may run them and give a promise. It may also assert, and give no boolean; it is then tried on values that differ, and must throw for some. */
  readonly equals: (
    self: Kind<F, any, any, any, unknown>,
    that: Kind<F, any, any, any, unknown>
  ) => boolean | void | PromiseLike<boolean | void>
  /** How many cases each law is tried on. The default is 100. */
  readonly runs?: number | undefined
}

/**
 * What `applicative` takes.
 *
 * @category models
 */
export interface ApplicativeOptions<F extends TypeLambda> extends LawOptions<F> {
  /** A value for each number from 0 to 20. Vary them: let some fail, or hold several results, if yours can. */
  readonly sample: (n: number) => Kind<F, any, any, any, number>
}

/**
 * What `traversable` takes.
 *
 * @category models
 */
export interface TraversableOptions<T extends TypeLambda> extends LawOptions<T> {
  /** A container of these numbers, of which there are up to seven, or of as many as it can hold. */
  readonly sample: (values: Array<number>) => Kind<T, any, any, any, number>
  /** The elements in the order in which they should be visited. Without it, any one order will do, but every number that the sample holds has to be an element. */
  readonly toArray?: ((self: Kind<T, any, any, any, number>) => Iterable<number>) | undefined
}

/** The laws hold for every type, so they are written for one in which a value is anything. */
interface Opaque extends TypeLambda {
  readonly type: unknown
}

/** The numbers of a case are those from 0 to 20. */
const numberOfValues = 21

/** Is given three numbers, and an array of more. */
type Property = (a: number, b: number, c: number, values: Array<number>) => unknown

type Equals = LawOptions<Opaque>["equals"]

/** Whether `equals` says no, or asserts and throws. */
const areDifferent = (equals: Equals, self: unknown, that: unknown): Promise<boolean> =>
  new Promise((resolve) => resolve(equals(self, that))).then(
    (verdict) => verdict === false,
    () => true
  )

/**
 * An `equals` that gives no boolean has to assert. One that does not, because it gives an effect that nobody runs or has
 * lost its `return`, would pass every instance. So it must throw for one of some pairs that differ.
 */
const checkedEquals = (caller: string, equals: Equals, differing: () => Array<readonly [unknown, unknown]>): Equals => {
  let asserts: Promise<boolean> | undefined
  return async (self, that) => {
    const verdict = await equals(self, that)
    if (typeof verdict === "boolean") return verdict
    asserts ??= Promise.all(differing().map((pair) => areDifferent(equals, ...pair))).then((throws) =>
      throws.includes(true)
    )
    if (await asserts) return true
    throw new TypeError(
      `${caller}: equals must give a boolean or assert, but gave ${preview(verdict)} and accepts values that differ`
    )
  }
}

const toLaws = <Name extends string>(
  caller: string,
  runs = 100,
  properties: Record<Name, Property>
): Record<Name, Law> => {
  requireBound(caller, "runs", runs)
  const toLaw = (name: string, property: Property) => async (): Promise<void> => {
    let seed = 1
    const next = (): number => {
      seed = (seed * 48_271) % 2_147_483_647
      return seed % numberOfValues
    }
    for (let run = 0; run < runs; run++) {
      const args: Parameters<Property> = [next(), next(), next(), Array.from({ length: run % 8 }, next)]
      const broken = `${caller}: "${name}" does not hold for ${JSON.stringify(args)}`
      const holds = await new Promise((resolve) => resolve(property(...args))).catch((cause: unknown) => {
        throw new Error(`${broken}: ${String(cause)}`, { cause })
      })
      if (holds === false) throw new Error(broken)
    }
  }
  const entries = Object.entries<Property>(properties).map(([name, property]) => [name, toLaw(name, property)])
  return Object.fromEntries(entries) as Record<Name, Law>
}

/**
 * The laws of `Applicative`, by name. `Traverse` regroups the products of a long input, and so relies on them.
 *
 * @example
 * ```ts
 * import * as Laws from "@traversa/effect/Laws"
 *
 * const sample = (n: number) => (n % 3 === 0 ? Option.none() : Option.some(n))
 * const laws = Laws.applicative(Applicatives.option, { sample, equals: assert.deepStrictEqual })
 * for (const law of Object.values(laws)) await law()
 * ```
 *
 * @category laws
 */
export const applicative = <F extends TypeLambda>(
  instance: Applicative<F>,
  options: ApplicativeOptions<F>
): Readonly<Record<string, Law>> => {
  const F = instance as unknown as Applicative<Opaque>
  const { equals: given, runs, sample } = options as unknown as ApplicativeOptions<Opaque>
  const equals = checkedEquals("Laws.applicative", given, () => [
    [F.of(0), F.of(1)],
    [sample(1), sample(2)],
    [F.of(0), sample(7)]
  ])
  const folded = (values: Array<number>): unknown =>
    values.reduce(
      (all, n) => F.map(F.product(all, sample(n)), ([before, last]: [Array<unknown>, unknown]) => [...before, last]),
      F.of([])
    )
  const flat = (self: unknown): unknown => F.map(self, (nested: Array<unknown>) => nested.flat())
  const exclaim = (value: unknown): string => `${String(value)}!`
  return toLaws("Laws.applicative", runs, {
    "map keeps identity": (a) =>
      equals(
        F.map(sample(a), (x) => x),
        sample(a)
      ),
    "map keeps composition": (a) => equals(F.map(F.map(sample(a), String), exclaim), F.map(exclaim)(sample(a))),
    "imap agrees with map": (a) => equals(F.imap(sample(a), exclaim, parseInt), F.map(sample(a), exclaim)),
    "of is the left identity of product": (a) =>
      equals(
        F.map(F.product(F.of(-1), sample(a)), ([, x]: Array<unknown>) => x),
        sample(a)
      ),
    "of is the right identity of product": (a) =>
      equals(
        F.map(F.product(sample(a), F.of(-1)), ([x]: Array<unknown>) => x),
        sample(a)
      ),
    "product is associative": (a, b, c) =>
      equals(
        flat(F.product(F.product(sample(a), sample(b)), sample(c))),
        flat(F.product(sample(a), F.product(sample(b), sample(c))))
      ),
    "productAll agrees with product": (_a, _b, _c, values) =>
      equals(F.productAll(values.map((n) => sample(n)).values()), folded(values)),
    "productMany agrees with product": (a, _b, _c, values) =>
      equals(F.productMany(sample(a), values.map((n) => sample(n)).values()), folded([a, ...values]))
  })
}

type Checked = Result.Result<ReadonlyArray<unknown>, ReadonlyArray<number>>

/**
 * The laws of `Traversable`, by name. The last two are Traversa's own: a traversal does no more after a failure, and
 * keeps a bound on concurrency. An instance from `Traversables.make` keeps those two by itself.
 *
 * @example
 * ```ts
 * import * as Laws from "@traversa/effect/Laws"
 *
 * const laws = Laws.traversable(Traversables.array, { sample: (values) => values, equals: assert.deepStrictEqual })
 * for (const law of Object.values(laws)) await law()
 * ```
 *
 * @category laws
 */
export const traversable = <T extends TypeLambda>(
  instance: Traversable<T>,
  options: TraversableOptions<T>
): Readonly<Record<string, Law>> => {
  const { equals: given, runs, sample, toArray } = options as unknown as TraversableOptions<Opaque>
  const equals = checkedEquals("Laws.traversable", given, () => [
    [sample([1]), sample([2])],
    [sample([]), sample([1, 2, 3])]
  ])
  const { array, compose, effect, identity, option, state, validation } = Applicatives
  const traverse = (F: unknown, self: unknown, f: (n: number) => unknown): unknown =>
    (instance as unknown as Traversable<Opaque>).traverse(F as Applicative<Opaque>)(self, f)
  const visit = (self: unknown): readonly [unknown, Array<number>] =>
    (
      traverse(state, self, (n) => (log: Array<number>) => [log.length, [...log, n]]) as (
        log: []
      ) => [unknown, Array<number>]
    )([])
  /** If another number in one place makes another container, but the traversal sees the same, it has missed that place. */
  const requireNoneMissed = async (values: Array<number>, seen: Array<number>): Promise<void> => {
    for (const place of values.keys()) {
      const others = values.map((n, i) => (i === place ? (n + 1) % numberOfValues : n))
      const isSeenAlike = String(visit(sample(others))[1]) === String(seen)
      if (!isSeenAlike || !(await areDifferent(given, sample(values), sample(others)))) continue
      const advice = "if that number is no element, give the option toArray"
      throw new Error(`the traversal does not visit the number at index ${place} of the sample; ${advice}`)
    }
  }
  const check = (n: number): Result.Result<number, [number]> => (n % 7 === 0 ? Result.fail([n]) : Result.succeed(n))
  const choose = (n: number): Array<number> => (n % 2 === 0 ? [n, -n - 1] : [n])
  return toLaws("Laws.traversable", runs, {
    identity: (_a, _b, _c, values) =>
      equals(
        traverse(identity, sample(values), (n) => n),
        sample(values)
      ),
    composition: async (_a, _b, _c, values) => {
      const inOne = traverse(compose(validation, array), sample(values), (n) => Result.map(check(n), choose)) as Checked
      const inTwo = Result.map(traverse(validation, sample(values), check) as Checked, (self) =>
        traverse(array, self, choose)
      ) as Checked
      if (inOne._tag !== inTwo._tag) return false
      if (inOne._tag === Result.failureTag) return String(Result.errorOf(inOne)) === String(Result.errorOf(inTwo))
      const [ours, theirs] = [Result.valueOf(inOne), Result.valueOf(inTwo)]
      const verdicts = await Promise.all(ours.map(async (self, i) => equals(self, theirs[i])))
      return ours.length === theirs.length && !verdicts.includes(false)
    },
    "visits each element once, in order": async (_a, _b, _c, values) => {
      const [numbered, seen] = visit(sample(values))
      if (String(visit(numbered)[1]) !== String(seen.map((_, i) => i))) return false
      if (toArray === undefined) return requireNoneMissed(values, seen)
      return String(seen) === String(Array.from(toArray(sample(values))))
    },
    "stops at the first failure": (_a, _b, _c, values) => {
      let calls = 0
      traverse(option, sample(values), () => {
        calls++
        return Option.none()
      })
      return calls <= 1
    },
    "keeps a bound on concurrency": async (_a, _b, _c, values) => {
      let [running, most] = [0, 0]
      const task = Effect.suspend(() => {
        most = Math.max(most, ++running)
        return Effect.map(yieldNow(), () => running--)
      })
      await Effect.runPromise(
        traverse(effect({ concurrency: 2 }), sample(values), () => task) as Effect.Effect<unknown>
      )
      return most <= 2
    }
  })
}
