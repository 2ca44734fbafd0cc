/** The two kinds of file that the rows which were left out are written to. */

import type { Decode } from "@traversa/effect4"
import * as Csv from "@traversa/effect4/Csv"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { isObject, type Row } from "../reader/columns.js"
import { type Input, InputError } from "../reader/input.js"
import { asTyped } from "../shared/cli.js"
import { openOutput } from "./output.js"

type Rows = Stream.Stream<Decode.TableRow<unknown, Row>, InputError>

interface Format {
  readonly toText: (rows: Rows) => Stream.Stream<string, InputError>
  /** Matches the first line of a file in this format. */
  readonly mark: RegExp
}

/** The row under its own headings, so that it can be read again. The reader passes over the two keys that are added. */
const toLine = ({ input, issues }: Decode.Rejected<Row>): string => {
  const original = input.original()
  const reasons = issues.map(({ message, path }) => (path.length > 1 ? `${String(path[1])}: ${message}` : message))
  return `${JSON.stringify({ ...(isObject(original) ? original : { $text: original }), $place: input.place, $issues: reasons })}\n`
}

const jsonLines: Format = {
  toText: Stream.mapArray((rows) => [rows.map((row) => (row._tag === "Rejected" ? toLine(row) : "")).join("")]),
  mark: /^\{.*"\$place":"[^"]*","\$issues":/
}

const csv: Format = {
  toText: (rows) => Csv.rejects(Stream.map(rows, (row) => ({ ...row, input: row.input.csv! }))),
  mark: /^[^\r]*Rejected at line"?.?"?Reasons for rejection/
}

export interface RejectsFile {
  /** Reads all the rows of a table, and writes the rejected ones. */
  readonly write: (rows: Rows) => Effect.Effect<void, InputError>
  /** Gives the file its name. Until then, an earlier one stays as it is. */
  readonly keep: Effect.Effect<void, InputError>
}

export const openRejects = (
  input: Input,
  { rejects, rejectsCsv }: { readonly rejects?: string; readonly rejectsCsv?: string }
): Effect.Effect<Array<RejectsFile>, InputError, Scope> =>
  Effect.gen(function* () {
    if (rejectsCsv !== undefined && input.format !== "csv") {
      return yield* new InputError({ message: "--rejects-csv needs a CSV file; for JSON, use --rejects" })
    }
    if (rejects !== undefined && rejectsCsv !== undefined && asTyped(rejects) === asTyped(rejectsCsv)) {
      return yield* new InputError({ message: "--rejects and --rejects-csv name the same file" })
    }
    const files: Array<RejectsFile> = []
    for (const [name, { mark, toText }] of [
      [rejects, jsonLines],
      [rejectsCsv, csv]
    ] as const) {
      if (name === undefined) continue
      const { append, keep } = yield* openOutput(name, mark, input.path)
      files.push({ write: (rows) => Stream.runForEach(toText(rows), append), keep })
    }
    return files
  })
