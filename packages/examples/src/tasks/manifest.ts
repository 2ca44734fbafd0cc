import { readProjectManifestOnly } from "@pnpm/read-project-manifest"
import { Decode, Validation } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

const Texts = Schema.optional(Schema.NullOr(Schema.Record(Schema.String, Schema.Unknown)))

export const WithDependencies = Schema.Struct({
  dependencies: Texts,
  devDependencies: Texts,
  optionalDependencies: Texts,
  peerDependencies: Texts
})
type WithDependencies = typeof WithDependencies.Type

const Manifest = Schema.Struct({
  ...WithDependencies.fields,
  name: Schema.optional(Schema.String),
  version: Schema.optional(Schema.Unknown),
  scripts: Texts,
  resolutions: Texts
})
export type Manifest = typeof Manifest.Type

/** Reads a `package.json`, or one of the other forms that pnpm takes. It fails with one line that names the folder. */
export const readManifest = (folder: string): Effect.Effect<Manifest, string> =>
  Effect.tryPromise({
    try: () => readProjectManifestOnly(folder),
    catch: (error) => (error as Error).message.split("\n")[0]!
  }).pipe(
    Effect.flatMap((input) =>
      Effect.mapError(Validation.toEffect(Decode.value(Manifest)(input)), ([first]) => Decode.report([first]))
    ),
    Effect.mapError((reason) => `${folder}: ${reason}`)
  )

/** The specifier of each dependency, of whatever kind. */
export const wantsOf = (self: WithDependencies): Record<string, unknown> => ({
  ...self.peerDependencies,
  ...self.dependencies,
  ...self.optionalDependencies,
  ...self.devDependencies
})

/** How much a package needs a dependency. All but the strongest may be done without to break a cycle. */
export const strengths = { development: 0, peer: 1, runtime: 2 } as const
export type Strength = (typeof strengths)[keyof typeof strengths]

/** One that the manifest does not have under this name counts as the strongest. */
export const strengthOf = (self: WithDependencies, name: string): Strength => {
  const isIn = (list: typeof Texts.Type): boolean => Object.hasOwn(list ?? {}, name)
  if (isIn(self.dependencies) || isIn(self.optionalDependencies)) return strengths.runtime
  if (isIn(self.peerDependencies)) return strengths.peer
  return isIn(self.devDependencies) ? strengths.development : strengths.runtime
}
