import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readFileSync } from "node:fs"
import { join, posix, relative, resolve, sep } from "node:path"
import { parseAllDocuments } from "yaml"
import { ask, type Manager, type Member, refuse, understand } from "./manager.js"

const Listing = Schema.Array(Schema.Struct({ path: Schema.String }))

const Resolved = Schema.optional(Schema.Record(Schema.String, Schema.Struct({ version: Schema.String })))
const Importer = Schema.Struct({ dependencies: Resolved, devDependencies: Resolved, optionalDependencies: Resolved })
const Lock = Schema.Struct({
  settings: Schema.optional(Schema.Struct({ excludeLinksFromLockfile: Schema.optional(Schema.Boolean) })),
  importers: Schema.Record(Schema.String, Importer)
})

/** A link starts at the member. An injected package is a `file:` that starts at the root, and may be followed by its peers. */
const linksOf = (root: string, folder: string, importer: typeof Importer.Type = {}): Member["links"] => {
  const all = { ...importer.devDependencies, ...importer.optionalDependencies, ...importer.dependencies }
  return Object.entries(all).flatMap(([name, { version }]) => {
    if (version.startsWith("link:")) return [{ name, folder: resolve(folder, version.slice("link:".length)) }]
    const injected = /^(?:@?[^@]+@)?file:([^(]*)/.exec(version)?.[1]
    return injected === undefined ? [] : [{ name, folder: resolve(root, injected) }]
  })
}

export const pnpm: Manager = {
  members: Effect.fn(function* (root: string) {
    // This changes no file. It fails if the lock file does not fit the manifests and the settings.
    const check = "pnpm install --frozen-lockfile --lockfile-only --ignore-scripts"
    yield* ask(root, check, "pnpm-lock.yaml must be up to date; run pnpm install")
    const listed = yield* ask(root, "pnpm list --recursive --depth=-1 --json", "pnpm could not list the packages")
    const members = yield* understand("the list of pnpm", Listing, () => JSON.parse(listed))
    // The versions of pnpm's own tools may come first, in a document of their own.
    const readLock = (): unknown =>
      parseAllDocuments(readFileSync(join(root, "pnpm-lock.yaml"), "utf8"))
        .at(-1)
        ?.toJS()
    const { importers, settings } = yield* understand("pnpm-lock.yaml", Lock, readLock)
    if (settings?.excludeLinksFromLockfile) {
      return yield* refuse("pnpm-lock.yaml leaves links out; turn excludeLinksFromLockfile off, and run pnpm install")
    }
    const keyOf = (folder: string): string => posix.join(".", ...relative(root, folder).split(sep))
    return members.map(({ path }) => ({ folder: path, links: linksOf(root, path, importers[keyOf(path)]) }))
  }),
  run: (script) => ["pnpm", "--loglevel=error", "run", "--", script]
}
