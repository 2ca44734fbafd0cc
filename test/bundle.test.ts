import { describe, expect, it } from "vitest"
import { entryFor, withEsbuild, withRollup } from "../packages/bench/src/bundle.js"

/** Effect 3's fiber runtime and `Schema`, and Effect 4's. */
const heavy = ({ files }) =>
  files.flatMap((file) => file.match(/\/(fiberRuntime|internal\/effect|Schema|SchemaAST|ParseResult)\.js$/)?.[1] ?? [])

describe.each([3, 4])("on Effect %i", (version) => {
  it.each([
    ["esbuild", "subpaths", withEsbuild],
    ["Rollup", "root", withRollup]
  ])(
    "with %s through %s, traversing options and validations takes at most 30 kB, and no fiber runtime",
    async (_, through, bundler) => {
      const bundle = await bundler(
        entryFor("[Traverse.sequence(Applicatives.option), Validation.traverse]", through),
        version
      )
      expect(heavy(bundle)).toEqual([])
      expect(bundle.bytes).toBeLessThanOrEqual(30_000)
    }
  )

  it.each([
    `export * from "@traversa/core"`,
    ...(version === 3 ? [`export { Validation } from "@traversa/effect"`] : [])
  ])("%s pulls in neither Effect's runtime nor Schema", async (code) =>
    expect(heavy(await withEsbuild(code, version))).toEqual([])
  )

  it("a user of Zod does not get Schema", async () => {
    expect(heavy(await withEsbuild(entryFor("Decode.each", "subpaths"), version))).not.toContain("Schema")
  })

  it("only a program that imports Csv gets its parser and the library of encodings", async () => {
    const partsIn = async (code) => {
      const { files } = await withEsbuild(code, version)
      return ["splitter.js", "@exodus"].filter((part) => files.some((file) => file.includes(part)))
    }
    expect(await partsIn(`export * from "@traversa/effect"`)).toEqual([])
    expect(await partsIn(`export * from "@traversa/effect/Csv"`)).toEqual(["splitter.js", "@exodus"])
  })

  it("would notice if they were pulled in", async () => {
    const runtime = version === 3 ? "fiberRuntime" : "internal/effect"
    expect(heavy(await withEsbuild(`export * from "@traversa/effect"`, version))).toEqual(
      expect.arrayContaining([runtime, "Schema"])
    )
  })
})
