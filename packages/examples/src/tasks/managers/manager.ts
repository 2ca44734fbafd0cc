/** What the task runner asks of a package manager, which alone knows its members and how it links them. */

import { Decode, Validation } from "@traversa/effect4"
import spawn from "cross-spawn"
import * as Effect from "effect/Effect"
import { stripVTControlCharacters } from "node:util"
import { Refusal } from "../../shared/cli.js"

export interface Member {
  /** An absolute path. */
  readonly folder: string
  /** Each dependency that is a folder. It has no name if the manager does not tell by which it is asked for. */
  readonly links: ReadonlyArray<{ readonly name?: string; readonly folder: string }>
}

export interface Manager {
  readonly members: (root: string) => Effect.Effect<Array<Member>, Refusal>
  /** The program and its arguments that run a script in the folder of a member. */
  readonly run: (script: string) => readonly [program: string, ...args: Array<string>]
}

export const refuse = (...lines: Array<string>): Effect.Effect<never, Refusal> => Effect.fail(new Refusal({ lines }))

/** What a package manager has set for its own script would only mislead another. */
export const environment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_")))

/** Gives what a manager prints. If it fails, the refusal has its own words, and then the advice. */
export const ask = (root: string, command: string, advice: string): Effect.Effect<string, Refusal> =>
  Effect.suspend(() => {
    const [program, ...args] = command.split(" ")
    const options = { cwd: root, env: environment(), encoding: "utf8", maxBuffer: Infinity, timeout: 120_000 } as const
    const { error, status, stderr, stdout } = spawn.sync(program!, args, options)
    if (error) return refuse(`${program} could not be run (${error.message}); this workspace needs it on the PATH`)
    if (status === 0) return Effect.succeed(stdout)
    const words = stripVTControlCharacters(`${stdout}\n${stderr}`).split(/\r?\n/)
    return refuse(...words.filter((line) => line.trim() !== ""), advice)
  })

/** Checks what a manager has said or written against the form that is known. */
export const understand = <S extends Decode.AnySchema>(
  source: string,
  schema: S,
  read: () => unknown
): Effect.Effect<Decode.Type<S>, Refusal> =>
  Effect.try({ try: read, catch: (error) => (error as Error).message.split("\n")[0]! }).pipe(
    Effect.flatMap((input) =>
      Effect.mapError(Validation.toEffect(Decode.value(schema)(input)), ([first]) => Decode.report([first]))
    ),
    Effect.catch((reason) => refuse(`${source} is not understood (${reason}); install again with a current version`))
  )
