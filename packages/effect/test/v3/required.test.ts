/** Values of the CommonJS build of Effect 3, whose classes are not those of the build that Traversa imports. */

import { Decode, Schemas, Trampoline } from "@traversa/effect"
import * as imported from "effect"
import { createRequire } from "node:module"
import { describe, expect, it } from "vitest"

const required = createRequire(import.meta.url)("effect")

it("is a second copy", () => expect(required.Data.Class).not.toBe(imported.Data.Class))

describe.each([
  ["imported", imported],
  ["required", required]
])("with the Effect that is %s", (_, { Data, Equal, Hash, Schema, Utils }) => {
  const duplicates = (...keys) =>
    Decode.table(Schema.Unknown, { unique: ["key"] })(keys.map((key) => ({ key }))).rejected.map(({ index }) => index)

  it("compares the arrays inside a Data.struct by value", () => {
    expect(duplicates(...[[1], [2], [1]].map((parts) => Data.struct({ parts })))).toEqual([2])
  })

  const sameFields = (compare) =>
    function (that) {
      return Object.keys({ ...this, ...that }).every((key) => compare(this[key], that[key], key))
    }

  it("leaves a class its own equality, though that goes through all the fields", () => {
    class Noted extends Data.Class {
      [Hash.symbol]() {
        return 0
      }
    }
    Noted.prototype[Equal.symbol] = sameFields((a, b, key) => key === "note" || a === b)
    expect(duplicates(new Noted({ id: 1, note: "a" }), new Noted({ id: 1, note: "b" }))).toEqual([1])
  })

  it.each([
    ["ignores case", sameFields((a, b) => a?.toLowerCase() === b?.toLowerCase())],
    [
      "reads one field",
      function (that) {
        return this.id.toLowerCase() === that.id.toLowerCase()
      }
    ]
  ])("leaves an object its own equality that %s", (_, equals) => {
    const make = (id) => Object.assign(Object.create({ [Equal.symbol]: equals, [Hash.symbol]: () => 0 }), { id })
    expect(duplicates(make("a"), make("b"), make("A"))).toEqual([2])
  })

  it("names the nodes of two recursive items apart", () => {
    const nameOf = (inner) => Object.keys(imported.JSONSchema.make(Schemas.Tree(Schema.Struct({ inner }))).$defs).join()
    const later = (schema) => Schema.suspend(() => schema).annotations({ identifier: "Inner" })
    expect(nameOf(later(Schema.String))).not.toBe(nameOf(later(Schema.Number)))
  })

  it("takes a trampoline that a generator yields in Effect's wrapper", () => {
    const wrapped = Trampoline.gen(function* () {
      return yield new Utils.YieldWrap(Trampoline.done(1))
    })
    expect(Trampoline.run(wrapped)).toBe(1)
  })
})
