import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it, vi } from "vitest"
import { isRunning, start } from "./start.js"
import { installed, installs, manifestsOf, npmWorkspace, pnpmRoot, pnpmWorkspace, tasks } from "./workspaces.js"

const pkg = (build, ...needs) => ({
  scripts: { build },
  dependencies: Object.fromEntries(needs.map((name) => [name, "*"]))
})
const layered = {
  app: pkg("echo app", "types"),
  types: pkg(undefined, "lib"),
  lib: pkg("echo one && echo two"),
  other: pkg("echo other")
}

/** A terminal signals the whole process group. */
const pressCtrlC = (child) => {
  process.kill(-child.pid, "SIGINT")
  return vi.waitUntil(() => child.lines().some((line) => line.startsWith("stopping")), 40_000)
}

describe.concurrent("tasks", () => {
  it("shows the plan of this repository", async () => expect((await tasks()).lines[0]).toBe("1. @traversa/core"))

  it.each([pnpmWorkspace, npmWorkspace])("plans a workspace, %#", async (make) =>
    expect(await tasks("build", await make(layered), "--plan")).toEqual({
      code: 0,
      lines: ["1. lib, other", "2. (types)", "3. app"]
    })
  )

  it("draws what is affected", async () => {
    const { lines } = await tasks(await npmWorkspace(layered), "--mermaid", "--affected", "types")
    expect(lines.map((line) => line.trim())).toEqual(["flowchart TD", '0["types"]', '1["app"]', "0 --> 1"])
  })

  it("runs in order through a package without the script, and keeps each output together", async () =>
    expect(await tasks("build", await npmWorkspace(layered), "--affected", "lib")).toEqual({
      code: 0,
      lines: [
        "started lib",
        "done lib",
        "  one",
        "  two",
        "started app",
        "done app",
        "  app",
        "",
        "2 done: lib, app",
        "1 passed over: types (no build script)"
      ]
    }))

  it("shows progress on a terminal", async () => {
    const flags = ["--import", "data:text/javascript,process.stdout.isTTY = true"]
    const { lines } = await start("tasks", ["build", await npmWorkspace({ a: pkg("echo a") })], { flags }).ended
    expect(lines[0]).toBe("\r\u001b[2K[0/1] a\r\u001b[2Kdone a")
  })

  it.each([
    [
      ["--continue"],
      ["1 done: other", "1 failed: lib (exit code 3)", "2 skipped: types (needs lib), app (needs types)"]
    ],
    [
      [],
      [
        "1 failed: lib (exit code 3)",
        expect.stringMatching(/^3 skipped: .* other \(another task failed; see --continue\)$/)
      ]
    ]
  ])("after a failure with %j says what was skipped and why", async (flags, summary) => {
    const { code, lines } = await tasks(
      "build",
      await npmWorkspace({ ...layered, lib: pkg("echo oops && exit 3") }),
      "--concurrency",
      "1",
      ...flags
    )
    expect([code, lines.slice(1, 3), lines.slice(-summary.length)]).toEqual([1, ["failed lib", "  oops"], summary])
  })

  it("lets a running script finish after a failure with --drain, and starts no other", async () => {
    const untilFailed = `node -e "setInterval(() => require('fs').existsSync('../a/failing') && setTimeout(process.exit, 1500), 20)"`
    const packages = { a: pkg("echo > failing && exit 1"), b: pkg(untilFailed), c: pkg("echo c") }
    const { code, lines } = await tasks("build", await npmWorkspace(packages), "--concurrency", "2", "--drain")
    expect(code).toBe(1)
    expect(lines.slice(-3)).toEqual([
      "1 done: b",
      "1 failed: a (exit code 1)",
      "1 skipped: c (another task failed; see --continue)"
    ])
  })

  it("shows npm's own error", async () => {
    const folder = await npmWorkspace({ a: pkg("echo a") })
    writeFileSync(join(folder, ".npmrc"), "script-shell=/no/such/shell\n")
    const { lines } = await tasks("build", folder)
    expect(lines.join("\n")).toContain("ENOENT")
  })

  it.each(["devDependencies", "peerDependencies"])("breaks a cycle at its %s, with a warning", async (list) => {
    const packages = { core: { [list]: { kit: "workspace:*" } }, kit: pkg(undefined, "core") }
    const { code, lines } = await tasks(await pnpmWorkspace(packages), "--plan")
    expect(code).toBe(0)
    expect(lines.toSorted()).toEqual([
      "1. core",
      "2. kit",
      "warning: a cycle: core → kit → core; core does not wait for kit"
    ])
  })

  const on = (...names) => Object.fromEntries(names.map((name) => [name, "workspace:*"]))

  it.each([[[]], [["--affected", "z"]], [["--affected", "plugin"]]])(
    "drops only the weaker edge of a cycle, with %j",
    async (flags) => {
      const packages = {
        z: { devDependencies: on("plugin") },
        plugin: { peerDependencies: on("z"), devDependencies: on("z") }
      }
      const { lines } = await tasks(await pnpmWorkspace(packages), "--plan", ...flags)
      expect(lines.toSorted()).toEqual([
        "1. z",
        "2. plugin",
        "warning: a cycle: plugin → z → plugin; z does not wait for plugin"
      ])
    }
  )

  it.each([
    [
      {
        a: { devDependencies: on("d") },
        b: { devDependencies: on("d") },
        c: { devDependencies: on("a", "b") },
        d: { devDependencies: on("c") }
      },
      "d does not wait for c"
    ],
    [
      {
        a: { devDependencies: on("b"), dependencies: on("c") },
        b: { peerDependencies: on("a") },
        c: { dependencies: on("b") }
      },
      "b does not wait for a"
    ]
  ])("drops one edge where that breaks two cycles: %#", async (packages, dropped) => {
    const { lines } = await tasks(await pnpmWorkspace(packages), "--plan")
    expect(lines.filter((line) => line.startsWith("warning"))).toEqual([expect.stringContaining(dropped)])
  })

  it("plans two packages of one name", async () => {
    const { lines } = await tasks(await pnpmWorkspace({ one: { name: "fixture" }, two: { name: "fixture" } }), "--plan")
    expect(lines).toEqual(["1. fixture (packages/one), fixture (packages/two)"])
  })

  it("reports all cycles, and runs nothing", async () => {
    const packages = { a: pkg("x", "b"), b: pkg("x", "a"), c: pkg("x", "d"), d: pkg("x", "c"), e: pkg("echo e") }
    expect(await tasks("build", await npmWorkspace(packages))).toEqual({
      code: 1,
      lines: ["a cycle: a → b → a", "a cycle: c → d → c"]
    })
  })

  it("at the first Ctrl-C lets the running scripts finish, though one fails, and starts no other", async () => {
    const until = (file, code) =>
      `node -e "require('fs').writeFileSync('started', ''); setInterval(() => require('fs').existsSync('../${file}') && process.exit(${code}), 20)"`
    const folder = await npmWorkspace({ a: pkg(until("fail", 1)), b: pkg(until("finish", 0)), c: pkg("echo c") })
    const child = start("tasks", ["build", folder, "--concurrency", "2"], { detached: true })
    await vi.waitUntil(() => ["a", "b"].every((name) => existsSync(join(folder, "packages", name, "started"))), 40_000)
    await pressCtrlC(child)
    writeFileSync(join(folder, "packages/fail"), "")
    await vi.waitUntil(() => child.lines().includes("failed a"), 40_000)
    writeFileSync(join(folder, "packages/finish"), "")
    const { code, lines } = await child.ended
    expect(code).toBe(130)
    expect(lines.slice(-3)).toEqual(["1 done: b", "1 failed: a (exit code 1)", "1 skipped: c (interrupted)"])
  })

  it("leaves no process at the second Ctrl-C, not even one that ignores it", async () => {
    const folder = await npmWorkspace({ a: pkg("node stubborn.cjs"), b: pkg("echo b", "a") })
    const file = join(folder, "packages/a/pid")
    const stubborn = `process.on("SIGTERM", () => {}); require("fs").writeFileSync("pid", String(process.pid)); setTimeout(() => {}, 60000)`
    writeFileSync(join(folder, "packages/a/stubborn.cjs"), stubborn)
    const child = start("tasks", ["build", folder], { detached: true })
    const pid = await vi.waitUntil(() => existsSync(file) && Number(readFileSync(file, "utf8")), 40_000)
    await pressCtrlC(child)
    expect(isRunning(pid)).toBe(true)
    process.kill(-child.pid, "SIGINT")
    const { code, lines } = await child.ended
    expect([code, lines.slice(-2)]).toEqual([130, ["1 skipped: b (interrupted)", "1 stopped: a (interrupted)"]])
    await vi.waitUntil(() => !isRunning(pid), 10_000)
  })
})

it("lets a package depend on the root, which is not run", async () => {
  const files = {
    ...pnpmRoot,
    "package.json": { name: "top" },
    ...manifestsOf({ app: { dependencies: { top: "workspace:*" } } })
  }
  expect(await tasks("--plan", await installed(files, installs.pnpm))).toEqual({ code: 0, lines: ["1. app"] })
})
