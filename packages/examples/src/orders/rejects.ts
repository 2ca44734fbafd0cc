import type { Decode } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import { Chunk, Effect, Predicate, type Scope, Stream } from "effect"
import { open, stat } from "node:fs/promises"
import type { Row } from "../reader/columns.js"
import { asTyped, cannotRead, InputError } from "../shared/cli.js"

type Checked = Decode.TableRow<unknown, Row>

/** Reads all the rows of a table, and writes the rejected ones to a file. */
export type Save = (rows: Stream.Stream<Checked, InputError>) => Effect.Effect<void, InputError>

/** Turns the rows of a table into the text of a file of rejects. */
type Format = (rows: Stream.Stream<Checked, InputError>) => Stream.Stream<string, InputError>

/** The row under its own headings, so that it can be read again. The reader passes over the two keys that are added. */
const toLine = ({ input, issues }: Decode.Rejected<Row>): string => {
  const original = input.original()
  const reasons = issues.map(({ message, path }) => (path.length > 1 ? `${String(path[1])}: ${message}` : message))
  return `${JSON.stringify({ ...(Predicate.isRecord(original) ? original : { $text: original }), $place: input.place, $issues: reasons })}\n`
}

export const asJsonLines: Format = (rows) =>
  Stream.map(Stream.chunks(rows), (chunk) =>
    Chunk.join(
      Chunk.map(chunk, (row) => (row._tag === "Rejected" ? toLine(row) : "")),
      ""
    )
  )

const withCsvInput = (
  chunk: Chunk.Chunk<Checked>
): Effect.Effect<Chunk.Chunk<Decode.TableRow<unknown, Csv.Row>>, InputError> =>
  Chunk.every(chunk, ({ input }) => input.csv !== undefined)
    ? Effect.succeed(Chunk.map(chunk, (row) => ({ ...row, input: row.input.csv! })))
    : Effect.fail(new InputError({ message: "--rejects-csv needs a CSV file; for JSON, use --rejects" }))

export const asCsv: Format = (rows) => Csv.rejects(Stream.mapChunksEffect(rows, withCsvInput))

const isSameFile = async (path: string, other: string): Promise<boolean> => {
  const [a, b] = await Promise.all([stat(path).catch(() => undefined), stat(other)])
  return a?.ino === b.ino && a.dev === b.dev
}

/** Opens the file that a flag names. It must not be the input, which would be emptied before it is read. */
export const openRejects = (
  flag: string,
  name: string,
  format: Format,
  input: string
): Effect.Effect<Save, InputError, Scope.Scope> =>
  Effect.gen(function* () {
    const attempt = <A>(action: () => Promise<A>): Effect.Effect<A, InputError> =>
      Effect.tryPromise({
        try: action,
        catch: (error) => new InputError({ message: `cannot write ${name}: ${cannotRead(error).message}` })
      })
    if (yield* Effect.tryPromise({ try: () => isSameFile(asTyped(name), input), catch: cannotRead })) {
      return yield* new InputError({ message: `${flag} names the file that is being read; choose another` })
    }
    const file = yield* Effect.acquireRelease(
      attempt(() => open(asTyped(name), "w")),
      (file) => Effect.promise(() => file.close())
    )
    return (rows) =>
      Stream.runForEach(format(rows), (text) => (text === "" ? Effect.void : attempt(() => file.appendFile(text))))
  })
