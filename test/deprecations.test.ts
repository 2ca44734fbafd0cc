import { expect, it } from "vitest"
import { openInEditor } from "./support.js"

const calls = [
  "IO.traverse(_, (a) => Effect.succeed(a))",
  "IO.validate(_, Effect.succeed, { concurrency: 2 })",
  "Validation.traverse(_, (a) => Validation.succeed(a))",
  "Trampoline.traverse(_, (a) => Trampoline.done(a))",
  "Traverse.traverse(Applicatives.option)(_, (a) => Option.some(a))",
  "Traverse.traverseFilterMap(Applicatives.identity)(_, (a) => Option.some(a))",
  "Traverse.mapAccum(_, 0, (n, a) => [n, a])"
]
/** The result of these has one shape, whatever the input turns out to be. */
const shapeless = [
  "IO.partition(_, (a) => Effect.succeed(a))",
  "Validation.partition(_, (a) => Validation.succeed(a))",
  "Traverse.traverseDiscard(Applicatives.option)(_, (a) => Option.some(a))"
]
const sound = [
  "[1]",
  "new Set([1])",
  "generator()",
  "Seq.fromIterable(bare)",
  "Seq.partition(bare, Boolean)[0]",
  "Tree.values(Tree.of(1))"
]

it("marks a traversal of a bare Iterable as deprecated, and of nothing else", () => {
  const lines = [
    `import { Option, Seq, Tree } from "@traversa/core"`,
    `import { Applicatives, IO, Trampoline, Traverse, Validation } from "@traversa/effect"`,
    `import * as Effect from "effect/Effect"`,
    `declare const bare: Iterable<[string, string]>, generator: () => Generator<number>`,
    ...[...calls, ...shapeless].flatMap((call) => ["bare", ...sound].map((input) => call.replace("_", input)))
  ]
  const { file, service } = openInEditor(lines)
  const lineOf = ({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line]
  expect(service.getSemanticDiagnostics(file).map(lineOf)).toEqual([])
  expect(
    service
      .getSuggestionDiagnostics(file)
      .filter((found) => found.reportsDeprecated)
      .map(lineOf)
  ).toEqual(calls.map((call) => call.replace("_", "bare")))
})
