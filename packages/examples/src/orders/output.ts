/** Writes a file under another name, so that what has its name stays whole until the run has ended well. */

import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { open, realpath, rename, rm, stat } from "node:fs/promises"
import { cannotRead, InputError } from "../reader/input.js"
import { asTyped } from "../shared/cli.js"

const headLength = 1_000_000

const headOf = async (path: string): Promise<string> => {
  const file = await open(path)
  const { buffer, bytesRead } = await file.read(Buffer.alloc(headLength)).finally(() => file.close())
  return buffer.toString("utf8", 0, bytesRead)
}

/** Throws unless the path is free, or has a file that is empty or that this program has made. */
const requireOwn = async (path: string, mark: RegExp, input: string): Promise<void> => {
  const [found, read] = await Promise.all([path, input].map((one) => stat(one).catch(() => undefined)))
  if (found === undefined) return
  if (found.ino === read?.ino && found.dev === read.dev) throw new Error("it is being read; choose another name")
  const isOwn = found.isFile() && (found.size === 0 || mark.test(await headOf(path)))
  if (!isOwn) throw new Error("it exists, and is no file of rejects; choose another name")
}

export interface Output {
  readonly append: (text: string) => Effect.Effect<void, InputError>
  readonly keep: Effect.Effect<void, InputError>
}

/** `mark` matches the start of a file that may be replaced. `input` is the path of the file that is being read. */
export const openOutput = (name: string, mark: RegExp, input: string): Effect.Effect<Output, InputError, Scope> =>
  Effect.gen(function* () {
    const attempt = <A>(action: () => Promise<A>): Effect.Effect<A, InputError> =>
      Effect.tryPromise({
        try: action,
        catch: (error) => new InputError({ message: `cannot write ${name}: ${cannotRead(error).message}` })
      })
    const path = yield* attempt(() => realpath(asTyped(name)).catch(() => asTyped(name)))
    yield* attempt(() => requireOwn(path, mark, input))
    const draft = `${path}.${process.pid}.tmp`
    const file = yield* Effect.acquireRelease(
      attempt(() => open(draft, "wx")),
      (file) => Effect.promise(() => file.close().then(() => rm(draft, { force: true })))
    )
    return {
      append: (text) => (text === "" ? Effect.void : attempt(() => file.appendFile(text))),
      keep: attempt(async () => {
        await file.close()
        // The run may have taken long.
        await requireOwn(path, mark, input)
        await rename(draft, path)
      })
    }
  })
