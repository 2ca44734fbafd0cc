/** The task runner beside the real package managers. */

import { realpathSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { describe, expect, it } from "vitest"
import { newFolder } from "./start.js"
import {
  installed,
  installs,
  manifestsOf,
  npmRoot,
  npmWorkspace,
  pnpmRoot,
  pnpmWorkspace,
  tasks,
  write
} from "./workspaces.js"

/** What the plan has below `app`. */
const neededByApp = async (folder) => {
  const { code, lines } = await tasks(folder, "--mermaid")
  expect(code, lines.join("\n")).toBe(0)
  const names = Array.from(lines.join("\n").matchAll(/\d+\["(.*)"\]/g), ([, name]) => name)
  const edges = Array.from(lines.join("\n").matchAll(/(\d+) --> (\d+)/g), ([, from, to]) => [names[from], names[to]])
  return edges.flatMap(([from, to]) => (to === "app" ? [from] : [])).sort()
}

const targets = (...names) => Object.fromEntries(names.map((name) => [name, {}]))

describe.concurrent("the plan has the links that are installed", () => {
  it("by pnpm, from overrides, aliases, catalogs and paths, to members of any kind", async () => {
    const dependencies = {
      replaced: "9",
      nickname: "workspace:aliased@*",
      listed: "catalog:",
      near: "link:../near",
      yaml: "workspace:*",
      again: "workspace:*"
    }
    const folder = await installed(
      {
        "pnpm-workspace.yaml": JSON.stringify({
          packages: ["packages/*", "!packages/old"],
          overrides: { replaced: "workspace:override@*" },
          catalog: { listed: "^1.0.0" },
          linkWorkspacePackages: true
        }),
        "packages/yaml/package.yaml": "name: yaml\nscripts:\n  build: echo from yaml",
        ...manifestsOf({
          app: { dependencies },
          ...targets("override", "aliased", "listed", "near", "again", "other", "old")
        })
      },
      installs.pnpm
    )
    const linked = Object.keys(dependencies).map((name) =>
      realpathSync(join(folder, "packages/app/node_modules", name))
    )
    expect(await neededByApp(folder)).toEqual(linked.map((path) => basename(path)).sort())
    const { lines } = await tasks("build", folder)
    expect([lines.includes("  from yaml"), lines.join().includes("old")]).toEqual([true, false])
  })

  it("by pnpm, to a member that is injected", async () => {
    const files = {
      "pnpm-workspace.yaml": "packages: [packages/*]\ninjectWorkspacePackages: true\ndedupeInjectedDeps: false",
      ...manifestsOf({ app: { dependencies: { lib: "workspace:*" } }, lib: {} })
    }
    expect(await neededByApp(await installed(files, installs.pnpm))).toEqual(["lib"])
  })

  it("by npm, from ranges and paths, to a member that a later pattern includes again", async () => {
    const dependencies = { ranged: "^1.0.0", nickname: "file:../near", again: "*" }
    const files = {
      "package.json": { workspaces: ["packages/*", "!packages/again", "packages/again"] },
      ...manifestsOf({ app: { dependencies }, ...targets("ranged", "near", "again", "other") })
    }
    const folder = await installed(files, installs.npm)
    const linked = Object.keys(dependencies).map((name) => realpathSync(join(folder, "node_modules", name)))
    expect(await neededByApp(folder)).toEqual(linked.map((path) => basename(path)).sort())
  })
})

describe.concurrent.each([
  ["pnpm", pnpmWorkspace],
  ["npm", npmWorkspace]
])("in a workspace of %s", (manager, workspace) => {
  it("scripts run through that manager", async () => {
    const build = `node -p "process.env.npm_config_user_agent.split('/')[0]"`
    const { lines } = await tasks("build", await workspace({ a: { scripts: { build } } }))
    expect(lines).toEqual(["started a", "done a", `  ${manager}`, "", "1 done: a"])
  })

  it.each([
    ["a new dependency", { app: { dependencies: { lib: "*" } } }],
    ["a new member", { late: { dependencies: { lib: "*" } } }]
  ])("%s that is not in the lock file is refused, with what to do", async (_, changed) => {
    const folder = write(await workspace({ app: {}, lib: {} }), manifestsOf(changed))
    const { code, lines } = await tasks(folder, "--plan")
    expect([code, lines.at(-1)]).toEqual([1, expect.stringContaining(`run ${manager} install`)])
  })

  it("a manifest that cannot be read is named", async () => {
    const folder = write(await workspace({ a: {} }), { "packages/a/package.json": "{\n," })
    const { code, lines } = await tasks(folder, "--plan")
    expect([code, lines.join("\n")]).toEqual([1, expect.stringMatching(/JSON/i)])
  })
})

it("refuses a workspace with no lock file, or with two", async () => {
  const folder = write(newFolder(), { ...npmRoot, ...pnpmRoot, "yarn.lock": "", "package-lock.json": "{}" })
  expect(await tasks(folder, "--plan")).toEqual({
    code: 1,
    lines: [expect.stringContaining("delete what is not in use")]
  })
  for (const lock of ["yarn.lock", "package-lock.json"]) rmSync(join(folder, lock))
  expect(await tasks(folder, "--plan")).toEqual({
    code: 1,
    lines: [expect.stringContaining("install its packages first")]
  })
})
