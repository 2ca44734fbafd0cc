import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, realpathSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { afterAll } from "vitest"

const children = []
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "traversa-")))

afterAll(async () => {
  for (const child of children) child.kill("SIGKILL")
  await Promise.all(children.map((child) => child.ended))
  rmSync(scratch, { recursive: true })
})

export const newFolder = (prefix = "run") => mkdtempSync(join(scratch, prefix))

/** Starts an example as its package script does, for three minutes at most. */
export const start = (example, args, { detached = false, flags = [], node = process.execPath } = {}) => {
  const built = (file) => new URL(`../dist/${file}`, import.meta.url)
  const all = [
    "--no-warnings",
    "--import",
    built("effect4.js").href,
    ...flags,
    fileURLToPath(built(`${example}/main.js`)),
    ...args
  ]
  const child = spawn(node, all, { detached, timeout: 180_000, killSignal: "SIGKILL" })
  let output = ""
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => {
      output += text
    })
  const lines = () => output.trimEnd().split("\n")
  children.push(
    Object.assign(child, { lines, ended: once(child, "close").then(([code]) => ({ code, lines: lines() })) })
  )
  return child
}

export const isRunning = (pid) => {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
