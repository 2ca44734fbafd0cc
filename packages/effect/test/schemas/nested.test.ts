import { Tree } from "@traversa/core"
import { Decode, Schemas } from "@traversa/effect"
import Ajv from "ajv"
import { Effect, Schema } from "effect"
import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { Result, S, toResult } from "#version"
import { errorOf, faults, isEffect4, large, repeatedly, upTo } from "../support.js"

const Item = S.Struct({ id: S.Int })
const Menu = Schemas.Nested(Item, { children: "items" })
const n = (id, ...items) => ({ id, items })
const ids = (tree) => Tree.toLispString(tree, ({ id }) => String(id))

it("reads and writes its stored form, and takes absent or null children for none", () => {
  const stored = JSON.parse(readFileSync(new URL("../fixtures/nested-v1.json", import.meta.url), "utf8"))
  const trees = Schema.decodeSync(S.Array(Menu))(stored)
  expect([trees.map(ids), trees[1].value, Schema.encodeSync(S.Array(Menu))(trees)]).toEqual([
    ["()", "1", "(1 (2 3) 4)"],
    { id: 1 },
    stored
  ])
  expect(ids(Schema.decodeSync(Menu)(n("1", { id: "2" }, { id: "3", items: null })))).toBe("(1 2 3)")
})

it("gives the path of each bad node, in the user's own form", () => {
  const input = n("x", n("1", 7), { items: [] }, { id: "2", items: 1 })
  expect(faults(Decode.value(Menu)(input))).toEqual([
    "Invalid id",
    "Invalid items.0.items.0",
    "Missing items.1.id",
    "Invalid items.2.items"
  ])
  expect(
    faults(Decode.value(Menu, { parseOptions: { onExcessProperty: "error" } })(n("1", { ...n("2"), x: 1 })))
  ).toEqual(["Unexpected items.0.x"])
  expect(S.issuesOf(S.encodeResult(Menu)(Tree.make({ id: 1 }, [Tree.of({ id: 0.5 })])))[0].path).toEqual([
    "items",
    0,
    "id"
  ])
})

it("refuses a field with the name of the children, a cycle and too many nodes", () => {
  expect(() => Schemas.Nested(S.Union([Item, S.Struct({ items: S.Number })]), { children: "items" })).toThrow(
    'the item has a field "items"'
  )
  const Loose = Schemas.Nested(Schema.Any, { children: "items" })
  expect([
    Schema.decodeSync(Loose)(n(1, n(2))).value,
    Result.isSuccess(S.encodeResult(Loose)(Tree.of({ items: 1 })))
  ]).toEqual([{ id: 1 }, false])
  const loop = n("1")
  loop.items.push(loop)
  expect(Decode.report(errorOf(Decode.value(Menu)(loop)))).toBe(
    "items[0]: Expected a tree, but this node contains itself"
  )
  expect(Decode.report(errorOf(Decode.value(Menu)(repeatedly(60, n("1"), (item) => n("1", item, item)))))).toMatch(
    /at most 5000000 nodes/
  )
})

it("takes a class, an item that waits, and any key", async () => {
  class Entry extends Schema.Class("Entry")({
    id: S.checkEffect(S.Number, (id) => Effect.delay(Effect.succeed(id > 0), 1))
  }) {}
  const Entries = Schemas.Nested(Entry, { children: "__proto__" })
  const text = `{"id":1,"__proto__":[{"id":2,"__proto__":[]}]}`
  const tree = await Schema.decodePromise(Entries)(JSON.parse(text))
  expect([tree.children[0].value instanceof Entry, JSON.stringify(await Schema.encodePromise(Entries)(tree))]).toEqual([
    true,
    text
  ])
  expect(faults(await Effect.runPromise(toResult(Decode.valueEffect(Entries)({ id: 0 }))))).toEqual(["Invalid id"])
})

