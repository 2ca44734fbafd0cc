import { expect, it } from "vitest"
import { effect4Paths, openInEditor } from "./support.js"

const calls = [
  "IO.traverse(_, (a) => a)",
  "IO.traverse((a: Effect.Effect<number>) => a)(_)",
  "pipe(_, IO.traverse((a) => a))",
  "IO.validate(_, (a) => a, { concurrency: 2 })",
  "IO.partition(_, (a) => a)",
  "IO.sequence(_)",
  "IO.validateAll(_)",
  "Validation.traverse(_, (a) => Validation.succeed(a))",
  "Validation.partition(_, (a) => Validation.succeed(a))",
  "Trampoline.traverse(_, (a) => Trampoline.done(a))",
  "Traverse.traverse(Applicatives.option)(_, (a) => Option.some(a))",
  "Traverse.traverseDiscard(Applicatives.option)(_, (a) => Option.some(a))",
  "Traverse.traverseFilterMap(Applicatives.identity)(_, (a) => Option.some(a))",
  "Traverse.sequence(Applicatives.effect())(_)",
  "Traverse.mapAccum(_, 0, (n, a) => [n, a])",
  "Decode.each(Schema.Number)(_)",
  "Decode.eachEffect(Schema.Number)(_)",
  "Decode.traverse(_, (a) => Validation.succeed(a))",
  "Decode.traverseEffect(_, (a) => a)",
  "Decode.allEffect(_)"
]
const sound = [
  "[one]",
  "new Set([one])",
  "generator()",
  "Seq.fromIterable(bare)",
  "Seq.partition(bare, Boolean)[0]",
  "Tree.values(Tree.of(one))"
]

it.each([3, 4])("refuses a bare Iterable and no other, and names Seq.fromIterable, on Effect %i", (version) => {
  const lines = [
    `import { Option, Seq, Tree } from "@traversa/core"`,
    `import { Applicatives, Decode, IO, Trampoline, Traverse, Validation } from "@traversa/effect"`,
    `import { type Effect, pipe, Schema } from "effect"`,
    `declare const one: Effect.Effect<number>, bare: Iterable<typeof one>, generator: () => Generator<typeof one>`,
    ...calls.flatMap((call) => ["bare", ...sound].map((input) => call.replace("_", input)))
  ]
  const { file, service } = openInEditor(lines, version === 4 ? effect4Paths : {})
  const errors = service.getSemanticDiagnostics(file).map(({ file, messageText, start }) => ({
    line: lines[file.getLineAndCharacterOfPosition(start).line],
    hasAdvice: JSON.stringify(messageText).includes("wrap it in Seq.fromIterable")
  }))
  expect(errors).toEqual(calls.map((call) => ({ line: call.replace("_", "bare"), hasAdvice: true })))
})
