/** Schemas for cells, which a file may give as text or as numbers. */

import * as Schema from "effect/Schema"
import { transform } from "effect/SchemaTransformation"

const faultOf = (cell: unknown): string | undefined => {
  if (typeof cell === "string") return undefined
  if (typeof cell !== "number") return `Expected text or a number, actual ${JSON.stringify(cell)}`
  // Larger whole numbers have lost digits by the time `JSON.parse` returns them.
  return Math.abs(cell) > Number.MAX_SAFE_INTEGER ? "is too long for a number; quote it" : undefined
}

/** Text that is not empty. A number counts as its text, so `1` and `"1"` are one name. */
export const Name = Schema.Unknown.check(Schema.makeFilter(faultOf)).pipe(
  Schema.decodeTo(Schema.NonEmptyString, transform<string, unknown>({ decode: String, encode: String }))
)

const isDecimal = (cell: unknown): boolean =>
  typeof cell === "number" || (typeof cell === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(cell))

/** A number, which JSON may give as text. */
export const Amount = Schema.Unknown.check(
  Schema.makeFilter((cell) => isDecimal(cell) || `${JSON.stringify(cell)} is not a number`)
).pipe(Schema.decodeTo(Schema.Finite, transform<number, unknown>({ decode: Number, encode: Number })))
