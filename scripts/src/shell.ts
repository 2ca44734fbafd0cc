import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

export const repository = fileURLToPath(new URL("../..", import.meta.url))

/** A package script hands its manager's settings down, and they must not reach a project that stands for a user's. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_/.test(name) || /registry|proxy|cafile/.test(name))
)

/** Runs a command and returns what it printed. A failure shows all its output. */
export const run = (cwd: string, command: string, ...args: Array<string>): string => {
  const { error, status, stderr, stdout } = spawnSync(command, args, { cwd, env, encoding: "utf8" })
  if (status === 0) return stdout.trim()
  throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}\n${error?.message ?? stdout + stderr}`)
}

export const pnpm = (cwd: string, ...args: Array<string>): string => run(cwd, "npx", "--yes", "pnpm@10", ...args)

export const step = async (name: string, body: () => unknown): Promise<void> => {
  await body()
  console.log(`ok: ${name}`)
}
