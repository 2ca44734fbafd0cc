import { identity } from "effect/Function"
import { isTagged } from "effect/Predicate"
import * as Schema from "effect/Schema"
import { transform } from "effect/SchemaTransformation"
import * as Csv from "../../shared/csv/model.js"
import * as Table from "../../shared/decode/table/model.js"
import { type Issue as IssueType, kinds } from "../../shared/issue/model.js"
import {
  type CsvErrorEncoded,
  encodeKey,
  errorKinds,
  fieldsOf,
  type InspectionEncoded,
  type IssueEncoded,
  optionNames,
  type TooManyRejectedEncoded
} from "../../shared/schemas/reports.js"

/** An error is known by its tag, since another copy of the package has a class of its own. */
const errorOf = <Fields, E extends Fields & Error & { readonly _tag: string }>(
  tag: string,
  fields: Schema.Codec<Fields>,
  make: (fields: Fields) => E
): Schema.Codec<E, Fields> => {
  const conversion = transform<E, Fields>({ decode: make, encode: fieldsOf })
  const instance = Schema.declare((u): u is E => isTagged(u, tag), {
    expected: tag,
    toCodec: () => Schema.link<E>()(fields, conversion),
    toEquivalence: () => {
      const equivalence = Schema.toEquivalence(fields)
      return (a, b) => equivalence(fieldsOf(a), fieldsOf(b))
    }
  })
  return fields.annotate({ identifier: tag }).pipe(Schema.decodeTo(instance, conversion))
}

const key = (): Schema.Codec<PropertyKey, string | number> => {
  const conversion = transform<PropertyKey, string | number>({ decode: identity, encode: encodeKey })
  const anyKey = Schema.Union([Schema.String, Schema.Number, Schema.Symbol])
  return Schema.Union([Schema.String, Schema.Finite]).pipe(Schema.decodeTo(anyKey, conversion))
}

const undefinedAsNull = <A>(schema: Schema.Codec<A>): Schema.Codec<A | undefined, A | null> => {
  const conversion = transform<A | undefined, A | null>({ decode: (a) => a ?? undefined, encode: (a) => a ?? null })
  return Schema.NullOr(schema).pipe(Schema.decodeTo(Schema.UndefinedOr(schema), conversion))
}

const strings = () => Schema.Array(Schema.String)

const issue = (): Schema.Codec<IssueType, IssueEncoded> =>
  Schema.Struct({ kind: Schema.Literals(kinds), path: Schema.Array(key()), message: Schema.String }).annotate({
    identifier: "Issue"
  })

const csvError = (): Schema.Codec<Csv.CsvError, CsvErrorEncoded> => {
  const fields = Schema.TaggedStruct("CsvError", {
    kind: Schema.Literals(errorKinds),
    message: Schema.String,
    reason: Schema.String,
    line: Schema.optionalKey(Schema.Int),
    option: Schema.optionalKey(Schema.Literals(optionNames)),
    missing: Schema.optionalKey(strings())
  })
  return errorOf("CsvError", fields, (given) => new Csv.CsvError(given))
}

const tooManyRejected = (): Schema.Codec<Table.TooManyRejected, TooManyRejectedEncoded> => {
  const fields = Schema.TaggedStruct("TooManyRejected", { count: Schema.Int, message: Schema.String })
  return errorOf("TooManyRejected", fields, (given) => new Table.TooManyRejected(given))
}

const inspection = (): Schema.Codec<Csv.Inspection, InspectionEncoded> => {
  const notice = Schema.Struct({
    option: Schema.Literals(optionNames),
    line: Schema.Int,
    reason: Schema.String,
    message: Schema.String
  })
  return Schema.Struct({
    encoding: undefinedAsNull(Schema.String),
    delimiter: Schema.String,
    line: undefinedAsNull(Schema.Int),
    headings: strings(),
    rows: Schema.Array(strings()),
    matched: Schema.Record(Schema.String, Schema.Int),
    unmatched: strings(),
    notices: Schema.Array(notice)
  }).annotate({ identifier: "Inspection" })
}

/**
 * A `Decode.Issue`, encoded as `{ kind, path, message }`.
 *
 * @example
 * ```ts
 * const issues = Validation.errors(Decode.all({ name: Decode.invalid("is empty") }))
 * const encoded = Schema.encodeSync(Schema.Array(Schemas.Issue))(issues)
 * assert.deepStrictEqual(encoded, [{ kind: "Invalid", path: ["name"], message: "is empty" }])
 * ```
 *
 * @category schemas
 */
export const Issue: Schema.Codec<IssueType, IssueEncoded> = /* @__PURE__ */ issue()

/**
 * A `Csv.CsvError`, encoded as its tag and its fields. It decodes to an instance of the class.
 *
 * @category schemas
 */
export const CsvError: Schema.Codec<Csv.CsvError, CsvErrorEncoded> = /* @__PURE__ */ csvError()

/**
 * A `Decode.TooManyRejected`, encoded as its tag and its fields. It decodes to an instance of the class.
 *
 * @category schemas
 */
export const TooManyRejected: Schema.Codec<Table.TooManyRejected, TooManyRejectedEncoded> =
  /* @__PURE__ */ tooManyRejected()

/**
 * What `Csv.inspect` gives, encoded as its fields, with `null` for `undefined`.
 *
 * @category schemas
 */
export const Inspection: Schema.Codec<Csv.Inspection, InspectionEncoded> = /* @__PURE__ */ inspection()
