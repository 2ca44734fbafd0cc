import * as Effect from "effect/Effect"
import { startChild } from "../shared/children.js"
import { environment, type Manager } from "./managers/manager.js"
import type { Package } from "./workspace.js"

export interface Failure {
  readonly reason: string
  readonly output: string
}

/** Before each script, npm and pnpm print its name and its command. Only `--silent` stops that, and it hides their errors too. */
const withoutBanners = (output: string): string => output.replace(/(?<=^|\n)\n> [^\n]*\n(?:> [^\n]*\n)+\n/g, "")

/** Runs a package's script, and gives all that it has printed. The script's name is an argument, and no shell reads it. */
export const runScript = ({ run }: Manager, { folder }: Package, script: string): Effect.Effect<string, Failure> =>
  Effect.gen(function* () {
    const [manager, ...args] = run(script)
    const child = yield* startChild(manager, args, {
      cwd: folder,
      env: environment(),
      stdio: ["ignore", "pipe", "pipe"]
    })
    return yield* Effect.callback<string, Failure>((resume) => {
      let output = ""
      for (const stream of [child.stdout, child.stderr])
        stream?.setEncoding("utf8").on("data", (text: string) => {
          output += text
        })
      const finish = (reason: string | undefined): void => {
        const printed = withoutBanners(output)
        resume(reason === undefined ? Effect.succeed(printed) : Effect.fail({ reason, output: printed }))
      }
      child.on("error", (error) => finish(`${manager} could not be started: ${error.message}`))
      child.on("exit", (code, signal) => {
        const reason = code === 0 ? undefined : signal === null ? `exit code ${code}` : `ended by ${signal}`
        // What the script has left running in the background keeps the pipes open.
        const timer = setTimeout(() => finish(reason), 1000)
        child.on("close", () => {
          clearTimeout(timer)
          finish(reason)
        })
      })
    })
  }).pipe(Effect.scoped)
