/** Chooses the tests that are run against the mutants of a source. */

import { readdirSync, statSync } from "node:fs"

/**
 * For the sources that start so, the tests that are about them, the likeliest to fail first. A mutant that survives has to
 * pass them all, so they leave out what only passes through the source.
 */
const testsBySource: ReadonlyArray<readonly [source: RegExp, tests: string]> = [
  [/core\/src\/lazyList/i, "LazyList"],
  [/core\/src\/seq/i, "Seq elements arguments Collector"],
  [/core\/src\/collector/i, "Collector"],
  [/core\/src\/dag/i, "Dag"],
  [/core\/src\/forest/i, "forest/"],
  [/core\/src\/tree/i, "Tree tree/build tree/unfold"],
  [/shared\/validation/, "validation/"],
  [/shared\/trampoline/, "trampoline/"],
  [/shared\/traversal\/(laws|makeApplicative)/, "traversal/laws"],
  [/shared\/(engine|contexts|traversal)/, "traversal/ validation/ trampoline/ io/IO"],
  [/shared\/csv/, "csv/"],
  [/shared\/(sources|decode\/internal\/pages)/, "decode/sources decode/concurrent decode/table decode/words server"],
  [/shared\/decode/, "decode/"],
  [/shared\/scheduler\/runCollector/, "traversal/Collectors"],
  [/shared\/(scheduler|io)/, "io/ decode/concurrent server"]
]

/** These take seconds each. Name one to have it run. */
const slowTests = /\/(hosts|limits|roundTrip|exports|atSize|size|streams|places|sql)\.test\.ts$/

/** A file, or the test files in a folder. */
export const testFilesIn = (path: string): Array<string> => {
  if (!statSync(path).isDirectory()) return [path]
  const files = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".test.ts"))
  return files.map((file) => `${path.replace(/\/$/, "")}/${file.replaceAll("\\", "/")}`).sort()
}

/** A source that is not in the table gets all the tests of its package. */
export const testsFor = (source: string): Array<string> => {
  const folder = source.replace(/\/src(\/.*)?$/, "/test")
  const names = testsBySource.find(([pattern]) => pattern.test(source))?.[1].split(" ") ?? ["/"]
  const paths = names.map((name) =>
    name.endsWith("/") ? `${folder}/${name}`.replace("//", "/") : `${folder}/${name}.test.ts`
  )
  return paths.flatMap(testFilesIn).filter((file) => !slowTests.test(file))
}
