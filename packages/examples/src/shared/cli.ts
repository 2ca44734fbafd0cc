import { Tree } from "@traversa/core"
import { Console, Data, Effect } from "effect"
import { resolve } from "node:path"

/** A file that cannot be read at all, as opposed to one with faulty rows. */
export class InputError extends Data.TaggedError("InputError")<{ readonly message: string }> {}

const reasons: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied"
}

export const cannotRead = (error: unknown): InputError => {
  const { code = "", message } = error as NodeJS.ErrnoException
  return new InputError({ message: reasons[code] ?? message })
}

/** Text from a file, with its control characters escaped as `Tree` escapes them in a label. */
export const printable = (text: string): string => Tree.toLispString(Tree.of(text))

/** The file named on the command line. A package script runs in the project's root, not where it was typed. */
export const fileArgument = (): { readonly name: string; readonly path: string } | undefined => {
  const [name] = process.argv.slice(2).filter((argument) => argument !== "--")
  return name === undefined ? undefined : { name, path: resolve(process.env["INIT_CWD"] ?? ".", name) }
}

/** Runs a program that tells whether its input was clean. An unreadable file gets one line and no stack trace. */
export const runMain = (name: string, program: Effect.Effect<boolean, InputError>): Promise<void> => {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => process.exit())
  return program.pipe(
    Effect.catchTag("InputError", ({ message }) => Effect.as(Console.error(printable(`${name}: ${message}`)), false)),
    Effect.map((isClean) => void (process.exitCode = isClean ? 0 : 1)),
    Effect.runPromise
  )
}
