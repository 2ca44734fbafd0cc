import { Decode } from "@traversa/effect"
import { Effect } from "effect"
import fc from "fast-check"
import { expect, it, vi } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod3"
import { check } from "../support.js"

/** Zod's schema, with a count of its parses that give a promise. */
const watched = (schema) => {
  const safeParseAsync = vi.fn((...args) => schema.safeParseAsync(...args))
  const safeParse = (...args) => schema.safeParse(...args)
  const { def, _zod } = schema
  return { "~standard": schema["~standard"], def, _zod, safeParse, safeParseAsync }
}

const decodeAll = (schema, inputs) => Effect.runPromise(Decode.partitionEffect(schema)(inputs))

const leaves = [
  z.string().trim().min(1).max(3).regex(/a/),
  z.string({ error: "no text" }).length(1),
  z.email(),
  z.iso.date(),
  z.coerce.number().int().gt(0).lte(5).multipleOf(1),
  z.number().describe("a number"),
  z.int32(),
  z.int64(),
  z.boolean(),
  z.bigint(),
  z.symbol(),
  z.date(),
  z.null(),
  z.undefined(),
  z.void(),
  z.never(),
  z.nan(),
  z.any(),
  z.unknown(),
  z.file().mime("text/csv"),
  z.literal("a"),
  z.enum(["a", "b"]),
  z.templateLiteral(["a", z.number()])
]

/** Each way to put a schema inside another. */
const around = {
  optional: (a) => a.optional(),
  nullable: (a) => a.nullable(),
  nonoptional: (a) => a.nonoptional(),
  default: (a) => a.default("a"),
  prefault: (a) => a.prefault("a"),
  catch: (a) => a.catch("caught"),
  readonly: (a) => a.readonly(),
  success: (a) => z.success(a),
  array: (a) => z.array(a).min(1),
  "tuple item": (a, b) => z.tuple([b, a]),
  "tuple rest": (a, b) => z.tuple([b], a),
  union: (a, b) => z.union([b, a]),
  tagged: (a, b) =>
    z.discriminatedUnion("x", [z.object({ x: z.literal("a"), y: a }), z.object({ x: z.literal("b"), y: b })]),
  left: (a, b) => z.intersection(z.object({ x: a }), z.object({ y: b })),
  right: (a, b) => z.intersection(z.object({ x: b }), z.object({ y: a })),
  "record value": (a) => z.record(z.string(), a),
  "record key": (a, b) => z.record(z.string().pipe(a), b),
  "map key": (a, b) => z.map(a, b),
  "map value": (a, b) => z.map(b, a),
  set: (a) => z.set(a).min(1).max(2),
  "set of one": (a) => z.set(a).size(1),
  "pipe in": (a, b) => a.pipe(b),
  "pipe out": (a, b) => b.pipe(a),
  object: (a, b) => z.object({ x: b, y: a }),
  strict: (a) => z.strictObject({ x: a }),
  catchall: (a, b) => z.object({ x: b }).catchall(a)
}

it("parses a schema that cannot wait without a promise, to the values and issues that a promise would give", async () => {
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      ...[1, 2].map(() =>
        fc.tuple(fc.constantFrom(...Object.values(around)), tie("schema"), tie("schema")).map(([f, a, b]) => f(a, b))
      )
    )
  }))
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "a",
        "b",
        " a ",
        "a1",
        "2",
        "2026-03-31",
        "",
        1,
        2.5,
        1n,
        true,
        null,
        undefined,
        NaN,
        new Date(0)
      ),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.record({ x: tie("value"), y: tie("value") }, { requiredKeys: [] }),
      tie("value").map((a) => new Set([a])),
      tie("value").map((a) => new Map([[a, a]]))
    )
  }))
  const property = fc.asyncProperty(
    schema,
    fc.array(value, { minLength: 10, maxLength: 10 }),
    async (schema, inputs) => {
      const quick = watched(schema)
      const unknownKind = { ...watched(schema), def: { type: "of a later release" } }
      const results = await decodeAll(quick, inputs)
      expect(quick.safeParseAsync).not.toHaveBeenCalled()
      expect(results).toEqual(await decodeAll(unknownKind, inputs))
      expect(unknownKind.safeParseAsync).toHaveBeenCalledTimes(10)
    }
  )
  await check(property, 300)
})

const takesPromise = async (schema) => {
  const counting = watched(schema)
  await Effect.runPromiseExit(Decode.valueEffect(counting)("a"))
  return counting.safeParseAsync.mock.calls.length > 0
}

it.each(Object.keys(around))("finds a check that might wait in: %s", async (name) =>
  expect(await takesPromise(around[name](z.string().refine(Boolean), z.string()))).toBe(true)
)

const endless = () =>
  z.object({
    get next() {
      return endless().optional()
    }
  })

