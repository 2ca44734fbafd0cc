import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readFileSync } from "node:fs"
import { join, posix, resolve } from "node:path"
import { isDeepStrictEqual } from "node:util"
import { type Manifest, readManifest, wantsOf, WithDependencies } from "../manifest.js"
import { ask, type Manager, type Member, refuse, understand } from "./manager.js"

const Entry = Schema.Struct({
  ...WithDependencies.fields,
  version: Schema.optional(Schema.Unknown),
  link: Schema.optional(Schema.Boolean),
  resolved: Schema.optional(Schema.String)
})
type Entries = Readonly<Record<string, typeof Entry.Type>>

const Lock = Schema.Struct({ packages: Schema.Record(Schema.String, Entry) })
const ByName = Schema.Record(Schema.String, Schema.Unknown)

/** The lock file is a picture of `node_modules`, so a name is the nearest entry upwards. This gives its target if it is a link. */
const linkAt = (entries: Entries, location: string, name: string): string | undefined => {
  for (let at = location; ; at = posix.dirname(at)) {
    const found = entries[posix.join(at, "node_modules", name)]
    if (found !== undefined) return found.link ? found.resolved : undefined
    if (at === ".") return undefined
  }
}

const isLocked = (manifest: Manifest, entry: typeof Entry.Type | undefined): boolean =>
  entry !== undefined &&
  (manifest.version ?? "") === (entry.version ?? "") &&
  isDeepStrictEqual(wantsOf(manifest), wantsOf(entry))

export const npm: Manager = {
  members: Effect.fn(function* (root: string) {
    const listed = yield* ask(root, "npm pkg get name --workspaces --json", "npm could not list the packages")
    const names = Object.keys(yield* understand("the list of npm", ByName, () => JSON.parse(listed)))
    const readLock = (): unknown => JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"))
    const { packages: entries } = yield* understand("package-lock.json", Lock, readLock)
    const members: Array<Member> = []
    for (const name of names) {
      const outdated = refuse(`package-lock.json is not up to date with ${name}; run npm install`)
      const location = linkAt(entries, ".", name)
      if (location === undefined) return yield* outdated
      const manifest = yield* Effect.catch(readManifest(resolve(root, location)), () => outdated)
      if (!isLocked(manifest, entries[location])) return yield* outdated
      const links = Object.keys(wantsOf(manifest)).flatMap((name) => {
        const target = linkAt(entries, location, name)
        return target === undefined ? [] : [{ name, folder: resolve(root, target) }]
      })
      members.push({ folder: resolve(root, location), links })
    }
    return members
  }),
  run: (script) => ["npm", "run", "--loglevel=error", "--", script]
}
