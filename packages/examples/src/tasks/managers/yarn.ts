import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { resolve } from "node:path"
import type { Refusal } from "../../shared/cli.js"
import { readManifest } from "../manifest.js"
import { ask, type Manager, refuse, understand } from "./manager.js"

/** Yarn 1 lists the dependencies by name, and later versions by location. */
const Listed = Schema.Struct({ location: Schema.String, workspaceDependencies: Schema.Array(Schema.String) })
type Listing = Effect.Effect<ReadonlyArray<typeof Listed.Type>, Refusal>

const advice = "Yarn could not list the packages"

const listInYarn1 = (root: string): Listing =>
  Effect.gen(function* () {
    const text = yield* ask(root, "yarn --silent workspaces info", advice)
    const byName = yield* understand("the list of Yarn", Schema.Record(Schema.String, Listed), () => JSON.parse(text))
    return Object.values(byName).map(({ location, workspaceDependencies }) => ({
      location,
      workspaceDependencies: workspaceDependencies.map((name) => byName[name]!.location)
    }))
  })

const list = (root: string): Listing =>
  Effect.flatMap(ask(root, "yarn workspaces list --verbose --json", advice), (text) =>
    understand("the list of Yarn", Schema.Array(Listed), () => JSON.parse(`[${text.trim().split("\n").join()}]`))
  )

export const yarn: Manager = {
  members: Effect.fn(function* (root: string) {
    const { resolutions } = yield* Effect.catch(readManifest(root), refuse)
    const [hidden] = Object.entries(resolutions ?? {}).filter(([, to]) =>
      /^(workspace|link|portal|file):/.test(String(to))
    )
    if (hidden !== undefined) {
      return yield* refuse(
        `Yarn does not list what the resolution of ${hidden[0]} links; name that package as a dependency instead`
      )
    }
    const version = yield* ask(root, "yarn --version", advice)
    const listed = yield* version.startsWith("1.") ? listInYarn1(root) : list(root)
    return listed.map(({ location, workspaceDependencies }) => ({
      folder: resolve(root, location),
      links: workspaceDependencies.map((target) => ({ folder: resolve(root, target) }))
    }))
  }),
  run: (script) => ["yarn", "run", script]
}
