import { Tree } from "@traversa/core"
import { Schemas } from "@traversa/effect"
import { Schema } from "effect"
import fc from "fast-check"
import { expect, it } from "vitest"
import { S } from "#version"
import { check, many, repeatedly } from "../support.js"

const options = { children: "routes", presence: "kids" }
const Sidebar = Schemas.Nested(S.Struct({ id: S.Int }), options)
const json = { id: "1", routes: [{ id: "2" }, { id: "3", routes: null }, { id: "4", routes: [] }] }
const decode = Schema.decodeUnknownSync(Sidebar)
const encode = Schema.encodeSync(Sidebar)

it("gives each value the way in which its children were written", () =>
  expect([...decode(json)]).toEqual([
    { id: 1, kids: "array" },
    { id: 2, kids: "absent" },
    { id: 3, kids: "null" },
    { id: 4, kids: "array" }
  ]))

it("writes back what it has read, also as JSON text and with unknown keys refused", () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.record(
      { id: fc.nat(9).map(String), routes: fc.option(fc.array(tie("node"), { maxLength: 2 }), { maxDepth: 4 }) },
      { requiredKeys: ["id"], noNullPrototype: true }
    )
  }))
  const strict = { onExcessProperty: "error" }
  const inJson = S.inJson(Sidebar)
  const property = fc.property(node, (input) => {
    expect(encode(decode(input, strict), strict)).toStrictEqual(input)
    expect(JSON.parse(Schema.encodeSync(inJson)(Schema.decodeSync(inJson)(JSON.stringify(input))))).toStrictEqual(input)
  })
  check(property)
})

it("writes the children that a leaf has gained, whatever its field says", () =>
  expect(encode(Tree.make({ id: 1, kids: "absent" }, [Tree.of({ id: 2, kids: "null" })]))).toStrictEqual({
    id: "1",
    routes: [{ id: "2", routes: null }]
  }))

it("keeps the instances of a class", () => {
  class Page extends Schema.Class("Page")({ id: S.String }) {}
  const Pages = Schemas.Nested(Page, options)
  const tree = Schema.decodeUnknownSync(Pages)(json)
  expect(tree.value).toBeInstanceOf(Page)
  expect(Schema.encodeSync(Pages)(tree)).toEqual(json)
})

it("holds the field to its three values", () => {
  expect(Schema.is(Sidebar)(decode(json))).toBe(true)
  expect(Schema.is(Sidebar)(Tree.of({ id: 1 }))).toBe(false)
  expect(() => encode(Tree.of({ id: 1, kids: "none" }))).toThrow('Expected "array", "null" or "absent"')
})

it("generates and compares values with their field", () => {
  const Plain = Schemas.Nested(S.Struct({ on: S.Boolean }), options)
  for (const tree of S.samples(Plain, 20)) expect(Schema.is(Plain)(tree)).toBe(true)
  expect(S.equivalence(Sidebar)(decode({ id: "1" }), decode({ id: "1" }))).toBe(true)
  expect(S.equivalence(Sidebar)(decode({ id: "1" }), decode({ id: "1", routes: [] }))).toBe(false)
})

it("refuses an item that has the field itself", () => {
  expect(() => Schemas.Nested(S.Struct({ kids: S.Number }), options)).toThrow('the item has a field "kids"')
  const Open = Schemas.Nested(Schema.Unknown, options)
  expect(() => Schema.decodeUnknownSync(Open)({ kids: 2 })).toThrow('without the key "kids"')
})

it("has no limit on depth", () => {
  const deep = repeatedly(many, { id: "0" }, (child) => ({ id: "1", routes: [child] }))
  expect(decode(encode(decode(deep))).size).toBe(many + 1)
})
