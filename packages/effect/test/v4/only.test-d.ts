import { Applicatives, IO, Traverse } from "@traversa/effect"
import { Effect } from "effect"
import { expectTypeOf, it } from "vitest"

it("does not have what Effect 4 removed", () => {
  expectTypeOf(Applicatives).not.toHaveProperty("list")
  expectTypeOf(Traverse).not.toHaveProperty("traverseSortedSet")
  // @ts-expect-error requests batch by themselves
  IO.traverse([1], Effect.succeed, { batching: true })
  // @ts-expect-error there is no bound to inherit
  IO.traverse([1], Effect.succeed, { concurrency: "inherit" })
})
