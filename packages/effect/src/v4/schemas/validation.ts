import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { transform } from "effect/SchemaTransformation"
import type { Validation as ValidationType } from "../../shared/validation/model.js"

/**
 * The stored form of a `Validation`, which has the tags of Effect 3's `Either`.
 *
 * @category models
 */
export type ValidationEncoded<A, E> =
  { readonly _tag: "Right"; readonly right: A } | { readonly _tag: "Left"; readonly left: NonEmptyReadonlyArray<E> }

/**
 * Encoded as on Effect 3, and not as `Schema.Result` is: `{ _tag: "Right", right }`, or `{ _tag: "Left", left }` with
 * at least one error.
 *
 * @example
 * ```ts
 * const Checked = Schemas.Validation(Schema.Number, Schema.String)
 * assert.deepStrictEqual(Schema.encodeSync(Checked)(Validation.fail("no")), { _tag: "Left", left: ["no"] })
 * ```
 *
 * @category schemas
 */
export const Validation = <A extends Schema.Constraint, E extends Schema.Constraint>(
  value: A,
  error: E
): Schema.Codec<
  ValidationType<A["Type"], E["Type"]>,
  ValidationEncoded<A["Encoded"], E["Encoded"]>,
  A["DecodingServices"] | E["DecodingServices"],
  A["EncodingServices"] | E["EncodingServices"]
> => {
  // A struct's type cannot be worked out for fields of unknown schemas, so the body goes without them.
  const [right, left] = [value as Schema.Constraint, Schema.NonEmptyArray(error as Schema.Constraint)]
  const stored = Schema.Union([Schema.TaggedStruct("Right", { right }), Schema.TaggedStruct("Left", { left })])
  const conversion = transform<ValidationType<unknown, unknown>, ValidationEncoded<unknown, unknown>>({
    decode: (side) => (side._tag === "Right" ? Result.succeed(side.right) : Result.fail(side.left)),
    encode: (self) =>
      Result.isSuccess(self) ? { _tag: "Right", right: self.success } : { _tag: "Left", left: self.failure }
  })
  return stored.pipe(Schema.decodeTo(Schema.Result(Schema.toType(right), Schema.toType(left)), conversion))
}
