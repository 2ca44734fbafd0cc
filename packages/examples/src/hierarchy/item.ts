import { Schema } from "effect"
import { Amount, Name } from "../shared/cells.js"

/** A row that names its parent. */
export const Linked = Schema.Struct({
  id: Name,
  parent: Schema.optional(Name),
  name: Name,
  size: Schema.optional(Amount)
}).annotations({ title: "a row with id, parent and name" })

/** A row that has a path. */
export const Located = Schema.Struct({
  path: Name,
  name: Schema.optional(Name),
  size: Schema.optional(Amount)
}).annotations({ title: "a row with a path" })

/** What is drawn of either. */
export interface Item {
  readonly name: string
  readonly size?: number | undefined
}
