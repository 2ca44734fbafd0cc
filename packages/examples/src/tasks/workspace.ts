/** From a folder to the packages of its workspace. */

import { Seq } from "@traversa/core"
import { IO } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import { existsSync, realpathSync } from "node:fs"
import { join, relative, sep } from "node:path"
import type { Refusal } from "../shared/cli.js"
import { type Manager, type Member, refuse } from "./managers/manager.js"
import { npm } from "./managers/npm.js"
import { pnpm } from "./managers/pnpm.js"
import { yarn } from "./managers/yarn.js"
import { type Manifest, readManifest, type Strength, strengthOf } from "./manifest.js"

export interface Package {
  /** That of its manifest, or else its folder. A name that several have is followed by the folder. */
  readonly name: string
  /** An absolute path. */
  readonly folder: string
  readonly scripts: ReadonlyArray<string>
  /** The other packages that it depends on, by name. */
  readonly needs: ReadonlyMap<string, Strength>
}

export interface Workspace {
  readonly manager: Manager
  /** The one at the root is not among them. Others may depend on it, but it is not run. */
  readonly packages: Array<Package>
}

const managers = { "pnpm-lock.yaml": pnpm, "package-lock.json": npm, "yarn.lock": yarn }

const managerOf = (root: string): Effect.Effect<Manager, Refusal> => {
  const found = Object.entries(managers).filter(([lock]) => existsSync(join(root, lock)))
  if (found.length === 1) return Effect.succeed(found[0]![1])
  return found.length === 0
    ? refuse(`${root} has none of ${Object.keys(managers).join(", ")}; install its packages first`)
    : refuse(`${root} has ${found.map(([lock]) => lock).join(" and ")}; delete what is not in use`)
}

type Read = Member & { readonly manifest: Manifest }

const toPackages = (root: string, members: ReadonlyArray<Read>): Array<Package> => {
  const placeOf = ({ folder }: Read): string => relative(root, folder).split(sep).join("/")
  const byName = Seq.groups(members, (member) => member.manifest.name ?? placeOf(member))
  const named = byName.flatMap(([name, group]) =>
    group.map((member) => ({ ...member, name: group.length > 1 ? `${name} (${placeOf(member)})` : name }))
  )
  const byFolder = new Map(named.map((member) => [member.folder, member]))
  return named.map(({ folder, links, manifest, name }) => {
    const needs = new Map<string, Strength>()
    for (const link of links) {
      const target = byFolder.get(link.folder)
      if (target === undefined || target.folder === folder) continue
      const strength = strengthOf(manifest, link.name ?? target.manifest.name ?? "")
      needs.set(target.name, Math.max(strength, needs.get(target.name) ?? strength) as Strength)
    }
    return { name, folder, scripts: Object.keys(manifest.scripts ?? {}), needs }
  })
}

export const readWorkspace = (given: string): Effect.Effect<Workspace, Refusal> =>
  Effect.gen(function* () {
    const manager = yield* managerOf(given)
    const root = realpathSync(given)
    const members = (yield* manager.members(root)).filter(({ folder }) => folder !== root)
    if (members.length === 0) return yield* refuse(`${root} is no workspace with packages in it`)
    members.sort((a, b) => (a.folder < b.folder ? -1 : 1))
    const withManifest = (member: Member): Effect.Effect<Read, string> =>
      Effect.map(readManifest(member.folder), (manifest) => ({ ...member, manifest }))
    const read = yield* Effect.catch(IO.validate(members, withManifest, { concurrency: 16 }), (lines) =>
      refuse(...lines)
    )
    return { manager, packages: toPackages(root, read) }
  })
