import { execFile } from "node:child_process"
import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { promisify } from "node:util"
import { newFolder, start } from "./start.js"

export const tasks = (...args) => start("tasks", args).ended

export const write = (folder, files) => {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), typeof content === "string" ? content : JSON.stringify(content))
  }
  return folder
}

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_")))

export const installs = {
  pnpm: "pnpm install --offline --no-frozen-lockfile",
  npm: "npm install --offline --no-audit --no-fund"
}

/** Writes files into a folder whose name no shell would survive, and has the real manager install there. */
export const installed = async (files, command) => {
  const cwd = write(newFolder("it's $(odd); "), files)
  const [program, ...args] = command.split(" ")
  await promisify(execFile)(program, args, { cwd, env })
  return cwd
}

export const manifestsOf = (packages) =>
  Object.fromEntries(
    Object.entries(packages).map(([name, manifest]) => [
      `packages/${name}/package.json`,
      { name, version: "1.0.0", ...manifest }
    ])
  )

export const npmRoot = { "package.json": { workspaces: ["packages/*"] } }
export const pnpmRoot = { "pnpm-workspace.yaml": "linkWorkspacePackages: true\npackages: [packages/*]\n" }

export const pnpmWorkspace = (packages) => installed({ ...pnpmRoot, ...manifestsOf(packages) }, installs.pnpm)
export const npmWorkspace = (packages) => installed({ ...npmRoot, ...manifestsOf(packages) }, installs.npm)
