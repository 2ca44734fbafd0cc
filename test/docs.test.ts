import * as Core from "@traversa/core"
import * as Sequencing from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import * as Laws from "@traversa/effect/Laws"
import * as Effect from "effect"
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { format } from "node:util"
import ts from "typescript"
import { beforeAll, describe, expect, it, vi } from "vitest"
import { isEffect4 } from "../packages/core/test/support.js"
import { effect4Paths, filesIn, read, root } from "./support.js"

const [version, other] = isEffect4 ? [4, 3] : [3, 4]

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "packages/core/README.md",
  "packages/effect/README.md",
  "packages/effect4/README.md",
  ...filesIn("docs", /^docs\/[^/]*\.md$/)
]
const sources = ["core", "effect"]
  .flatMap((library) => filesIn(`packages/${library}/src`, /\.ts$/))
  .filter((file) => !file.includes(`/v${other}/`))

/** In the order in which they claim a name: core's `Option` comes before Effect's. */
const libraries = [
  ["@traversa/core", Core],
  ["@traversa/effect", Sequencing],
  ["effect", Effect]
]
const libraryOf = (name) => libraries.find(([, exports]) => name in exports && !(name in globalThis))

/** An example in a doc comment leaves out the imports of the modules that it names. */
const withImports = (code) => {
  const imports = [...new Set(code.match(/\b[A-Z]\w+(?=\.)/g))].flatMap((name) => {
    // This one is a subpath only, so an example imports it itself.
    if (name === "Csv") return []
    if (name === "Semigroup") return `import * as Semigroup from "@effect/typeclass/Semigroup"`
    return libraryOf(name) ? `import { ${name} } from "${libraryOf(name)[0]}"` : []
  })
  return [`import assert from "node:assert"`, ...imports, code].join("\n")
}

/** The manual imports the package for Effect 4. */
const forThisVersion = (code) => (isEffect4 ? code : code.replaceAll('"@traversa/effect4', '"@traversa/effect'))

/** Each block of TypeScript for this version, with the block of text that follows it as its output. */
const examplesIn = (file, text, complete) =>
  Array.from(
    text.matchAll(
      new RegExp(`^\`\`\`ts(?: effect${version})?\\n([^]*?)^\`\`\`\\n(?:\\n\`\`\`text\\n([^]*?)\\n\`\`\`)?`, "gm")
    ),
    ({ 1: code, 2: output, index }) => ({
      name: `${file}:${text.slice(0, index).split("\n").length}`,
      code: complete(code),
      output
    })
  )

const examples = [
  ...pages.flatMap((page) => examplesIn(page, read(page), forThisVersion)),
  ...sources.flatMap((source) => examplesIn(source, read(source).replace(/^ *\* ?/gm, ""), withImports))
]

describe("the code in the manual and the doc comments", () => {
  // Inside the package whose development dependencies include Zod, Valibot and @effect/schema.
  const folder = join(root, `packages/effect/.generated/manual${version}`)
  const pathOf = ({ name }) => join(folder, `${name.replace(/\W/g, "_")}.ts`)

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    for (const example of examples) writeFileSync(pathOf(example), example.code)
  })

  it("compiles", () => {
    const options = {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      paths: isEffect4 ? effect4Paths : {}
    }
    const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(examples.map(pathOf), options))
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe("")
    expect(examples.length).toBeGreaterThan(80)
  })

  it.each(examples)("runs: $name", async (example) => {
    const lines = []
    const log = vi.spyOn(console, "log").mockImplementation((...values) => lines.push(format(...values)))
    await import(pathOf(example)).finally(() => log.mockRestore())
    expect(lines.join("\n")).toBe(example.output ?? "")
  })
})

/** A page may name what only the other version has, such as Effect 4's own CSV reader. */
const otherVersion = isEffect4
  ? []
  : [await import("@traversa/effect4"), await import("effect4"), await import("effect4/encoding")]

/** The page for Java says that its names are those of Effect 4, so it is checked there, and against nothing else. */
const pagesToCheck = pages.filter((page) => page.endsWith("coming-from-java.md") === isEffect4)

it.each(pagesToCheck)("%s names only what exists, and links only to what is there", (page) => {
  const prose = read(page).replace(/^```[^]*?^```/gm, "")
  // The left-hand column of the Java tables holds Java's names.
  const text = page.endsWith("coming-from-java.md") ? prose.replace(/^\|[^|]*/gm, "") : prose
  const names = (text.match(/`[^`]+`/g) ?? []).flatMap((span) => [
    ...span.matchAll(/(?<![\w./])([A-Z]\w+)\.([a-z]\w*|(?<=Schemas\.)\w+)/g)
  ])
  const exists = ([, module, name]) =>
    module in globalThis
      ? name in globalThis[module]
      : [libraryOf(module)?.[1], { Csv, Laws }, ...otherVersion].some((library) => name in (library?.[module] ?? {}))
  expect(names.filter((match) => !/^(ts|md)$/.test(match[2]) && !exists(match)).map(([whole]) => whole)).toEqual([])
  const links = Array.from(prose.matchAll(/\]\((?!https:)([^)#]+)/g), ([, link]) => link)
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([])
})

it("has every function of every module in a table", () => {
  const rows = pages.filter((page) => !page.includes("java")).flatMap((page) => read(page).match(/^\|.*/gm) ?? [])
  const listed = new Set(rows.join().match(/\b[A-Z]\w+\.\w+/g))
  const names = Object.entries({ ...Core, ...Sequencing, Csv }).flatMap(([module, members]) =>
    Object.keys(members)
      .filter((name) => module !== "Option" || !(name in Effect.Option))
      .map((name) => `${module}.${name}`)
  )
  expect([names.length > 300, names.filter((name) => !listed.has(name))]).toEqual([true, []])
})

it("gives a Traversa form, with its module, for every Java member", () => {
  const rows = read("docs/coming-from-java.md").match(/^\| `.*/gm)
  expect(rows.length).toBeGreaterThan(150)
  expect(rows.filter((row) => !/`[^`]*\b([A-Z]\w+\.\w|pipe\(|String\()/.test(row.split("|")[2]))).toEqual([])
})
