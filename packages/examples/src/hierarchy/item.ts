import * as Schema from "effect/Schema"
import { Amount, Name } from "../shared/cells.js"

/** A row that names its parent. */
export const Linked = Schema.Struct({
  id: Name,
  parent: Schema.optional(Name),
  name: Name,
  size: Schema.optional(Amount)
})

/** A row that has a path. */
export const Located = Schema.Struct({
  path: Name,
  name: Schema.optional(Name),
  size: Schema.optional(Amount)
})

/** What is drawn of either. */
export interface Item {
  readonly name: string
  readonly size?: number | undefined
}
