/** Sums up a file of orders, of any size, in one pass. */

import { Collector } from "@traversa/core"
import { Collectors, Decode } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Console, Effect, Stream } from "effect"
import { fileURLToPath } from "node:url"
import type { Row } from "../reader/columns.js"
import { fromCsv } from "../reader/csv.js"
import { readRows } from "../reader/rows.js"
import { asTyped, command, InputError, parse, positiveInteger, printable, runMain } from "../shared/cli.js"
import { noteDoubts } from "../shared/doubts.js"
import { listing, maxListed } from "../shared/listing.js"
import { layoutOf, Order } from "./order.js"
import { asCsv, asJsonLines, openRejects, type Save } from "./rejects.js"

interface Options {
  readonly encoding?: string
  readonly rejects?: string
  readonly rejectsCsv?: string
  readonly stopAfter?: number
  readonly unique?: string
}

type Checked = Decode.TableRow<Order, Row>

/** In the paths of its issues, a row's place stands for its index, and the user's heading for `key`. */
const withPlaces = (row: Checked, unique: string | undefined): Checked => {
  if (row._tag === "Accepted") return row
  const rankOf = ({ path }: Decode.Issue): number => ["customer", "cents", "key"].indexOf(String(path[1]))
  const inOrder = [...row.issues].sort((a, b) => rankOf(a) - rankOf(b))
  const issues = inOrder.map(({ path: [, ...rest], ...issue }) => ({
    ...issue,
    path: [row.input.place, ...rest.map((key) => (key === "key" ? unique! : key))]
  }))
  return { ...row, issues: issues as unknown as typeof row.issues }
}

const reword = ({ kind }: Decode.Issue, { id, otherRow }: Decode.Facts): string | undefined => {
  // Only the keys of earlier rows are kept, and not their lines, so the first is named by its count.
  if (kind === "Duplicate") return `${JSON.stringify(id)} is already in order number ${Number(otherRow) + 1}`
  // An empty cell reads as an absent key of JSON does.
  return kind === "Missing" ? "is missing" : undefined
}

const checkRows = (
  path: string,
  { encoding, stopAfter, unique }: Options
): Stream.Stream<Checked, InputError | Decode.TooManyRejected> => {
  const rules = { unique: ["key"], stopAfter, message: reword } as const
  return readRows<Checked, Decode.TooManyRejected>(path, layoutOf(unique), encoding, {
    csv: (source, options) =>
      Stream.map(Csv.table(Order, { ...options, ...rules })(source), (row) => ({ ...row, input: fromCsv(row.input) })),
    json: Decode.tableStream(Order, { ...rules, row: (row: Row) => row.cells })
  })
}

const firstIssues = Collector.make({
  start: (): Array<Decode.Issue> => [],
  step: (kept, row: Checked) => (row._tag === "Rejected" ? kept.concat(row.issues) : kept),
  merge: (left, right) => left.concat(right),
  finish: (kept) => kept,
  isDone: (kept) => kept.length >= maxListed
})

const overview = Collector.all({
  totals: Collector.flatMapping(
    (row: Checked) => (row._tag === "Accepted" ? [row.value] : []),
    Collector.groups(
      (order: Order) => order.customer,
      Collector.summing((order: Order) => order.cents)
    )
  ),
  keyed: Collector.filtering((row: Checked) => row.input.columns.includes("key"), Collector.counting()),
  issues: firstIssues,
  summary: Decode.summary()
})

const summarise = (path: string, options: Options): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const { rejects, rejectsCsv, unique } = options
    if (rejects !== undefined && rejectsCsv !== undefined && asTyped(rejects) === asTyped(rejectsCsv)) {
      return yield* new InputError({ message: "--rejects and --rejects-csv name the same file" })
    }
    const saves: Array<Save> = []
    if (rejects !== undefined) saves.push(yield* openRejects("--rejects", rejects, asJsonLines, path))
    if (rejectsCsv !== undefined) saves.push(yield* openRejects("--rejects-csv", rejectsCsv, asCsv, path))
    let stop: Decode.TooManyRejected | undefined
    const checked = checkRows(path, options).pipe(
      Stream.catchTag("TooManyRejected", (error) => {
        stop = error
        return Stream.empty
      }),
      Stream.map((row) => withPlaces(row, unique))
    )
    // The file is read once, and each reader of the rows gets them all.
    const [forTotals, ...forFiles] = yield* Stream.broadcast(checked, saves.length + 1, 2)
    const saving = Effect.forEach(saves, (save, i) => save(forFiles[i]!), { concurrency: "unbounded" })
    // A file that cannot be read to its end still leaves the rejects before the fault, so the totals do not stop the saving.
    const totalling = Effect.either(Stream.run(forTotals!, Collectors.toSink(overview)))
    const overviewOrError = yield* Effect.zipLeft(totalling, saving, { concurrent: true })
    const { issues, keyed, summary, totals } = yield* overviewOrError
    if (unique !== undefined && keyed === 0 && summary.accepted > 0) {
      return yield* new InputError({ message: `no row has "${unique}", which --unique names` })
    }
    if (stop === undefined) {
      for (const [customer, cents] of totals.sort(([a], [b]) => (a < b ? -1 : 1))) {
        yield* Console.log(printable(`${customer}: ${(cents / 100).toFixed(2)}`))
      }
      noteDoubts(totals)
    } else {
      yield* Console.log(`No totals: ${stop.message}, and the rest was not checked.`)
    }
    if (summary.rejected > 0) yield* Console.log(`\nLeft out:\n${listing(issues, summary, String)}`)
    return summary.rejected === 0
  }).pipe(Effect.scoped)

const { file, options } = parse<Options>(
  command("pnpm start:orders", "Totals the cents of each customer, and lists the rows that it had to leave out.")
    .option("--rejects <file>", "writes the rows left out as JSON Lines, to be corrected and read again")
    .option("--rejects-csv <file>", "writes the rows left out of a CSV file as CSV, for a spreadsheet")
    .option("--stop-after <n>", "stops at this many rows left out", positiveInteger)
    .option("--unique <column>", "leaves out a row that repeats an earlier one's value in this column")
)
const sample = fileURLToPath(new URL("../../data/orders.jsonl", import.meta.url))
await (file === undefined
  ? runMain("sample", Effect.as(summarise(sample, options), true))
  : runMain(file.name, summarise(file.path, options)))
