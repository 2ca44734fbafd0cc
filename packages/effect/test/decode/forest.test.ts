import { Forest } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { expect, it } from "vitest"
import { z } from "zod"
import { Result } from "#version"
import { errorOf, faults } from "../support.js"

const Nested = z.object({ size: z.number(), id: z.number(), links: z.object({ up: z.number().nullable() }) })
const nested = (id, up, size = 1) => ({ size, id, links: { up } })
const sizes = (result) => Result.getOrThrow(result).map((root) => root.size)
const links = { id: "id", parentId: "parent" }
const report = (rows, options) => Decode.report(errorOf(Decode.forest(z.any(), { ...links, ...options })(rows)))

it.each([
  { id: ["id"], parentId: ["links", "up"] },
  { id: (row) => row.id, parentId: (row) => row.links.up }
])("links by paths and functions, and blames the cell, %#", (options) => {
  const forest = Decode.forest(Nested, options)
  expect(sizes(forest([nested(1, null), nested(2, 1)]))).toEqual([2])
  expect(faults(forest([nested(1, null), nested(2, 1, "x"), nested(3, 2), nested(4, 9), nested(3, 1)]))).toEqual([
    "Invalid 1.size",
    "MissingParent 3.links.up",
    "DuplicateId 4.id"
  ])
})

it("blames the row for an id that a function puts together, and reports no echo of a failed one", () => {
  const Row = z.object({ shop: z.string(), n: z.number(), up: z.number() })
  const forest = Decode.forest(Row, { id: (r) => r.shop + r.n, parentId: (r) => (r.up === 0 ? null : r.shop + r.up) })
  expect(
    faults(
      forest([
        { shop: "a", n: 1, up: 0 },
        { shop: "b", n: 2, up: 1 }
      ])
    )
  ).toEqual(["MissingParent 1"])
  expect(
    faults(
      forest([
        { shop: "a", n: "1", up: 0 },
        { shop: "a", n: 2, up: 1 }
      ])
    )
  ).toEqual(["Invalid 0.n"])
})

it("refuses a dotted name for a nested field, but takes a key that has a dot", () => {
  const options = { id: "id", parentId: "links.up" }
  expect(() => Decode.forest(Nested, options)([nested(1, null), nested(2, 1)])).toThrow(
    'write parentId: ["links","up"]'
  )
  expect(sizes(Decode.forest(z.any(), options)([{ id: 1 }, { id: 2, "links.up": 1 }]))).toEqual([2])
  expect(() => Decode.forest(Nested, { id: "id" })).toThrow(
    "Decode.forest: parentId must be a key, a path of keys or a function"
  )
})

class ObjectId {
  #hex
  constructor(hex) {
    this.#hex = hex
    this.bytes = Symbol()
  }
  toString() {
    return this.#hex
  }
}

it.each([
  [7, "7"],
  [new ObjectId("7"), new ObjectId("7")]
])("points to idKey where ids only print the same, %#", (id, parent) => {
  const rows = [{ id }, { id: 8, parent }]
  expect(report(rows)).toMatch(/^\[1\].parent: no row has the id "?7"?; row 0 has an id that prints the same .* idKey/)
  expect(Forest.size(Result.getOrThrow(Decode.forest(z.any(), { ...links, idKey: String })(rows)))).toBe(2)
  expect(report([{ id }, { id: parent }], { idKey: String })).toBe("[1].id: 7 is already the id of row 0")
})

it.each(["", 0, "0", -1, "NULL", "00000000-0000-0000-0000-000000000000"])(
  "points to isRoot where the parent is %j",
  (parent) => {
    expect([report([{ id: 1, parent }]), report([{ id: 1, parent: 10 }])]).toEqual([
      expect.stringContaining("isRoot"),
      "[0].parent: no row has the id 10"
    ])
  }
)
