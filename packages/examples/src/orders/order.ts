import * as Schema from "effect/Schema"
import { type Layout, Unreadable } from "../reader/columns.js"
import { Amount, Name } from "../shared/cells.js"

/** The heading that `--unique` names is read as the column `key`. */
export const layoutOf = (unique: string | undefined): Layout => ({
  columns: { customer: ["customer"], cents: ["cents"], ...(unique !== undefined && { key: [unique] }) },
  required: ["customer", "cents", ...(unique === undefined ? [] : ["key"])],
  numeric: "cents"
})

const Cents = Amount.check(
  Schema.isInt(),
  Schema.makeFilter((cents) => cents >= 0 || `Expected a non-negative number, actual ${cents}`)
)

const Fields = Schema.Struct({ customer: Name, cents: Cents, key: Schema.optional(Name) })

const Readable = Schema.Unknown.check(Schema.makeFilter((cells) => !(cells instanceof Unreadable) || cells.reason))

export const Order = Readable.pipe(Schema.decodeTo(Fields))
export type Order = typeof Order.Type
