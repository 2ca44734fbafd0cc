import { Tree } from "@traversa/core"
import { Command, InvalidArgumentError } from "commander"
import { Console, Data, Effect } from "effect"
import iconv from "iconv-lite"
import { resolve } from "node:path"

/** A file that cannot be read at all, as opposed to one with faulty rows. */
export class InputError extends Data.TaggedError("InputError")<{ readonly message: string }> {}

const reasons: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied"
}

export const cannotRead = (error: unknown): InputError => {
  if (error instanceof InputError) return error
  const { code = "", message } = error as NodeJS.ErrnoException
  return new InputError({ message: reasons[code] ?? message })
}

/** Text from a file, with its control characters escaped as `Tree` escapes them in a label. */
export const printable = (text: string): string => Tree.toLispString(Tree.of(text))

/** Something that the user should know about a result that is shown all the same. */
export const note = (text: string): void => console.error(printable(`note: ${text}`))

export const positiveInteger = (text: string): number => {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError("It must be a whole number from 1 up.")
}

/** A package script runs in the project's root, not where it was typed. */
export const asTyped = (path: string): string => resolve(process.env["INIT_CWD"] ?? ".", path)

const knownEncoding = (name: string): string => {
  if (iconv.encodingExists(name)) return name
  throw new InvalidArgumentError("Try utf-8, utf-16le, windows-1252, gbk or shift_jis.")
}

/** A command that takes a file and its encoding. */
export const command = (name: string, description: string): Command =>
  new Command(name)
    .description(description)
    .argument("[file]", "CSV, a JSON array or JSON Lines; without it, a sample is shown")
    .option("--encoding <name>", "the encoding of the file, such as gbk, if it is not Unicode", knownEncoding)
    .configureOutput({ outputError: (text, write) => write(`${printable(text.trimEnd())}\n`) })

export interface Arguments<Options> {
  readonly file: { readonly name: string; readonly path: string } | undefined
  readonly options: Options
}

/** A package script is handed any `--` that was typed. */
export const parse = <Options extends object>(program: Command): Arguments<Options> => {
  const typed = process.argv.slice(2)
  const [name] = program.parse(typed[0] === "--" ? typed.slice(1) : typed, { from: "user" }).args
  const file = name === undefined ? undefined : { name, path: asTyped(name) }
  return { file, options: program.opts<Options>() }
}

/** Runs a program that tells whether its input was clean. An unreadable file gets one line and no stack trace. */
export const runMain = (name: string, program: Effect.Effect<boolean, InputError>): Promise<void> => {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => process.exit())
  return program.pipe(
    Effect.catchTag("InputError", ({ message }) => Effect.as(Console.error(printable(`${name}: ${message}`)), false)),
    Effect.map((isClean) => {
      process.exitCode = isClean ? 0 : 1
    }),
    Effect.runPromise
  )
}
