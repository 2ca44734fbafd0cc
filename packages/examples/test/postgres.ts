/** A PostgreSQL server of the test's own, on loopback, from the programs that this machine has. */

import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { onTestFinished, vi } from "vitest"

/** Debian keeps the server's programs off the path. */
const debian = "/usr/lib/postgresql"
const folders = [
  ...process.env.PATH.split(delimiter),
  ...(existsSync(debian) ? readdirSync(debian).map((version) => join(debian, version, "bin")) : [])
]
const programs = folders.find((folder) => ["initdb", "postgres"].every((name) => existsSync(join(folder, name))))

export const hasPostgres = programs !== undefined

/** PostgreSQL refuses to run as root. */
const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }))
const owner = process.getuid?.() === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : undefined

export const password = "s3cret-word"

/** Gives the URL. The server ends with the test, and after ten minutes in any case. */
export const startPostgres = async (address) => {
  const [host, port] = address.split(":")
  const folder = mkdtempSync(join(tmpdir(), "traversa-postgres-"))
  writeFileSync(join(folder, "password"), password)
  if (owner !== undefined) for (const path of [folder, join(folder, "password")]) chownSync(path, owner.uid, owner.gid)
  const options = { ...owner, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: "C" } }
  const setup = [
    "-D",
    "data",
    "-U",
    "test",
    "--pwfile=password",
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--no-sync"
  ]
  execFileSync(join(programs, "initdb"), setup, options)

  const args = ["-D", "data", "-h", host, "-p", port, "-k", ""]
  const server = spawn(join(programs, "postgres"), args, { ...options, timeout: 600_000, killSignal: "SIGQUIT" })
  const ended = once(server, "close")
  onTestFinished(async () => {
    server.kill("SIGQUIT")
    await ended
    rmSync(folder, { recursive: true })
  })
  let log = ""
  server.stderr.setEncoding("utf8").on("data", (text) => {
    log += text
  })
  await vi.waitUntil(() => log.includes("ready to accept connections") || server.exitCode !== null, 60_000)
  if (server.exitCode !== null) throw new Error(`PostgreSQL has ended: ${log}`)
  return `postgres://test:${password}@${address}/postgres`
}
