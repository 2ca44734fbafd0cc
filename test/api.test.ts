import { join } from "node:path"
import ts from "typescript"
import { describe, expect, it } from "vitest"
import { filesIn, modulesOf, root } from "./support.js"

const printer = ts.createPrinter({ removeComments: true })

describe.each(["core", "effect", "effect4"])("@traversa/%s", (library) => {
  const modules = modulesOf(library)
  const version = { core: "", effect: "v3/", effect4: "v4/" }[library]
  const pathOf = (name) => join(root, "packages", library, "dist", `${version}${name}.d.ts`)
  const program = ts.createProgram(modules.map(pathOf), {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: []
  })
  const checker = program.getTypeChecker()
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const isOurs = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.includes(`/packages/${library}/dist/`)
  const exportsOf = (name) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(name))))
      .map((symbol) => [symbol.name, resolve(symbol)])
      .filter(([, symbol]) => isOurs(symbol))
      .sort(([a], [b]) => (a < b ? -1 : 1))
  // Shared code has one name for what each version calls by its own, and the snapshot shows the version's.
  const ownName = (text) =>
    library === "effect"
      ? text
          .replace(/\b(Result\.)?Result</g, "Either<")
          .replace(/\bDecodable</g, "Schema<")
          .replace(/\bYielded</g, "YieldWrap<")
      : text
  const print = (symbol, name = symbol.name) =>
    symbol.declarations
      .map((node) =>
        ownName(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
          .replace(/^(export )?(declare )?/, "")
          .replace(symbol.name, name)
      )
      .join("\n")

  it("has the exports and types of its snapshot", async () => {
    // A type that is not exported is part of the API all the same if a signature names it.
    const exported = new Set(modules.flatMap((name) => exportsOf(name).map(([, symbol]) => symbol)))
    const reached = new Set(exported)
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
      const target = symbol && resolve(symbol)
      if (
        target &&
        target.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class) &&
        isOurs(target)
      )
        reached.add(target)
      ts.forEachChild(node, visit)
    }
    for (const symbol of reached) symbol.declarations.forEach(visit)
    const sections = [
      ...modules.map(
        (name) =>
          `## ${name}\n\n${exportsOf(name)
            .map(([key, symbol]) => print(symbol, key))
            .join("\n")}`
      ),
      `## Named by signatures, not exported\n\n${[...reached]
        .filter((symbol) => !exported.has(symbol))
        .map((symbol) => print(symbol))
        .sort()
        .join("\n")}`
    ]
    await expect(sections.join("\n\n").trimEnd() + "\n").toMatchFileSnapshot(`../api/${library}.txt`)
  })

  it("has a doc comment and a category on every export", () => {
    const bare = modules.flatMap((name) =>
      exportsOf(name)
        .filter(
          ([, symbol]) =>
            symbol.getDocumentationComment(checker).length === 0 ||
            !symbol.getJsDocTags(checker).some((tag) => tag.name === "category")
        )
        .map(([key]) => `${name}.${key}`)
    )
    expect(bare).toEqual([])
  })

  it("has a subpath for every module, and a namespace for all but the laws and those that need another package", async () => {
    expect(
      filesIn(`packages/${library.replace("4", "")}/src`, new RegExp(`src/${version}[A-Z]\\w*\\.ts$`))
        .map((file) => file.match(/(\w+)\.ts$/)[1])
        .sort()
    ).toEqual(modules.toSorted())
    expect(Object.keys(await import(`@traversa/${library}`)).sort()).toEqual(
      modules.filter((name) => !["Csv", "Laws", "LegacySchema"].includes(name)).sort()
    )
  })
})