it.each([
  [
    "superRefine",
    z
      .string()
      .min(1)
      .superRefine(() => {})
  ],
  ["a transform", z.string().transform(String)],
  ["preprocess", z.preprocess(String, z.string())],
  ["a codec", z.codec?.(z.string(), z.string(), { decode: String, encode: String }) ?? z.custom()],
  ["a custom schema", z.custom(Boolean)],
  ["a check of a property", z.string().check(z.property("length", z.number().refine(Boolean)))],
  ["a lazy schema", z.lazy(() => z.string())],
  ["a promise", z.promise(z.string())],
  ["a schema with no end", endless()]
])("keeps the promise for %s", async (_, schema) => expect(await takesPromise(schema)).toBe(true))

it("does not die of a getter that no input reaches", async () => {
  const broken = z.object({
    get a() {
      throw new Error("bug")
    }
  })
  expect(await Effect.runPromise(Decode.valueEffect(z.array(broken))([]))).toEqual([])
})

it("takes a recursive schema that is not whole yet at the call", async () => {
  const Node = z.object({
    get children() {
      return Children
    }
  })
  const counting = watched(Node)
  const decode = Decode.valueEffect(counting)
  const Children = z.array(Node)
  expect(await Effect.runPromise(decode({ children: [] }))).toEqual({ children: [] })
  expect(counting.safeParseAsync).not.toHaveBeenCalled()
})

it.each([
  ["by itself", (waiting) => waiting, "x"],
  ["in an object", (waiting) => z.object({ a: waiting }), { a: "x" }],
  ["in an optional field of an array", (waiting) => z.array(z.object({ a: waiting.optional() })), [{ a: "x" }]]
])("names valueEffect for an async transform %s, which runs once", (_, wrap, input) => {
  const transform = vi.fn((text) => Promise.resolve(text))
  expect(() => Decode.value(wrap(z.string().transform(transform)))(input)).toThrow("use Decode.valueEffect")
  expect(transform).toHaveBeenCalledOnce()
})

it("does not take a transform's own TypeError for a wait", () => {
  const schema = z.object({ a: z.string().transform((text) => text.none.length) })
  expect(() => Decode.value(schema)({ a: "x" })).toThrow("reading 'length'")
})

it("leaves any other TypeError of a user's function as it is", () => {
  const schema = z.object({ a: z.string().transform((text) => text.none.size) })
  expect(() => Decode.value(schema)({ a: "x" })).toThrow(/^Cannot read properties of undefined \(reading 'size'\)$/)
})

it("leaves such a TypeError as it is, if the schema cannot wait", () => {
  const schema = z.string().overwrite((text) => text.none.length)
  expect(() => Decode.value(schema)("x")).toThrow(/\(reading 'length'\)$/)
})

const aroundInZod3 = {
  optional: (a) => a.optional(),
  nullable: (a) => a.nullable(),
  default: (a) => a.default("a"),
  catch: (a) => a.catch("a"),
  readonly: (a) => a.readonly(),
  brand: (a) => a.brand(),
  array: (a) => z3.array(a),
  item: (a) => z3.tuple([a]),
  rest: (a) => z3.tuple([]).rest(a),
  union: (a) => z3.union([z3.number(), z3.date(), z3.enum(["a"]), a]),
  tagged: (a) => z3.discriminatedUnion("x", [z3.object({ x: z3.literal("a"), a })]),
  left: (a) => a.and(z3.any()),
  right: (a) => z3.unknown().and(a),
  "record key": (a) => z3.record(a, z3.null()),
  "record value": (a) => z3.record(a),
  "map key": (a) => z3.map(a, z3.boolean()),
  "map value": (a) => z3.map(z3.bigint(), a),
  set: (a) => z3.set(a),
  "pipe in": (a) => a.pipe(z3.string()),
  "pipe out": (a) => z3.string().pipe(a),
  object: (a) => z3.object({ a }),
  catchall: (a) => z3.object({}).catchall(a)
}

it.each(Object.entries(aroundInZod3))("runs a schema of Zod 3 under runSync unless it might wait in: %s", (_, wrap) => {
  const run = (schema) => () => Effect.runSync(Decode.partitionEffect(wrap(schema))(["a"]))
  expect(run(z3.string().email())).not.toThrow()
  expect(run(z3.string().refine(Boolean))).toThrow(/sync/i)
})

it("keeps a TypeError that may be the user's or Zod's, and adds the advice", () => {
  const compile = () => new Function("text", "return text.none.length")
  const own = compile()
  const decode = () => Decode.value(z.string().refine((text) => own(text)))("x")
  expect(decode).toThrow("(reading 'length'). If the schema has an asynchronous transform, use Decode.valueEffect")
  expect(decode).toThrow(expect.objectContaining({ cause: expect.any(TypeError) }))
})

it.runIf("compile" in z)("gives the same for a schema that Zod has compiled", () => {
  const Row = z.object({ id: z.number(), kind: z.union([z.object({ a: z.string() }), z.object({ b: z.number() })]) })
  const rows = [{ id: 1, kind: { a: "x" } }, { kind: { b: "x" } }]
  const compiled = z.compile(Row)
  expect(Decode.partition(compiled)(rows)).toEqual(Decode.partition(Row)(rows))
  expect(Effect.runSync(Decode.partitionEffect(compiled)(rows))).toEqual(Decode.partition(Row)(rows))
})
