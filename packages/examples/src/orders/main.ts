/** Sums up a file of orders, of any size, in one pass. */

import { Collector } from "@traversa/core"
import { Collectors, Decode } from "@traversa/effect4"
import * as Csv from "@traversa/effect4/Csv"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { readBytes } from "../reader/bytes.js"
import type { Row } from "../reader/columns.js"
import { csvOptions, explain, fromCsv } from "../reader/csv.js"
import { fileCommand, type Input, InputError, type InputOptions, onFile, onSample } from "../reader/input.js"
import { readJson } from "../reader/json.js"
import { parse, positiveInteger, printable, runMain } from "../shared/cli.js"
import { noteLookAlikes } from "../shared/doubts.js"
import { listing, maxListed } from "../shared/listing.js"
import { layoutOf, Order } from "./order.js"
import { openRejects } from "./rejects.js"

interface Options extends InputOptions {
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
  input: Input,
  { stopAfter, unique }: Options
): Stream.Stream<Checked, InputError | Decode.TooManyRejected> => {
  const rules = { unique: ["key"], stopAfter, message: reword } as const
  const layout = layoutOf(unique)
  const bytes = readBytes(input.path)
  if (input.format !== "csv") {
    return Decode.tableStream(Order, { ...rules, row: (row: Row) => row.cells })(readJson(bytes, input, layout))
  }
  return Csv.table(Order, { ...csvOptions(input, layout), ...rules })(bytes).pipe(
    Stream.map((row) => ({ ...row, input: fromCsv(row.input) })),
    Stream.catchTag("CsvError", (error) => Stream.fail(explain(layout, error)))
  )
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

const summarise = (input: Input, options: Options): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const { unique } = options
    const files = yield* openRejects(input, options)
    let stop: Decode.TooManyRejected | undefined
    const checked = checkRows(input, options).pipe(
      Stream.catchTag("TooManyRejected", (error) => {
        stop = error
        return Stream.empty
      }),
      Stream.map((row) => withPlaces(row, unique))
    )
    // The file is read once, and each reader of the rows gets them all.
    const [forTotals, ...forFiles] = yield* Stream.broadcastN(checked, { n: files.length + 1, capacity: 2 })
    const saving = Effect.forEach(files, (file, i) => file.write(forFiles[i]!), { concurrency: "unbounded" })
    const totalling = Stream.run(forTotals!, Collectors.toSink(overview))
    const [{ issues, keyed, summary, totals }] = yield* Effect.all([totalling, saving], { concurrency: 2 })
    if (summary.accepted + summary.rejected === 0) return yield* new InputError({ message: "the file has no rows" })
    if (unique !== undefined && keyed === 0 && summary.accepted > 0) {
      return yield* new InputError({ message: `no row has "${unique}", which --unique names` })
    }
    for (const file of files) yield* file.keep
    if (stop === undefined) {
      for (const [customer, cents] of totals.sort(([a], [b]) => (a < b ? -1 : 1))) {
        yield* Console.log(printable(`${customer}: ${(cents / 100).toFixed(2)}`))
      }
      noteLookAlikes(totals.map(([customer]) => customer))
    } else {
      yield* Console.log(`No totals: ${stop.message}, and the rest was not checked.`)
    }
    if (summary.rejected > 0) yield* Console.log(`\nLeft out:\n${listing(issues, summary, String)}`)
    return summary.rejected === 0
  }).pipe(Effect.scoped)

const program = parse(
  fileCommand("pnpm start:orders", "Totals the cents of each customer, and lists the rows that it had to leave out.")
    .option("--rejects <file>", "writes the rows left out as JSON Lines, to be corrected and read again")
    .option("--rejects-csv <file>", "writes the rows left out of a CSV file as CSV, for a spreadsheet")
    .option("--stop-after <n>", "stops at this many rows left out", positiveInteger)
    .option("--unique <column>", "leaves out a row that repeats an earlier one's value in this column")
)
const options = program.opts<Options>()
const [file] = program.args
const summariseInput = (input: Input): Effect.Effect<boolean, InputError> => summarise(input, options)

runMain(file === undefined ? onSample("orders.jsonl", summariseInput) : onFile(file, options, summariseInput))
