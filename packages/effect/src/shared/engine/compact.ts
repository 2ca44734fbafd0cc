import * as Tree from "@traversa/core/Tree"
import { getSomes } from "effect/Array"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import type { Opened } from "./container.js"

type Compact = (values: Array<Option.Option<unknown>>) => unknown

/** As `refill`, without the places whose value is `None`. There is none if the container cannot lose an element. */
export const compactorOf = (self: unknown, { keys = [], refill, remake }: Opened): Compact | undefined => {
  if (Tree.isTree(self)) return (values) => Tree.fromIterable(getSomes(values))
  if (HashMap.isHashMap(self))
    return (values) => HashMap.compact(refill(values) as HashMap.HashMap<unknown, Option.Option<unknown>>)
  return (
    remake && ((values) => remake(getSomes(values), keys.filter((_, i) => Option.isSome(values[i]!)) as Array<never>))
  )
}
