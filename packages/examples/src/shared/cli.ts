import { Tree } from "@traversa/core"
import { Command, InvalidArgumentError } from "commander"
import * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { resolve } from "node:path"

/** Reasons, one to a line, why a program cannot go on. */
export class Refusal extends Data.TaggedError("Refusal")<{ readonly lines: ReadonlyArray<string> }> {}

/** Text from a file, with its control characters escaped as `Tree` escapes them in a label. */
export const printable = (text: string): string => Tree.toLispString(Tree.of(text))

export const say = (line: string): void => console.log(printable(line))

/** Something that the user should know about a result that is shown all the same. */
export const note = (text: string): void => console.error(printable(`note: ${text}`))

export const positiveInteger = (text: string): number => {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError("It must be a whole number from 1 up.")
}

/** A package script runs in the project's root, not where it was typed. */
export const asTyped = (path: string): string => resolve(process.env["INIT_CWD"] ?? ".", path)

/** A package script is handed any `--` that was typed. */
export const parse = (program: Command): Command =>
  program
    .configureOutput({ outputError: (text, write) => write(`${printable(text.trimEnd())}\n`) })
    .parse(process.argv.slice(process.argv[2] === "--" ? 3 : 2), { from: "user" })

export const command = (name: string, description: string): Command => new Command(name).description(description)

/** While something waits for Ctrl-C, this is called in place of an interruption. */
let onCtrlC: (() => void) | undefined
let firstCtrlCAt: number | undefined

/** Succeeds at the first Ctrl-C, which then does not interrupt the program. The second one does. */
export const firstCtrlC: Effect.Effect<void> = Effect.callback((resume) => {
  const stopWaiting = (): void => {
    onCtrlC = undefined
  }
  onCtrlC = () => {
    stopWaiting()
    firstCtrlCAt = performance.now()
    resume(Effect.void)
  }
  return Effect.sync(stopWaiting)
})

/** A terminal signals the package manager too, which may pass that on at once. It is no second Ctrl-C. */
const isEcho = (): boolean =>
  process.env["npm_lifecycle_event"] === "start:tasks" && performance.now() - (firstCtrlCAt ?? -Infinity) < 300

/** Runs a program that tells whether all went well. A signal interrupts it, and so its finalizers run. */
export const runMain = (program: Effect.Effect<boolean, unknown>): void => {
  const fiber = Effect.runFork(program)
  const interrupt = (): void => {
    if (!isEcho()) fiber.interruptUnsafe()
  }
  process.on("SIGINT", () => (onCtrlC ?? interrupt)())
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, interrupt)
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => fiber.interruptUnsafe())
  fiber.addObserver((exit) => {
    if (exit._tag === "Success") {
      process.exitCode = firstCtrlCAt !== undefined ? 130 : exit.value ? 0 : 1
    } else if (Cause.hasInterruptsOnly(exit.cause)) {
      process.exitCode = 130
    } else {
      const error = Cause.squash(exit.cause)
      console.error(error instanceof Refusal ? error.lines.map(printable).join("\n") : Cause.pretty(exit.cause))
      process.exitCode = 1
    }
  })
}
