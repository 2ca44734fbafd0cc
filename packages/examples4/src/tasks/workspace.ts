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
  /** That of its manifest, or else its folder. */
  readonly name: string
  /** From the root of the workspace. */
  readonly folder: string
  readonly scripts: ReadonlyArray<string>
  /** The names of all that it depends on, also outside the workspace. */
  readonly needs: ReadonlyArray<string>
}

const Texts = Schema.optional(Schema.NullOr(Schema.Record(Schema.String, Schema.Unknown)))
const Patterns = Schema.Array(Schema.String)
const Listed = Schema.NullOr(Schema.Struct({ packages: Schema.optional(Schema.NullOr(Patterns)) }))
const Root = Schema.Struct({ workspaces: Schema.optional(Schema.Union([Patterns, Listed])) })
const Manifest = Schema.Struct({
  name: Schema.optional(Schema.String),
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

/** An alias, as in `"ui": "workspace:@acme/ui@*"`, stands for the package that it names. One from npm is not ours. */
const targetOf = ([name, range]: readonly [string, unknown]): Array<string> =>
  String(range).startsWith("npm:") ? [] : [/^workspace:(@?[^@./][^@]*)@/.exec(String(range))?.[1] ?? name]

const toPackage = (file: string, manifest: typeof Manifest.Type): Package => {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest
  const wanted = [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((all) =>
    Object.entries(all ?? {})
  )
  const name = manifest.name ?? dirname(file)
  // A package may depend on an earlier release of itself.
  const needs = [...new Set(wanted.flatMap(targetOf))].filter((other) => other !== name)
  return { name, folder: dirname(file), scripts: Object.keys(manifest.scripts ?? {}), needs }
}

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
