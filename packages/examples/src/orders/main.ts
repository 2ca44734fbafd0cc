/** Sums up a JSON Lines file of orders, of any size, in one pass. Usage: `pnpm start:orders [file]`. */

import { Collector } from "@traversa/core"
import { Collectors, Decode, type Validation } from "@traversa/effect"
import { Console, Effect, Either, HashMap, Option, Schema, Stream } from "effect"
import { fileURLToPath } from "node:url"
import { fileArgument, InputError, printable, runMain } from "../shared/cli.js"
import { readLines } from "./lines.js"

const Order = Schema.Struct({ customer: Schema.NonEmptyString, cents: Schema.NonNegativeInt })
type Order = typeof Order.Type

/** A blank line decodes to `None`, so that it still counts and a row's index gives its line. */
const Line = Schema.compose(Schema.OptionFromNonEmptyTrimmedString, Schema.OptionFromSelf(Schema.parseJson(Order)))
type Row = Validation.Validation<Option.Option<Order>, Decode.Issue>

const totals = Collector.groupingBy(
  (order: Order) => order.customer,
  Collector.summing((order: Order) => order.cents)
)

/** Two stacks in one pass: the totals of the good rows, and whether all rows were good. */
const summary = Collector.teeing(
  Collector.flatMapping((row: Row) => Option.toArray(Option.flatten(Either.getRight(row))), totals),
  Collectors.validations<unknown, number, Decode.Issue>(Collector.counting()),
  (byCustomer, verdict) => ({ byCustomer, verdict })
)

const summarise = (path: string): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const { byCustomer, verdict } = yield* readLines(path).pipe(
      Decode.stream(Line, { maxIssues: 100 }),
      Stream.run(Collectors.toSink(summary))
    )
    if (Either.isRight(verdict) && HashMap.isEmpty(byCustomer))
      return yield* new InputError({ message: "the file has no orders" })
    for (const [customer, cents] of HashMap.toEntries(byCustomer).sort(([a], [b]) => (a < b ? -1 : 1))) {
      yield* Console.log(printable(`${customer}: ${(cents / 100).toFixed(2)}`))
    }
    if (Either.isLeft(verdict)) {
      yield* Console.log(`\nLeft out:\n${Decode.report(verdict.left, { rowLabel: (i) => `line ${Number(i) + 1}` })}`)
    }
    return Either.isRight(verdict)
  })

const file = fileArgument()
const sample = fileURLToPath(new URL("../../data/orders.jsonl", import.meta.url))
await (file === undefined
  ? runMain("sample", Effect.as(summarise(sample), true))
  : runMain(file.name, summarise(file.path)))
