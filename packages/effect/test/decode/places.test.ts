/** The oracle for places: a spoilt value of one member of a union gets the issues that this member alone would give. */

import { Decode, Validation } from "@traversa/effect"
import { type } from "arktype"
import { Schema } from "effect"
import fc from "fast-check"
import * as v from "valibot"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { z as z3 } from "zod3"
import { legacy, S } from "#version"
import { libraries } from "../libraries.js"
import { isScale, places, seed } from "../support.js"

const inZod = (z) => ({ boolean: z.boolean(), optional: z.optional, tuple: z.tuple })
const dialects = {
  "effect/Schema": { boolean: S.Boolean, optional: Schema.optional, tuple: S.Tuple },
  ...(legacy && {
    "@effect/schema": { boolean: legacy.S.Boolean, optional: legacy.S.optional, tuple: legacy.S.Tuple }
  }),
  "Zod 4": { ...inZod(z), setLocale: (isOn) => z.config(isOn ? z.locales.de() : z.locales.en()) },
  "Zod 3": {
    ...inZod(z3),
    setLocale: (isOn) => z3.setErrorMap(isOn ? ({ code }) => ({ message: `Fehler: ${code}` }) : z3.defaultErrorMap)
  },
  Valibot: {
    boolean: v.boolean(),
    optional: v.optional,
    tuple: v.tuple,
    setLocale: (isOn) => (isOn ? v.setSchemaMessage(({ expected }) => `${expected} erwartet`) : v.deleteSchemaMessage())
  }
}

/** A field, in no library's words. Members draw the names and the literals of their fields from the same few. */
const words = ["open", "paid", "asked", "sent"]
const field = fc.record({
  type: fc.oneof(
    fc.constantFrom({ is: "number" }, { is: "string" }, { is: "boolean" }, { is: "literal", values: [true] }),
    fc.subarray(words, { minLength: 1, maxLength: 1 }).map((values) => ({ is: "literal", values })),
    fc.subarray(words, { minLength: 2, maxLength: 2 }).map((values) => ({ is: "enum", values }))
  ),
  isOptional: fc.nat(3).map((n) => n === 0),
  // It is left as it is, left out, or given a value of no member's or of another member's.
  spoil: fc.constantFrom("keep", "keep", "delete", "typo", "typo", "sent", false)
})
const member = fc.record({
  tagCount: fc.constantFrom(1, 2),
  isTagLast: fc.boolean(),
  fields: fc.dictionary(fc.constantFrom("a", "b", "c", "d"), field, { minKeys: 1 })
})
const cases = fc.record({
  members: fc.array(member, { minLength: 2, maxLength: 4 }),
  meant: fc.nat(),
  nesting: fc.constantFrom("none", "in a list", "in a union", "members in a union"),
  hasLocale: fc.boolean()
})

const mapValues = (record, f) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]))

const structOf = (L, { fields, isTagLast, tagCount }, index) => {
  const schemaOf = ({ is, values }) =>
    is === "literal" ? L.literal(values[0]) : is === "enum" ? L.literals(values) : L[is]
  const type = tagCount === 1 ? L.literal(`t${index}`) : L.literals([`t${index}`, `u${index}`])
  const others = mapValues(fields, ({ isOptional, type }) => (isOptional ? L.optional(schemaOf(type)) : schemaOf(type)))
  return L.struct(isTagLast ? { ...others, type } : { type, ...others })
}

const spoiltValue = ({ fields }, index) => {
  const valid = ({ is, values }) => values?.[0] ?? { number: 1, string: "text", boolean: true }[is]
  const cells = Object.entries(fields).filter(([, { spoil }]) => spoil !== "delete")
  const spoilt = cells.map(([key, { spoil, type }]) => [key, spoil === "keep" ? valid(type) : spoil])
  return { type: `t${index}`, ...Object.fromEntries(spoilt) }
}

