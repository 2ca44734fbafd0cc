/** From a folder to the packages of its workspace. */

import { Decode, IO, Validation } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { existsSync, readFileSync } from "node:fs"
import { readFile } from "node:fs/promises"
import { dirname, join, posix } from "node:path"
import { glob } from "tinyglobby"
import { parse as parseYaml } from "yaml"
import { Refusal } from "../shared/cli.js"

export interface Package {
  /** That of its manifest, or else its folder. Several packages may have one name. */
  readonly name: string
  readonly version: string | undefined
  /** From the root of the workspace. */
  readonly folder: string
  readonly scripts: ReadonlyArray<string>
  /** All that its manifest asks for, also from outside the workspace. */
  readonly wants: ReadonlyArray<Wanted>
  /** Whether a plain range of versions may stand for a package of the workspace. */
  readonly linksRanges: boolean
}

export interface Wanted {
  readonly name: string
  /** A range of versions, a path, or whatever else the manifest has. One from a catalog is written out. */
  readonly specifier: string
  readonly strength: Strength
}

/** How much a package needs a dependency. All but the strongest may be done without to break a cycle. */
export const strengths = { development: 0, peer: 1, runtime: 2 } as const
export type Strength = (typeof strengths)[keyof typeof strengths]

const Ranges = Schema.NullOr(Schema.Record(Schema.String, Schema.Unknown))
const Texts = Schema.optional(Ranges)
const Patterns = Schema.Array(Schema.String)
const catalogs = { catalog: Texts, catalogs: Schema.optional(Schema.NullOr(Schema.Record(Schema.String, Ranges))) }
const Listed = Schema.NullOr(
  Schema.Struct({
    packages: Schema.optional(Schema.NullOr(Patterns)),
    linkWorkspacePackages: Schema.optional(Schema.Unknown),
    ...catalogs
  })
)
type Listed = typeof Listed.Type
const Root = Schema.Struct({ workspaces: Schema.optional(Schema.Union([Patterns, Listed])) })
const Manifest = Schema.Struct({
  name: Schema.optional(Schema.String),
  version: Schema.optional(Schema.Unknown),
  scripts: Texts,
  dependencies: Texts,
  devDependencies: Texts,
  optionalDependencies: Texts,
  peerDependencies: Texts
})

/** Editors on Windows put a byte-order mark in front, and some of its tools write UTF-16. */
const toText = (bytes: Buffer): string =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes)

/** Fails with one line that names the file. */
const read = <S extends Decode.AnySchema>(
  root: string,
  file: string,
  schema: S
): Effect.Effect<Decode.Type<S>, string> =>
  Effect.tryPromise({
    try: async (): Promise<unknown> => {
      const text = toText(await readFile(join(root, file)))
      return /\.ya?ml$/.test(file) ? parseYaml(text) : JSON.parse(text)
    },
    catch: (error) =>
      (error as NodeJS.ErrnoException).code === "ENOENT" ? "no such file" : (error as Error).message.split("\n")[0]!
  }).pipe(
    Effect.flatMap((input) =>
      Effect.mapError(Validation.toEffect(Decode.value(schema)(input)), ([first]) => Decode.report([first]))
    ),
    Effect.mapError((reason) => `${join(root, file)}: ${reason}`)
  )

/** Where the packages are, and the catalogs. pnpm has both in one file, and Yarn has its catalogs in a second. */
const readRoot = (root: string): Effect.Effect<Listed, string> =>
  Effect.gen(function* () {
    if (existsSync(join(root, "pnpm-workspace.yaml"))) return yield* read(root, "pnpm-workspace.yaml", Listed)
    const { workspaces } = yield* read(root, "package.json", Root)
    const yarn = existsSync(join(root, ".yarnrc.yml")) ? yield* read(root, ".yarnrc.yml", Listed) : null
    return { ...yarn, ...(workspaces && "length" in workspaces ? { packages: workspaces } : workspaces) }
  })

/** npm and Yarn link a package whose version fits a plain range. pnpm does so only if it is told to, in either of two files. */
const linksRangesIn = (root: string, listed: Listed): boolean => {
  if (!existsSync(join(root, "pnpm-workspace.yaml"))) return true
  const npmrc = existsSync(join(root, ".npmrc")) ? toText(readFileSync(join(root, ".npmrc"))) : ""
  const setting = listed?.linkWorkspacePackages ?? /^\s*link-workspace-packages\s*=\s*(\w+)/m.exec(npmrc)?.[1]
  return setting === true || setting === "true" || setting === "deep"
}

/** Gives `catalog:` back as it is if the catalog has no such entry. */
const writtenOut = (listed: Listed, name: string, specifier: string): string => {
  const catalog = /^catalog:(.*)/.exec(specifier)?.[1]?.trim()
  if (catalog === undefined) return specifier
  const isDefault = catalog === "" || catalog === "default"
  const ranges = isDefault ? (listed?.catalog ?? listed?.catalogs?.["default"]) : listed?.catalogs?.[catalog]
  return ranges && Object.hasOwn(ranges, name) ? String(ranges[name]) : specifier
}

const toPackage = (listed: Listed, linksRanges: boolean, file: string, manifest: typeof Manifest.Type): Package => {
  const wantedIn = (list: typeof Texts.Type, strength: Strength): Array<Wanted> =>
    Object.entries(list ?? {}).map(([name, given]) => ({
      name,
      specifier: writtenOut(listed, name, String(given)),
      strength
    }))
  return {
    name: manifest.name ?? dirname(file),
    version: typeof manifest.version === "string" ? manifest.version : undefined,
    folder: dirname(file),
    scripts: Object.keys(manifest.scripts ?? {}),
    wants: [
      ...wantedIn(manifest.dependencies, strengths.runtime),
      ...wantedIn(manifest.optionalDependencies, strengths.runtime),
      ...wantedIn(manifest.devDependencies, strengths.development),
      ...wantedIn(manifest.peerDependencies, strengths.peer)
    ],
    linksRanges
  }
}

export interface Workspace {
  readonly packages: Array<Package>
  /** The package at the root, if there is one. Others may depend on it, but it is not run. */
  readonly root: Package | undefined
}

/** Fails with a line for each manifest that cannot be read. */
export const readWorkspace = (root: string): Effect.Effect<Workspace, Refusal> =>
  Effect.gen(function* () {
    const listed = yield* Effect.mapError(readRoot(root), (line) => [line])
    const manifests = (listed?.packages ?? []).map((pattern) =>
      pattern.replace(/^(!?)(.*)/, (_, not: string, rest: string) => not + posix.join(rest, "package.json"))
    )
    const files = yield* Effect.promise(() =>
      glob(manifests, { cwd: root, ignore: ["**/node_modules/**"], expandDirectories: false })
    )
    const members = files.filter((file) => file !== "package.json").sort()
    if (members.length === 0)
      return yield* Effect.fail([
        `${root}: neither pnpm-workspace.yaml nor the workspaces of package.json lead to a package`
      ])
    const linksRanges = linksRangesIn(root, listed)
    const readPackage = (file: string): Effect.Effect<Package, string> =>
      Effect.map(read(root, file, Manifest), (manifest) => toPackage(listed, linksRanges, file, manifest))
    const packages = yield* IO.validate(members, readPackage, { concurrency: 16 })
    return { packages, root: yield* Effect.orElseSucceed(readPackage("package.json"), () => undefined) }
  }).pipe(Effect.mapError((lines) => new Refusal({ lines })))
