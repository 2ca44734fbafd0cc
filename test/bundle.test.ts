import { expect, it } from "vitest"
import { bundle } from "../packages/bench/src/bundle.js"

const heavy = (code) =>
  bundle(code).files.flatMap((file) => file.match(/\/(fiberRuntime|core|Effect|Schema|ParseResult)\.js$/)?.[1] ?? [])

it.each([
  `export { Tree } from "@traversa/core"`,
  `export * from "@traversa/core"`,
  `export { Validation } from "@traversa/effect"`
])("%s pulls in neither Effect's runtime nor Schema", (code) => expect(heavy(code)).toEqual([]))

it("would notice if they were pulled in", () => {
  expect(heavy(`export * from "@traversa/effect"`)).toEqual(expect.arrayContaining(["fiberRuntime", "Schema"]))
})