/** Gives the schema with all members, the one with the meant member alone, the input, and the path of the union in it. */
const build = (L, { meant, members, nesting }) => {
  const index = meant % members.length
  const structs = members.map((member, i) => structOf(L, member, i))
  const value = spoiltValue(members[index], index)
  const isGrouped = nesting === "members in a union" && structs.length > 2
  const union = L.union(isGrouped ? [L.union(structs.slice(0, 2)), ...structs.slice(2)] : structs)
  const inList = (item) => L.struct({ items: L.array(item) })
  const inBox = (item) => L.struct({ kind: L.literal("box"), item })
  if (nesting === "in a list") return [inList(union), inList(structs[index]), { items: [value] }, "items.0"]
  if (nesting !== "in a union") return [union, structs[index], value, ""]
  const outer = L.union([L.struct({ kind: L.literal("bag"), size: L.number }), inBox(union)])
  return [outer, inBox(structs[index]), { kind: "box", item: value }, "item"]
}

describe.each(Object.entries(dialects))("with %s", (name, dialect) => {
  const L = { ...libraries[name], ...dialect }
  const issuesOf = (schema, input) => Validation.errors(Decode.value(L.ready(schema))(input))

  it("the issues are those of the member that was meant, or else one at the union", () => {
    const counts = { named: 0, atUnion: 0 }
    for (const sample of fc.sample(cases, { seed, numRuns: isScale ? 5000 : 600 })) {
      const [whole, alone, input, unionPath] = build(L, sample)
      L.setLocale?.(sample.hasLocale)
      const [actual, expected] = [issuesOf(whole, input), issuesOf(alone, input)]
      L.setLocale?.(false)
      if (expected.length === 0) continue
      const isAtUnion = actual.length === 1 && unionPath.startsWith(actual[0].path.join("."))
      if (isAtUnion) {
        counts.atUnion++
      } else {
        expect(actual, JSON.stringify(sample)).toEqual(expected)
        counts.named++
      }
    }
    expect(counts.named / (counts.named + counts.atUnion)).toBeGreaterThanOrEqual(name === "Valibot" ? 0.5 : 0.9)
  })

  const union = (...members) => L.union(members.map((fields) => L.struct(fields)))
  const order = { status: L.literals(["open", "paid"]), total: L.number }
  const refund = { status: L.literals(["asked", "sent"]) }
  const events = (tag) => union({ [tag]: L.literal("Order"), ...order }, { [tag]: L.literal("Refund"), ...refund })

  it("a second field of literals is not taken for the tag", () =>
    expect(places(issuesOf(events("type"), { type: "Order", status: "typo", total: "x" }))).toEqual([
      "Invalid status",
      "Invalid total"
    ]))

  it("two fields that could be the tag, and disagree, blame no cell", () => {
    const withReason = union(
      { type: L.literal("Order"), ...order },
      { type: L.literal("Refund"), ...refund, reason: L.string }
    )
    expect(places(issuesOf(withReason, { type: "Order", status: "sent", total: 1 }))).toEqual(["Invalid "])
  })

  it("_tag is the tag, whatever another field says", () =>
    expect(places(issuesOf(events("_tag"), { _tag: "Refund", status: "open", total: "x" }))).toEqual([
      "Invalid status"
    ]))

  it("a checkbox is not taken for a tag", () => {
    const contact = union({ email: L.string, terms: L.literal(true) }, { phone: L.string })
    expect(places(issuesOf(contact, { email: "a@example.com", terms: false }))).toEqual(["Invalid terms"])
  })

  it("a member with fewer fields is not chosen for having fewer missing", () => {
    const contact = union({ street: L.string, town: L.string, zip: L.string }, { phone: L.string })
    expect(places(issuesOf(contact, { street: "High St" }))).toEqual(["Missing town", "Missing zip"])
  })

  it("members that each accept a cell that the other blames leave the issue at the union", () => {
    const pair = union({ a: L.number, b: L.number }, { a: L.string, b: L.string })
    expect(places(issuesOf(pair, { a: 1, b: "x" }))).toEqual(["Invalid "])
  })

  it("tuples have tags too", () => {
    const tuples = L.union([L.tuple([L.literals(["a", "b"]), L.number]), L.tuple([L.literal("c"), L.string])])
    expect(places(issuesOf(tuples, ["b", "x"]))).toEqual(["Invalid 1"])
  })
})