it("has a type side, an encoded side, arbitrary values and JSON Schema", () => {
  const [Type, Encoded] = [Schema.toType ?? Schema.typeSchema, Schema.toEncoded ?? Schema.encodedSchema].map((side) =>
    side(Menu)
  )
  const fits = new Ajv({ strict: false }).compile(S.jsonSchema(Menu))
  const trees = S.samples(Menu, 40)
  for (const tree of trees) {
    const json = JSON.parse(Schema.encodeSync(S.inJson(Menu))(tree))
    const again = Schema.decodeSync(S.inJson(Menu))(JSON.stringify(json))
    expect([Schema.is(Type)(tree), Schema.is(Encoded)(json), fits(json), S.equivalence(Menu)(again, tree)]).toEqual([
      true,
      true,
      true,
      true
    ])
  }
  expect([
    trees.some((tree) => tree.size > 2),
    Schema.is(Menu)(n(1)),
    Schema.is(Encoded)(n(1)),
    fits(n("1", n(2))),
    fits({ id: "1" })
  ]).toEqual([true, false, false, false, true])
})

it("round-trips very many levels, and very many siblings", () => {
  for (const input of [
    repeatedly(large, n("1"), (item) => n("1", item)),
    { id: "1", items: upTo(large).map(() => n("1")) }
  ]) {
    expect(Schema.decodeSync(Menu)(Schema.encodeSync(Menu)(Schema.decodeSync(Menu)(input))).size).toBe(large + 1)
  }
})

it.each([Schemas.Tree, (item) => Schemas.Nested(item, { children: "below" })])(
  "has JSON Schema when its item leads back to it, %#",
  (make) => {
    class Folder extends Schema.Class("Folder")({ inside: make(Schema.suspend(() => Folder)) }) {}
    expect(new Ajv({ strict: false }).compile(S.jsonSchema(Folder))({ inside: null })).toBe(true)
  }
)

it.runIf(isEffect4).each([
  [Schemas.Tree(Schema.Int), Tree.make(1, [Tree.of(2)]), { value: "1", children: [{ value: "2", children: [] }] }],
  [
    Schemas.Nested(S.Struct({ id: Schema.Int }), { children: "items" }),
    Tree.make({ id: 1 }, [Tree.of({ id: 2 })]),
    n("1", n("2"))
  ]
])("has a string-tree codec and XML, %#", async (schema, tree, expected) => {
  for (const side of [schema, Schema.toType(schema)]) {
    const codec = Schema.toCodecStringTree(side)
    expect([Schema.encodeSync(codec)(tree), [...Schema.decodeSync(codec)(expected)]]).toEqual([expected, [...tree]])
    expect(await Effect.runPromise(Schema.toEncoderXml(side)(tree))).toMatch(/>2</)
    expect([...Schema.decodeSync(S.inJson(side))(Schema.encodeSync(S.inJson(side))(tree))]).toEqual([...tree])
  }
})

it("holds to maxNodes, when it decodes and when it encodes", () => {
  const Small = Schemas.Nested(S.Struct({ id: S.Number }), { children: "items", maxNodes: 2 })
  const tooMany = Tree.make({ id: 1 }, [Tree.of({ id: 2 }), Tree.of({ id: 3 })])
  expect(Schema.decodeUnknownSync(Small)(n(1, n(2))).size).toBe(2)
  expect(() => Schema.decodeUnknownSync(Small)(n(1, n(2), n(3)))).toThrow("at most 2 nodes")
  expect(() => Schema.encodeSync(Small)(tooMany)).toThrow("at most 2 nodes")
})

it("keeps the item's title and description in JSON Schema", () => {
  const labels = { identifier: "Shelf", title: "A shelf", description: "Where the shop keeps things" }
  const Shelf = isEffect4 ? Item.annotate(labels) : Item.annotations(labels)
  const { $defs } = S.jsonSchema(Schemas.Nested(Shelf, { children: "items" }))
  expect($defs.Nested_items_Shelf).toMatchObject({ title: labels.title, description: labels.description })
})

it("names a class by its identifier in JSON Schema", () => {
  class Category extends Schema.Class("Category")({ name: S.String }) {}
  const { $defs } = S.jsonSchema(Schemas.Nested(Category, { children: "items" }))
  expect(Object.keys($defs)).toContain("Nested_items_Category")
})

it("gives the item's message for a node that is no object", () => {
  const Worded = Schemas.Nested(S.withMessage(Item, "Not an item"), { children: "items" })
  expect(Decode.report(errorOf(Decode.value(Worded)({ id: "1", items: [5] })))).toBe("items[0]: Not an item")
})
