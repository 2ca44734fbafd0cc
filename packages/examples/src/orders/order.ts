import { Schema } from "effect"
import { type Layout, Unreadable } from "../reader/columns.js"
import { Amount, Name } from "../shared/cells.js"

/** The heading that `--unique` names is read as the column `key`. */
export const layoutOf = (unique: string | undefined): Layout => ({
  columns: { customer: ["customer"], cents: ["cents"], ...(unique !== undefined && { key: [unique] }) },
  required: [["customer", "cents", ...(unique === undefined ? [] : ["key"])]],
  numeric: "cents"
})

export const Order = Schema.compose(
  Schema.Unknown.pipe(Schema.filter((cells) => !(cells instanceof Unreadable) || cells.reason)),
  Schema.Struct({
    customer: Name,
    cents: Schema.compose(Amount, Schema.NonNegativeInt),
    key: Schema.optional(Name)
  }).annotations({ title: "a row with customer and cents" })
)
export type Order = typeof Order.Type