it("with ArkType, a union that it leaves undecided is narrowed to no good cell", () => {
  const struct = (fields) => {
    const entries = Object.entries(fields).map(([key, field]) =>
      field.wrapped ? [`${key}?`, field.wrapped] : [key, field]
    )
    return type(Object.fromEntries(entries))
  }
  const L = { ...libraries.ArkType, struct, boolean: type("boolean"), optional: (wrapped) => ({ wrapped }) }
  let undecided = 0
  for (const sample of fc.sample(cases, { seed, numRuns: isScale ? 3000 : 600 })) {
    const [whole, alone, input] = build(L, { ...sample, nesting: "none" })
    if (whole.allows(input)) continue
    // An error further in, even that of a union of literals, means that ArkType has chosen a member.
    const [first] = whole(input)
    if (first.code !== "union" || first.path.length > 0) continue
    undecided++
    const allowed = ["Invalid ", ...places(errorsOf(alone, input))]
    expect(allowed, JSON.stringify(sample)).toEqual(expect.arrayContaining(places(errorsOf(whole, input))))
  }
  expect(undecided).toBeGreaterThan(0)
})

const errorsOf = (schema, input) => Validation.errors(Decode.value(schema)(input))

it("tied members of an Effect union keep their inner faults", () => {
  const Contact = S.Union([S.Struct({ email: S.String }), S.Struct({ phone: S.String })])
  expect(places(errorsOf(Contact, { email: 1, phone: 1 }))).toEqual(["Invalid email", "Invalid phone"])
})

it("runs no check of a member that Effect has passed over", () => {
  const calls = []
  const checked = S.check(S.String, (text) => calls.push(text) > 0)
  const Form = S.Union([
    S.Struct({ terms: S.Literal(true), name: checked, age: S.Number }),
    S.Struct({ phone: S.String })
  ])
  expect(places(errorsOf(Form, { terms: false, name: "a", age: "x" }))).toEqual(["Invalid terms", "Invalid age"])
  expect(calls).toEqual([])
})

it("gives a missing key to the Valibot member that requires it", () => {
  const Person = v.object({ type: v.literal("person"), vat: v.optional(v.string()) })
  const Company = v.object({ type: v.literal("company"), vat: v.string() })
  expect(places(errorsOf(v.union([Person, Company]), { type: "company" }))).toEqual(["Missing vat"])
})

it("does not narrow a Valibot union whose issues can be split in two ways", () => {
  const members = [v.object({ a: v.number(), b: v.number() }), v.object({ b: v.number(), c: v.number() })]
  const third = v.object({ c: v.number(), d: v.string() })
  const ambiguous = v.union([v.object({ a: v.number(), b: v.optional(v.number()) }), members[1]])
  expect(places(errorsOf(ambiguous, { a: "x", c: "x" }))).toEqual(["Invalid "])
  expect(places(errorsOf(v.union([members[0], third]), { a: "x", b: 1 }))).toEqual(["Invalid a"])
})

it("names all tags in Valibot's translation, as v.variant does", () => {
  const members = ["card", "cash"].map((type) => v.object({ type: v.literal(type) }))
  dialects.Valibot.setLocale(true)
  const [ours, variant] = [v.union(members), v.variant("type", members)].map((schema) =>
    errorsOf(schema, { type: "x" })
  )
  dialects.Valibot.setLocale(false)
  expect(ours).toEqual(variant)
})
