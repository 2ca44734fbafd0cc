import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { describe, expect, it, vi } from "vitest"
import { isRunning, newFolder, start } from "./start.js"

const tasks = (...args) => start("tasks", args).ended

/** Writes a workspace into a folder whose name no shell would survive. */
const workspace = (packages, root = { "pnpm-workspace.yaml": "packages:\n  - packages/*\n  - '!packages/old'\n" }) => {
  const folder = newFolder("it's $(odd); ")
  const manifests = Object.entries(packages).map(([name, manifest]) => [
    `packages/${name}/package.json`,
    typeof manifest === "string" ? manifest : JSON.stringify({ name, ...manifest })
  ])
  for (const [file, text] of [...Object.entries(root), ...manifests]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
  return folder
}

const pkg = (build, ...needs) => ({
  scripts: { build },
  dependencies: Object.fromEntries(["left-pad", ...needs].map((name) => [name, "*"]))
})
const layered = {
  app: pkg("echo app", "types"),
  types: pkg(undefined, "lib"),
  lib: pkg("echo one && echo two"),
  other: pkg("echo other")
}

describe.concurrent("tasks", () => {
  it("shows the plan of this repository", async () => expect((await tasks()).lines[0]).toBe("1. @traversa/core"))

  it.each([
    [undefined, { ...layered, old: "broken" }],
    [{ "package.json": '\ufeff{ "workspaces": ["./packages/*/"] }' }, layered],
    [{ "package.json": '{ "workspaces": { "packages": ["packages/**"] } }' }, layered]
  ])("plans a pnpm, npm or Yarn workspace, %#", async (root, packages) =>
    expect(await tasks("build", workspace(packages, root), "--plan")).toEqual({
      code: 0,
      lines: ["1. lib, other", "2. (types)", "3. app"]
    })
  )

  it("draws what is affected", async () => {
    const { lines } = await tasks(workspace(layered), "--mermaid", "--affected", "types")
    expect(lines.map((line) => line.trim())).toEqual(["flowchart TD", '0["types"]', '1["app"]', "0 --> 1"])
  })

  it("runs in order through a package without the script, and keeps each output together", async () =>
    expect(await tasks("build", workspace(layered), "--affected", "lib")).toEqual({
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
    const { lines } = await start("tasks", ["build", workspace({ a: pkg("echo a") })], { flags }).ended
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
      workspace({ ...layered, lib: pkg("echo oops && exit 3") }),
      "--concurrency",
      "1",
      ...flags
    )
    expect([code, lines.slice(1, 3), lines.slice(-summary.length)]).toEqual([1, ["failed lib", "  oops"], summary])
  })

  it("reports all cycles and duplicate names, and runs nothing", async () => {
    const packages = {
      a: pkg("x", "b"),
      b: pkg("x", "a"),
      c: pkg("x", "d"),
      d: pkg("x", "c"),
      e: pkg("echo e"),
      f: { name: "e" }
    }
    expect(await tasks("build", workspace(packages))).toEqual({
      code: 1,
      lines: ["a cycle: a → b → a", "a cycle: c → d → c", "several packages are called e: packages/e, packages/f"]
    })
  })

  it("names each manifest that it cannot read, in one line", async () => {
    const { code, lines } = await tasks("build", workspace({ a: "{\n,", b: '{ "name": 1 }' }))
    expect([code, lines]).toEqual([
      1,
      [expect.stringContaining("a/package.json: "), expect.stringContaining("b/package.json: name: ")]
    ])
  })

  it("leaves no process at Ctrl-C, not even one that ignores it", async () => {
    const folder = workspace({ a: pkg("node stubborn.cjs"), b: pkg("echo b", "a") })
    const file = join(folder, "packages/a/pid")
    const stubborn = `process.on("SIGTERM", () => {}); require("fs").writeFileSync("pid", String(process.pid)); setTimeout(() => {}, 60000)`
    writeFileSync(join(folder, "packages/a/stubborn.cjs"), stubborn)
    const child = start("tasks", ["build", folder])
    const pid = await vi.waitUntil(() => existsSync(file) && Number(readFileSync(file, "utf8")), 40_000)
    child.kill("SIGINT")
    const { code, lines } = await child.ended
    expect([code, lines.slice(-2)]).toEqual([130, ["1 skipped: b (interrupted)", "1 stopped: a (interrupted)"]])
    await vi.waitUntil(() => !isRunning(pid), 10_000)
  })
})
