/** The main job, as a project outside this repository would write it. */

import { Seq, Tree } from "@traversa/core"
import * as LazyList from "@traversa/core/LazyList"
import { Applicatives, Decode, IO, Schemas, Traverse, Validation } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import * as Trampoline from "@traversa/effect/Trampoline"
import { Effect, Schema, Stream } from "effect"

const Row = Schema.Struct({ id: Schema.Number, parent: Schema.NullOr(Schema.Number), size: Schema.NumberFromString })

// Exported without annotations, so that emitting declarations has to name their types.
export const decodeRows = Decode.forest(Row, { id: "id", parentId: "parent" })
export const decodeEach = Decode.each(Row)
export const throughOption = Traverse.traverse(Applicatives.option)
export const throughEither = Traverse.traverse(Applicatives.either)
export const sequenceEither = Traverse.sequence(Applicatives.either)
export const lengths = IO.traverse((text: string) => Effect.succeed(text.length))
export const sequenceOption = Traverse.sequence(Applicatives.option)
export const Rows = Schemas.Tree(Row)
export const naturals = LazyList.range(1)
export const importPrices = Csv.table(Schema.Struct({ name: Schema.String, price: Schema.Number }), {
  columns: { name: "text", price: "number" },
  encoding: "windows-1252"
})

/** As Excel saves it on Windows: in Windows-1252, where 0x80 is the euro sign. */
const file = new File(["Name;Price\r\n", Uint8Array.of(0x80), ";1,5\r\n"], "prices.csv")

const program = Effect.gen(function* () {
  const roots = yield* Validation.toEffect(
    decodeRows([
      { id: 2, parent: 1, size: "2" },
      { id: 1, parent: null, size: "1" }
    ])
  )
  const sizes = yield* IO.traverse(roots[0]!, (row) => Trampoline.done(row.size), { concurrency: 8 })
  const totals: Tree.Node<number> = Tree.rollUp(sizes, (size, below) => size + Seq.sum(below))
  const [first] = yield* Stream.runCollect(importPrices(file))
  const price = first?._tag === "Accepted" ? `${first.value.price} ${first.value.name}` : "rejected"
  return `${Tree.draw(totals)}\n${price}`
})

console.log(await Effect.runPromise(program))
