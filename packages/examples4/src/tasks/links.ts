/** Finds the packages of the workspace that a dependency stands for. */

import { Seq } from "@traversa/core"
import { posix } from "node:path"
import semver from "semver"
import type { Package, Wanted } from "./workspace.js"

const pathIn = (specifier: string): string | undefined =>
  /^(?:link|file|portal):(.*)/.exec(specifier)?.[1] ?? /^(?:workspace:)?(\.\.?(?:\/.*)?)$/.exec(specifier)?.[1]

/** A package that has no version is still what `*` asks for. */
const fits = ({ version }: Package, range: string): boolean =>
  semver.validRange(range) === "*" || (version !== undefined && semver.satisfies(version, range))

/** It gives none for a package from a registry or from git, and several only if they have one name. */
export const makeLinker = (packages: ReadonlyArray<Package>): ((from: Package, wanted: Wanted) => Array<Package>) => {
  const byName = new Map(Seq.groups(packages, ({ name }) => name))
  const byFolder = new Map(Seq.groups(packages, ({ folder }) => folder))
  return (from, { name, specifier }) => {
    const path = pathIn(specifier)
    if (path !== undefined) return byFolder.get(posix.join(from.folder, path, ".").replace(/\/$/, "")) ?? []
    // An alias, as in `"ui": "workspace:@acme/ui@*"`, stands for the package that it names.
    const [isLocal, alias, range = specifier] = /^workspace:(?:(@?[^@]+)@)?(.*)/.exec(specifier) ?? []
    if (isLocal === undefined && !from.linksRanges) return []
    const named: Array<Package> = byName.get(alias ?? name) ?? []
    const fitting = named.filter((one) => fits(one, range))
    // This never means a package from elsewhere while the workspace has one, so the range only chooses among several.
    return isLocal !== undefined && fitting.length === 0 ? named : fitting
  }
}
