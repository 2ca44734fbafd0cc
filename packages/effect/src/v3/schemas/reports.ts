import { identity } from "effect/Function"
import * as ParseResult from "effect/ParseResult"
import { isTagged } from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { AST } from "effect/SchemaAST"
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
  fields: Schema.Schema<Fields>,
  make: (fields: Fields) => E
): Schema.Schema<E, Fields> => {
  const parse = () => (input: unknown, _: unknown, ast: AST) =>
    isTagged(input, tag) ? ParseResult.succeed(input as E) : ParseResult.fail(new ParseResult.Type(ast, input))
  const instance = Schema.declare(
    [fields],
    { decode: parse, encode: parse },
    {
      title: tag,
      arbitrary: (arbitrary) => (fc) => arbitrary(fc).map(make),
      equivalence: (equivalence) => (a, b) => equivalence(fieldsOf(a), fieldsOf(b)),
      pretty: (pretty) => (error) => pretty(fieldsOf(error))
    }
  )
  return Schema.transform(fields.annotations({ identifier: tag }), instance, { decode: make, encode: fieldsOf })
}

const key = (): Schema.Schema<PropertyKey, string | number> =>
  Schema.transform(
    Schema.Union(Schema.String, Schema.JsonNumber),
    Schema.Union(Schema.String, Schema.Number, Schema.SymbolFromSelf),
    { decode: identity, encode: encodeKey }
  )

const undefinedAsNull = <A>(schema: Schema.Schema<A>): Schema.Schema<A | undefined, A | null> =>
  Schema.transform(Schema.NullOr(schema), Schema.UndefinedOr(schema), {
    decode: (a) => a ?? undefined,
    encode: (a) => a ?? null
  })

const strings = () => Schema.Array(Schema.String)

const issue = (): Schema.Schema<IssueType, IssueEncoded> =>
  Schema.Struct({ kind: Schema.Literal(...kinds), path: Schema.Array(key()), message: Schema.String }).annotations({
    identifier: "Issue"
  })

const csvError = (): Schema.Schema<Csv.CsvError, CsvErrorEncoded> => {
  const fields = Schema.TaggedStruct("CsvError", {
    kind: Schema.Literal(...errorKinds),
    message: Schema.String,
    reason: Schema.String,
    line: Schema.optionalWith(Schema.Int, { exact: true }),
    option: Schema.optionalWith(Schema.Literal(...optionNames), { exact: true }),
    missing: Schema.optionalWith(strings(), { exact: true })
  })
  return errorOf("CsvError", fields, (given) => new Csv.CsvError(given))
}

const tooManyRejected = (): Schema.Schema<Table.TooManyRejected, TooManyRejectedEncoded> => {
  const fields = Schema.TaggedStruct("TooManyRejected", { count: Schema.Int, message: Schema.String })
  return errorOf("TooManyRejected", fields, (given) => new Table.TooManyRejected(given))
}

const inspection = (): Schema.Schema<Csv.Inspection, InspectionEncoded> => {
  const notice = Schema.Struct({
    option: Schema.Literal(...optionNames),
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
    matched: Schema.Record({ key: Schema.String, value: Schema.Int }) as Schema.Schema<Csv.Inspection["matched"]>,
    unmatched: strings(),
    notices: Schema.Array(notice)
  }).annotations({ identifier: "Inspection" })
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
export const Issue: Schema.Schema<IssueType, IssueEncoded> = /* @__PURE__ */ issue()

/**
 * A `Csv.CsvError`, encoded as its tag and its fields. It decodes to an instance of the class.
 *
 * @category schemas
 */
export const CsvError: Schema.Schema<Csv.CsvError, CsvErrorEncoded> = /* @__PURE__ */ csvError()

/**
 * A `Decode.TooManyRejected`, encoded as its tag and its fields. It decodes to an instance of the class.
 *
 * @category schemas
 */
export const TooManyRejected: Schema.Schema<Table.TooManyRejected, TooManyRejectedEncoded> =
  /* @__PURE__ */ tooManyRejected()

/**
 * What `Csv.inspect` gives, encoded as its fields, with `null` for `undefined`.
 *
 * @category schemas
 */
export const Inspection: Schema.Schema<Csv.Inspection, InspectionEncoded> = /* @__PURE__ */ inspection()
