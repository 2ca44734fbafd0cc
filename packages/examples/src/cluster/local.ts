/** A cluster of two on this machine, for as long as a scope lasts. */

import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { once } from "node:events"
import { mkdtemp, rm } from "node:fs/promises"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { startChild } from "../shared/children.js"
import { Refusal, say } from "../shared/cli.js"

const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}

const startRunner = (database: string): Effect.Effect<void, Refusal, Scope> =>
  Effect.gen(function* () {
    const address = `127.0.0.1:${yield* Effect.promise(freePort)}`
    const args = [...process.execArgv, process.argv[1]!, "--runner", address, "--database", database]
    const child = yield* startChild(process.execPath, args, { stdio: ["ignore", "pipe", "inherit", "ipc"] })
    yield* Effect.callback<void, Refusal>((resume) => {
      child.stdout!.on("data", (text: Buffer) => text.includes("listening") && resume(Effect.void))
      child.on("exit", () => resume(Effect.fail(new Refusal({ lines: [`the runner at ${address} has ended`] }))))
    })
    say(`runner at ${address}`)
  })

/** Gives the file of the database. */
export const localCluster: Effect.Effect<string, Refusal, Scope> = Effect.gen(function* () {
  const folder = yield* Effect.acquireRelease(
    Effect.promise(() => mkdtemp(join(tmpdir(), "traversa-cluster-"))),
    (folder) => Effect.promise(() => rm(folder, { recursive: true, force: true }))
  )
  const database = join(folder, "cluster.db")
  // One after the other, so that the first makes the tables alone.
  yield* startRunner(database)
  yield* startRunner(database)
  // Time for the second to be given its shards.
  yield* Effect.sleep("3 seconds")
  return database
})
