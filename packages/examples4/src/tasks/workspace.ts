/** From a folder to the packages of its workspace. */

import { Decode, IO, Validation } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { existsSync } from "node:fs"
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
}

export interface Wanted {
  readonly name: string
  /** A range of versions, a path, or whatever else the manifest has. */
  readonly specifier: string
  /** It is a development or peer dependency, so it may be done without to break a cycle. */
  readonly isWeak: boolean
}

const Texts = Schema.optional(Schema.NullOr(Schema.Record(Schema.String, Schema.Unknown)))
const Patterns = Schema.Array(Schema.String)
const Listed = Schema.NullOr(Schema.Struct({ packages: Schema.optional(Schema.NullOr(Patterns)) }))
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
      return file.endsWith(".yaml") ? parseYaml(text) : JSON.parse(text)
    },
    catch: (error) =>
      (error as NodeJS.ErrnoException).code === "ENOENT" ? "no such file" : (error as Error).message.split("\n")[0]!
  }).pipe(
    Effect.flatMap((input) =>
      Effect.mapError(Validation.toEffect(Decode.value(schema)(input)), ([first]) => Decode.report([first]))
    ),
    Effect.mapError((reason) => `${join(root, file)}: ${reason}`)
  )

const patternsOf = (root: string): Effect.Effect<ReadonlyArray<string> | null | undefined, string> =>
  existsSync(join(root, "pnpm-workspace.yaml"))
    ? Effect.map(read(root, "pnpm-workspace.yaml", Listed), (listed) => listed?.packages)
    : Effect.map(read(root, "package.json", Root), ({ workspaces }) =>
        workspaces && "length" in workspaces ? workspaces : workspaces?.packages
      )

const wantedIn = (list: typeof Texts.Type, isWeak: boolean): Array<Wanted> =>
  Object.entries(list ?? {}).map(([name, specifier]) => ({ name, specifier: String(specifier), isWeak }))

const toPackage = (file: string, manifest: typeof Manifest.Type): Package => ({
  name: manifest.name ?? dirname(file),
  version: typeof manifest.version === "string" ? manifest.version : undefined,
  folder: dirname(file),
  scripts: Object.keys(manifest.scripts ?? {}),
  wants: [
    ...wantedIn(manifest.dependencies, false),
    ...wantedIn(manifest.optionalDependencies, false),
    ...wantedIn(manifest.devDependencies, true),
    ...wantedIn(manifest.peerDependencies, true)
  ]
})

/** Fails with a line for each manifest that cannot be read. */
export const readWorkspace = (root: string): Effect.Effect<Array<Package>, Refusal> =>
  Effect.gen(function* () {
    const patterns = yield* Effect.mapError(patternsOf(root), (line) => [line])
    const manifests = (patterns ?? []).map((pattern) =>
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
    return yield* IO.validate(
      members,
      (file) => Effect.map(read(root, file, Manifest), (manifest) => toPackage(file, manifest)),
      { concurrency: 16 }
    )
  }).pipe(Effect.mapError((lines) => new Refusal({ lines })))
