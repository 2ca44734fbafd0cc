import type { Decode } from "@traversa/effect"
import { Effect, Predicate, type Scope } from "effect"
import { open, stat } from "node:fs/promises"
import type { Row } from "../reader/columns.js"
import { asTyped, cannotRead, InputError } from "../shared/cli.js"

export type Save = (rows: ReadonlyArray<Decode.Rejected<Row>>) => Effect.Effect<void, InputError>

/** The row under its own headings, so that it can be read again. The reader passes over the two keys that are added. */
const toLine = ({ input, issues }: Decode.Rejected<Row>): string => {
  const original = input.original()
  const reasons = issues.map(({ message, path }) => (path.length > 1 ? `${String(path[1])}: ${message}` : message))
  return `${JSON.stringify({ ...(Predicate.isRecord(original) ? original : { $text: original }), $place: input.place, $issues: reasons })}\n`
}

const isSameFile = async (path: string, other: string): Promise<boolean> => {
  const [a, b] = await Promise.all([stat(path).catch(() => undefined), stat(other)])
  return a?.ino === b.ino && a.dev === b.dev
}

/** Opens the file for rejected rows. It must not be the input, which would be emptied before it is read. */
export const openRejects = (name: string, input: string): Effect.Effect<Save, InputError, Scope.Scope> =>
  Effect.gen(function* () {
    const attempt = <A>(action: () => Promise<A>): Effect.Effect<A, InputError> =>
      Effect.tryPromise({
        try: action,
        catch: (error) => new InputError({ message: `cannot write ${name}: ${cannotRead(error).message}` })
      })
    if (yield* Effect.tryPromise({ try: () => isSameFile(asTyped(name), input), catch: cannotRead })) {
      return yield* new InputError({ message: "--rejects names the file that is being read; choose another" })
    }
    const file = yield* Effect.acquireRelease(
      attempt(() => open(asTyped(name), "w")),
      (file) => Effect.promise(() => file.close())
    )
    return (rows) => (rows.length === 0 ? Effect.void : attempt(() => file.appendFile(rows.map(toLine).join(""))))
  })
