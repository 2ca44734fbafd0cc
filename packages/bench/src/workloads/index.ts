import type { Workload } from "../workload.js"
import * as arrays from "./arrays.js"
import * as csv from "./csv.js"
import * as csvCells from "./csvCells.js"
import * as decoding from "./decoding.js"
import * as editing from "./editing.js"
import * as effects from "./effects.js"
import * as pipelines from "./pipelines.js"
import * as small from "./small.js"
import * as trees from "./trees.js"

const waiting = (["promise", "timer"] as const).flatMap((wait) =>
  ([16, 128, 1000, "unbounded"] as const).map((bound) => [`${wait}-${bound}`, effects.waiting(wait, bound)] as const)
)

export const workloads: Readonly<Record<string, Workload>> = {
  option: arrays.option,
  either: arrays.either,
  validation: arrays.validation,
  struct: arrays.struct("Validation"),
  record: arrays.record,
  state: small.state,
  reader: small.reader,
  compose: small.compose,
  sequential: effects.forEach(1),
  concurrent: effects.forEach(16),
  smallBound: small.smallBound,
  generator: effects.lazy,
  yielding: effects.forEach(16, ", each yielding"),
  annotating: effects.forEach(16, ", each annotating logs"),
  ...Object.fromEntries(waiting),
  graph: effects.graph,
  dag: effects.dag,
  affected: small.selecting("affected"),
  needed: small.selecting("needed"),
  trampoline: effects.fibonacci,
  trampolineFn: small.generator,
  build: trees.build,
  paths: trees.paths("segments"),
  pathText: trees.paths("text"),
  tree: trees.traverse,
  rename: editing.rename,
  move: editing.move,
  editor: editing.build,
  lazyList: pipelines.lazyList,
  flatMap: small.flatMap,
  seq: pipelines.seq("an array"),
  range: pipelines.seq("a range"),
  helpers: pipelines.helpers,
  groups: pipelines.groups,
  distinct: pipelines.distinct,
  value: small.value,
  form: arrays.struct("Decode"),
  decode: decoding.each,
  zod: decoding.withZod(true),
  zodClean: decoding.withZod(false),
  forest: decoding.forest,
  table: decoding.table(false),
  unique: decoding.table(true),
  singleRows: decoding.singleRows,
  tableZod: decoding.tableWithZod,
  waitingTable: decoding.waitingRows("tableEffect", "Zod"),
  waitingStream: decoding.waitingRows("tableStream", "Zod"),
  waitingSchema: decoding.waitingRows("tableStream", "Schema"),
  csv: csv.short,
  csvDecimals: csv.decimals,
  csvWide: csv.wide,
  csvQuoted: csv.quoted,
  csvLines: csv.lines,
  csvFew: csv.few,
  csvTimestamps: csvCells.typed("timestamps"),
  csvDates: csvCells.typed("dates as 28/12/2024"),
  csvAmounts: csvCells.typed("numbers as 1,234.50"),
  rejects: csvCells.rejects,
  csvSchema: csv.withSchema,
  nested: decoding.nested
}
