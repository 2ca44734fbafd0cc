import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const read = (path) => readFileSync(join(root, path), "utf8")

export const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .filter((file) => pattern.test(file))
    .sort()

/** The names of a library's public modules, from its manifest. */
export const modulesOf = (library) =>
  Object.keys(JSON.parse(read(`packages/${library}/package.json`)).exports)
    .filter((path) => /^\.\/[A-Z]/.test(path))
    .map((path) => path.slice(2))
