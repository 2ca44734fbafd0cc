/** `Decode` beside each library's own parse, on generated schemas and values. */

import { Decode } from "@traversa/effect"
import { Cause, Effect, Exit, Schema } from "effect"
import fc from "fast-check"
import * as v from "valibot"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod3"
import { reasonsOf, Result, S, toResult } from "#version"
import { libraries } from "../libraries.js"
import { check, errorOf, isEffect4, isScale, repeatedly } from "../support.js"

const message = fc.option(
  fc.nat(999).map((n) => `mine ${n}`),
  { nil: undefined }
)
const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.record({ is: fc.constantFrom("number", "transform", "check", "check", "waiting", "throwing"), message }),
    fc.record({ is: fc.constantFrom("nullable", "optional"), item: tie("shape") }),
    fc.record({
      is: fc.constantFrom("struct", "tagged", "union"),
      members: fc.tuple(tie("shape"), tie("shape")),
      message
    })
  )
}))

const isEven = (n) => n % 2 === 0
const boom = (n) => n !== 3 || JSON.parse("")

/** What each library adds to the common vocabulary. `parse` gives `{ value }`, or the messages of `{ issues }`. */
const effect = {
  transform: (f) => S.transform(f),
  check: (f, message) => S.check(S.Number, f, message),
  waiting: (f) => S.checkEffect(S.Number, (n) => Effect.promise(async () => f(n))),
  optional: Schema.UndefinedOr,
  union: (members, message) => (message ? S.withMessage(S.Union(members), message) : S.Union(members)),
  parse: async (schema, input) => {
    const result = await Effect.runPromise(
      toResult(Effect.suspend(() => S.decodeEffect(schema)(input, { errors: "all" })))
    )
    return Result.isSuccess(result) ? { value: Result.getOrThrow(result) } : { issues: S.issuesOf(result) }
  }
}
const zod = (z, wordUnion) => ({
  transform: (f) => z.number().transform(f),
  check: (f, message) => z.number().refine(f, message),
  waiting: (f) => z.number().refine(async (n) => f(n)),
  optional: z.optional,
  union: (members, message) => z.union(members, message && wordUnion(message)),
  parse: (schema, input) => schema.safeParseAsync(input).then(({ data, error }) => error ?? { value: data })
})
const standard = async (schema, input) => {
  const { issues, value } = await schema["~standard"].validate(input)
  return issues ? { issues: [...issues] } : { value }
}
const dialects = {
  "effect/Schema": effect,
  "effect/Schema as a Standard Schema": { ...effect, parse: (schema, input) => standard(S.toStandard(schema), input) },
  "Zod 4": zod(z, (message) => message),
  "Zod 3": zod(z3, (message) => ({ errorMap: () => ({ message }) })),
  Valibot: {
    transform: (f) => v.pipe(v.number(), v.transform(f)),
    check: (f, message) => v.pipe(v.number(), v.check(f, message), v.check(f)),
    waiting: (f) =>
      v.pipeAsync(
        v.number(),
        v.checkAsync(async (n) => f(n))
      ),
    struct: v.objectAsync,
    nullable: v.nullableAsync,
    optional: v.optionalAsync,
    union: v.unionAsync,
    parse: standard
  },
  ArkType: {
    transform: (f) => libraries.ArkType.number.pipe(f),
    check: (f, message) =>
      libraries.ArkType.number.narrow(
        (n, context) => f(n) || context.reject(message ? { message } : { expected: "even" })
      ),
    optional: (schema) => schema.or("undefined"),
    union: (members, message) =>
      message ? libraries.ArkType.union(members).configure({ message }) : libraries.ArkType.union(members),
    parse: standard
  }
}

const build = (L, node, calls) => {
  const logged = (f) => (n) => {
    calls.push(`${node.is} ${n}`)
    return f(n)
  }
  const [a, b] = node.members?.map((member) => build(L, member, calls)) ?? []
  return {
    number: () => (node.message ? L.numberWith(node.message) : L.number),
    transform: () => L.transform(logged((n) => n + 10)),
    check: () => L.check(logged(isEven), node.message),
    waiting: () => (L.waiting ?? L.check)(logged(isEven)),
    throwing: () => L.check(logged(boom)),
    nullable: () => L.nullable(build(L, node.item, calls)),
    optional: () => L.optional(build(L, node.item, calls)),
    struct: () => L.struct({ a, b }),
    tagged: () =>
      L.union([L.struct({ tag: L.literal("a"), a }), L.struct({ tag: L.literal("b"), a: b })], node.message),
    union: () => L.union([a, b], node.message)
  }[node.is]()
}

const sample = (node, random) => {
  if (random(8) === 0) return ["text", null, undefined][random(3)]
  if (node.item) return sample(node.item, random)
  const pick = random(2)
  if (node.is === "struct") return { a: sample(node.members[0], random), b: sample(node.members[1], random) }
  if (node.is === "tagged") return { tag: random(6) === 0 ? "c" : "ab"[pick], a: sample(node.members[pick], random) }
  return node.is === "union" ? sample(node.members[pick], random) : random(5)
}

const hasPlainUnion = (node) => JSON.stringify(node).includes(`"union"`)

describe.each(Object.entries(dialects))("with %s", (name, dialect) => {
  const L = { ...libraries[name], ...dialect }
  const isWrapped = name.includes("as a Standard Schema")

  it("the verdict, the value, the calls and the user's words are the library's", async () => {
    const seen = new Set()
    const property = fc.asyncProperty(shape, fc.infiniteStream(fc.nat()), async (node, numbers) => {
      // ArkType refuses to make a union of transformations that it cannot tell apart.
      fc.pre(name !== "ArkType" || !hasPlainUnion(node))
      const calls = []
      const schema = build(L, node, calls)
      const input = sample(node, (n) => numbers.next().value % n)
      const theirs = await L.parse(schema, input).catch(() => ({ isThrown: true }))
      await new Promise((resolve) => setImmediate(resolve))
      const theirCalls = calls.splice(0)
      const exit = await Effect.runPromiseExit(Decode.valueEffect(L.ready(schema))(input))
      await new Promise((resolve) => setImmediate(resolve))
      const { defects, errors } = reasonsOf(Exit.isFailure(exit) ? exit.cause : Cause.empty)
      expect(exit.value).toEqual(theirs.value)
      expect(defects.length > 0).toBe(theirs.isThrown === true)
      expect(errors.length > 0).toBe(theirs.issues !== undefined)
      expect(calls).toEqual(theirCalls)
      const words = (theirs.issues ?? []).map(({ message }) => message).filter((text) => text.startsWith("mine"))
      const ours = errors.flat().map(({ message }) => message)
      // Effect lists the issues of every member of a union, and only one of those members speaks.
      if (dialect !== effect || !hasPlainUnion(node)) expect(ours).toEqual(expect.arrayContaining(words))
      seen.add(theirs.isThrown ? "thrown" : words.length > 0 ? "worded" : theirs.issues ? "rejected" : "accepted")
    })
    await check(property, isScale ? 1500 : 200)
    // On Effect 4, the `validate` of a schema makes an issue of what a check throws.
    expect(seen.size).toBe(isWrapped && isEffect4 ? 3 : 4)
  })

  it.skipIf(isWrapped)("finds a bad cell 200 unions deep", () => {
    const plain = libraries[name]
    const schema = repeatedly(200, plain.number, (inner) => plain.union([plain.string, plain.struct({ next: inner })]))
    const issues = errorOf(Decode.value(plain.ready(schema))(repeatedly(200, true, (next) => ({ next }))))
    expect(issues.map(({ path }) => path.length)).toEqual([200])
  })
})
