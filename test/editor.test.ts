import { relative } from "node:path"
import { describe, expect, it } from "vitest"
import { effect4Paths, modulesOf, openInEditor, read, root } from "./support.js"

describe.each(["core", "effect", "effect4"])("in an editor, @traversa/%s", (library) => {
  const paths = library === "effect4" ? effect4Paths : {}

  it("shows documentation on a call of every function, data-first and data-last", async () => {
    const lines = ["declare const _: never"]
    for (const module of modulesOf(library)) {
      lines.push(`import * as ${module} from "@traversa/${library}/${module}"`)
      const names = Object.entries(await import(`@traversa/${library}/${module}`)).filter(
        ([name, value]) => typeof value === "function" && !["TooManyRejected", "CycleError"].includes(name)
      )
      const effects = module === "Option" ? await import("effect/Option") : {}
      for (const [name] of names.filter(([name]) => !(name in effects))) {
        for (const args of ["", "_", "_, _", "_, _, _", "_, _, _, _"]) lines.push(`${module}.${name}(${args})`)
      }
    }
    const { file, service } = openInEditor(lines, paths)
    const source = service.getProgram().getSourceFile(file)
    const bare = lines.filter((line, index) => {
      const info =
        /^[A-Z]/.test(line) &&
        service.getQuickInfoAtPosition(file, source.getPositionOfLineAndCharacter(index, line.indexOf(".") + 1))
      return info && info.documentation.length === 0
    })
    expect([lines.length > 400, bare]).toEqual([true, []])
  })

  it("goes from a call to its source", () => {
    const [module, name] = library === "core" ? ["Tree", "sortChildren"] : ["IO", "streamDag"]
    const lines = [`import { ${name} } from "@traversa/${library}/${module}"`, name]
    const { file, service } = openInEditor(lines, paths)
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, lines[0].length + 2)
    const found = service.getSourceMapper().tryGetSourcePosition({ fileName, pos: textSpan.start })
    const path = relative(root, found.fileName)
    expect([path, read(path).slice(found.pos, found.pos + name.length)]).toEqual([
      expect.stringMatching(`^packages/${library}/.*src/.*[a-z]\\.ts$`),
      name
    ])
  })
})

it.each([3, 4])("says what to do with a Stream that is passed as a container, on Effect %i", (version) => {
  const lines = [
    `import * as IO from "@traversa/effect/IO"`,
    `import { Effect, Stream } from "effect"`,
    "IO.traverse(Stream.make(1), Effect.succeed)"
  ]
  const { file, service } = openInEditor(lines, version === 4 ? effect4Paths : {})
  expect(JSON.stringify(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText))).toContain(
    "use Stream.mapEffect"
  )
})

it.each([3, 4])("blames a callback that returns the wrong context, and not the container, on Effect %i", (version) => {
  const calls = [
    "Traverse.traverse(Applicatives.option)(_, F)",
    "Traverse.traverseDiscard(Applicatives.option)(_, F)",
    "Traverse.traverseFilterMap(Applicatives.option)(_, F)",
    "Traverse.mapAccum(_, 0, F)",
    ...["traverse", "validate", "partition"].flatMap((name) => [`IO.${name}(_, F)`, `IO.${name}(_, F, {})`]),
    "Validation.traverse(_, F)",
    "Validation.partition(_, F)",
    "Trampoline.traverse(_, F)",
    "Decode.traverse(_, F)",
    "Decode.traverseEffect(_, F)",
    "Decode.traverseEffect(_, F, {})",
    ...(version === 3 ? ["Traverse.traverseSortedSet(_, F, () => 0)"] : [])
  ]
  const all = ["Tree.of(1)", "[1]", "{ a: 1 }", "Traverse.via(Traversables.array, [1])"].flatMap((container) =>
    ["(n) => n * 2", "double"].flatMap((f) => calls.map((call) => call.replace("_", container).replace(/\bF\b/, f)))
  )
  // A container that cannot be filtered is rightly blamed.
  const lines = all.filter((line) => !/traverseFilterMap.*via/.test(line))
  const head = [
    `import { Tree } from "@traversa/core"`,
    `import { Applicatives, Decode, IO, Trampoline, Traversables, Traverse, Validation } from "@traversa/effect"`,
    "const double = (n: number) => n * 2"
  ]
  const { file, service } = openInEditor([...head, ...lines], version === 4 ? effect4Paths : {})
  const blamed = service.getSemanticDiagnostics(file).map(({ file, length, start }) => file.text.substr(start, length))
  expect(blamed).toEqual(lines.map((line) => (line.includes("double") ? "double" : "n * 2")))
})

it.each([3, 4])("blames a wrong element in plain words, on Effect %i", (version) => {
  const lines = [
    `import { IO, Traversables, Traverse, Validation } from "@traversa/effect"`,
    "Validation.all({ a: 1 })",
    "IO.validateAll([1])",
    "IO.sequence(Traverse.via(Traversables.array, [1]))"
  ]
  const { file, service } = openInEditor(lines, version === 4 ? effect4Paths : {})
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => JSON.stringify(messageText))).toEqual([
    expect.stringContaining("every element must be in the same context"),
    expect.stringContaining("every element must be an Effect"),
    expect.stringContaining("every element must be an Effect")
  ])
})
