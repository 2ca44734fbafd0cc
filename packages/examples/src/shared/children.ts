import spawn from "cross-spawn"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { type ChildProcess, spawnSync, type SpawnOptions } from "node:child_process"
import { setTimeout as delay } from "node:timers/promises"

/** Signals a child with all that it has started, and says whether any of them was still there. */
const signalAll = (pid: number, signal: NodeJS.Signals | 0): boolean => {
  if (process.platform === "win32") return spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]).status === 0
  try {
    return process.kill(-pid, signal)
  } catch {
    return false
  }
}

const stop = async ({ pid }: ChildProcess, patience: number): Promise<void> => {
  if (pid === undefined || !signalAll(pid, "SIGTERM")) return
  for (const end = Date.now() + patience; Date.now() < end && signalAll(pid, 0);) await delay(25)
  signalAll(pid, "SIGKILL")
}

/** Starts a program, with no shell, in a process group of its own. When the scope closes, the whole group is ended. */
export const startChild = (
  file: string,
  args: ReadonlyArray<string>,
  options: SpawnOptions,
  patience = 2000
): Effect.Effect<ChildProcess, never, Scope> =>
  Effect.acquireRelease(
    Effect.sync(() => spawn(file, args, { ...options, detached: process.platform !== "win32" })),
    (child) => Effect.promise(() => stop(child, patience))
  )
