/** Sums up a file of orders, of any size, in one pass. */

import { Collector } from "@traversa/core"
import { Collectors, Decode, Validation } from "@traversa/effect"
import { Chunk, Console, Effect, Either, Option, Schema, Stream } from "effect"
import { fileURLToPath } from "node:url"
import { type Layout, type Row, Unreadable } from "../reader/columns.js"
import { readRows } from "../reader/rows.js"
import { Amount, Name } from "../shared/cells.js"
import { command, type InputError, parse, printable, runMain } from "../shared/cli.js"
import { noteDoubts } from "../shared/doubts.js"

const layout: Layout = {
  columns: { customer: ["customer"], cents: ["cents"] },
  required: [["customer", "cents"]],
  numeric: "cents"
}

const Order = Schema.compose(
  Schema.Unknown.pipe(Schema.filter((cells) => !(cells instanceof Unreadable) || cells.reason)),
  Schema.Struct({ customer: Name, cents: Schema.compose(Amount, Schema.NonNegativeInt) }).annotations({
    title: "a row with customer and cents"
  })
)
type Order = typeof Order.Type
type Decoded = Validation.Validation<Order, Decode.Issue>

/** Decodes the rows, and puts the place of a row in the place of its index in the paths of the issues. */
const decode = (rows: Stream.Stream<Row, InputError>): Stream.Stream<Decoded, InputError> =>
  Stream.suspend(() => {
    // A chunk is decoded before the next is read, so only its own places are needed.
    let current = { first: 0, rows: Chunk.empty<Row>() }
    const placed = ({ path: [index, ...rest], ...issue }: Decode.Issue): Decode.Issue => ({
      ...issue,
      path: index === undefined ? [] : [Chunk.unsafeGet(current.rows, Number(index) - current.first).place, ...rest]
    })
    return rows.pipe(
      Stream.mapChunks((chunk) => {
        current = { first: current.first + current.rows.length, rows: chunk }
        return Chunk.map(chunk, (row) => row.cells)
      }),
      Decode.stream(Order, { maxIssues: 100 }),
      Stream.map(Validation.mapError(placed))
    )
  })

const totals = Collector.groups(
  (order: Order) => order.customer,
  Collector.summing((order: Order) => order.cents)
)

/** Two stacks in one pass: the totals of the good rows, and whether all rows were good. */
const summary = Collector.teeing(
  Collector.flatMapping((row: Decoded) => Option.toArray(Either.getRight(row)), totals),
  Collectors.validations<unknown, number, Decode.Issue>(Collector.counting()),
  (byCustomer, verdict) => ({ byCustomer, verdict })
)

const summarise = (path: string, encoding?: string): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const { byCustomer, verdict } = yield* Stream.run(
      decode(readRows(path, layout, encoding)),
      Collectors.toSink(summary)
    )
    for (const [customer, cents] of byCustomer.sort(([a], [b]) => (a < b ? -1 : 1))) {
      yield* Console.log(printable(`${customer}: ${(cents / 100).toFixed(2)}`))
    }
    noteDoubts(byCustomer)
    if (Either.isLeft(verdict)) yield* Console.log(`\nLeft out:\n${Decode.report(verdict.left, { rowLabel: String })}`)
    return Either.isRight(verdict)
  })

const { file, options } = parse<{ readonly encoding?: string }>(
  command("pnpm start:orders", "Totals the cents of each customer, and lists the rows that it had to leave out.")
)
const sample = fileURLToPath(new URL("../../data/orders.jsonl", import.meta.url))
await (file === undefined
  ? runMain("sample", Effect.as(summarise(sample), true))
  : runMain(file.name, summarise(file.path, options.encoding)))
