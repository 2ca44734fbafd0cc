import { dual, type LazyArg } from "effect/Function"
import * as Option from "effect/Option"
import { variadic } from "../internal/variadic.js"
import { filterMap, type Seq } from "../Seq.js"

/**
 * `None` for the empty string. White space counts as text.
 *
 * @category parsing
 */
export const fromString = (text: string): Option.Option<string> => (text === "" ? Option.none() : Option.some(text))

/**
 * The value if the condition holds. It is not computed otherwise.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Option.when(2 > 1, () => "yes"), Option.some("yes"))
 * ```
 *
 * @category constructors
 */
export const when: {
  <A>(value: LazyArg<A>): (condition: boolean) => Option.Option<A>
  <A>(condition: boolean, value: LazyArg<A>): Option.Option<A>
} = /* @__PURE__ */ dual(2, <A>(condition: boolean, value: LazyArg<A>) =>
  condition ? Option.some(value()) : Option.none()
)

/**
 * The values that are present. Lazy, so the input may be infinite.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual([...Option.somes([Option.some(1), Option.none(), Option.some(3)])], [1, 3])
 * ```
 *
 * @category Java counterparts
 */
export const somes = <A>(options: Iterable<Option.Option<A>>): Seq<A> => filterMap(options, (option) => option)

/**
 * Whether the value, if there is one, satisfies the predicate. True of `None`.
 *
 * @category Java counterparts
 */
export const every: {
  <A>(predicate: (a: NoInfer<A>) => boolean): (self: Option.Option<A>) => boolean
  <A>(self: Option.Option<A>, predicate: (a: A) => boolean): boolean
} = /* @__PURE__ */ dual(
  2,
  <A>(self: Option.Option<A>, predicate: (a: A) => boolean) => Option.isNone(self) || predicate(self.value)
)

/**
 * 1 for `Some`, 0 for `None`.
 *
 * @category Java counterparts
 */
export const size = <A>(self: Option.Option<A>): number => (Option.isSome(self) ? 1 : 0)

/**
 * Zero or one element. Use this for `Seq` and `for…of`: an option's own iterator exists for `yield*`, and does not give
 * the value.
 *
 * @category Java counterparts
 */
export const toIterable = <A>(self: Option.Option<A>): Seq<A> => Option.toArray(self)

/**
 * Applies a function to the values of any number of options, if all are present. Given only the function, it lifts it.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Option.mapN(Option.some(2), Option.some("ab"), (n, s) => s.repeat(n)), Option.some("abab"))
 * ```
 *
 * @category Java counterparts
 */
export const mapN = /* @__PURE__ */ variadic((options: ReadonlyArray<Option.Option<unknown>>, f) =>
  Option.map(Option.all(options), (values) => f(...values))
) as {
  <Values extends ReadonlyArray<unknown>, B>(
    f: (...values: Values) => B
  ): (...options: { [I in keyof Values]: Option.Option<Values[I]> }) => Option.Option<B>
  <Values extends ReadonlyArray<unknown>, B>(
    ...args: [...options: { [I in keyof Values]: Option.Option<Values[I]> }, f: (...values: NoInfer<Values>) => B]
  ): Option.Option<B>
}
