import { LazyList, Tree } from "@traversa/core"
import { Decode, Schemas, Validation } from "@traversa/effect"
import Ajv from "ajv"
import { Effect, Equal, Schema } from "effect"
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { Result, S, toResult } from "#version"
import { errorOf, large, many, repeatedly } from "../support.js"

const { Int } = S
const Numbers = Schemas.Tree(Int)
const n = (value, ...children) => ({ value, children })
const issues = (result) =>
  S.issuesOf(result).map(({ message, path }) => `${/missing/i.test(message) ? "Missing" : "Bad"} ${path.join(".")}`)

const schemas = {
  Tree: Numbers,
  LazyList: Schemas.LazyList(Int),
  Validation: Schemas.Validation(Int, Schema.String),
  nested: Schema.Struct({ trees: Schemas.LazyList(Schemas.Tree(Schemas.Validation(Int, Schema.Boolean))) })
}

it.each(Object.entries(schemas))("%s survives a trip through JSON", (_, schema) => {
  const Json = S.inJson(schema)
  const isSame = S.equivalence(schema)
  const fits = new Ajv({ strict: false }).compile(S.jsonSchema(schema))
  const values = S.samples(schema, 60)
  const texts = values.map((value) => Schema.encodeSync(Json)(value))
  values.forEach((value, i) => {
    expect([
      Schema.is(schema)(value),
      isSame(Schema.decodeSync(Json)(texts[i]), value),
      fits(JSON.parse(texts[i]))
    ]).toEqual([true, true, true])
  })
  expect([new Set(texts).size > 10, fits({ value: 1 })]).toEqual([true, false])
})

describe("stored forms", () => {
  const stored = JSON.parse(readFileSync(new URL("../fixtures/encoded-v1.json", import.meta.url), "utf8"))
  const values = {
    Tree: [Tree.empty(), Tree.of(1), Tree.make(1, [Tree.make(2, [Tree.of(3)]), Tree.of(4)])],
    LazyList: [LazyList.empty(), LazyList.range(1, 3)],
    Validation: [Validation.succeed(1), Validation.all([Validation.fail("a"), Validation.fail("b")])]
  }

  it.each(Object.keys(values))("of %s are read and written as in version 1", (name) => {
    const All = Schema.Array(schemas[name])
    expect(Schema.encodeSync(All)(values[name])).toEqual(stored[name])
    expect(S.equivalence(All)(Schema.decodeSync(All)(stored[name]), values[name])).toBe(true)
  })
})

describe("Tree", () => {
  it("round-trips very many levels, and finds a bad node at the bottom", () => {
    const chain = Tree.unfold(1, (i) => (i < large ? [i + 1] : []))
    const Plain = Schemas.Tree(Schema.Number)
    expect(Equal.equals(Schema.decodeSync(Plain)(Schema.encodeSync(Plain)(chain)), chain)).toBe(true)
    expect(S.formatter(Plain)(chain).includes(`[Tree.of(${large})])`)).toBe(true)
    const left = errorOf(Decode.value(Plain)(repeatedly(large, n("bad"), (child) => n(0, child))))
    expect(left.map(({ path }) => path.length)).toEqual([2 * large + 1])
  })

  it("gives the path of each bad node inside a struct, or of the first", () => {
    const input = { tree: n("x", n("1", 7, { value: "2" }), { children: [] }, { value: "y", children: 1 }) }
    const decode = S.decodeResult(Schema.Struct({ tree: Numbers }))
    expect(issues(decode(input, { errors: "all" }))).toEqual([
      "Bad tree.value",
      "Bad tree.children.0.children.0",
      "Missing tree.children.0.children.1.children",
      "Missing tree.children.1.value",
      "Bad tree.children.2.value",
      "Bad tree.children.2.children"
    ])
    expect(issues(decode(input))).toEqual(["Bad tree.value"])
    expect(issues(S.decodeResult(Numbers)({ ...n("1"), extra: 1 }, { onExcessProperty: "error" }))).toEqual([
      "Bad extra"
    ])
    expect(issues(S.encodeResult(Numbers)(Tree.make(1, [Tree.of(0.5)])))).toEqual(["Bad children.0.value"])
  })

  it("refuses an object that contains itself, and sharing that unfolds too far", () => {
    const loop = n("1")
    loop.children.push(n("2", loop))
    expect(Decode.report(errorOf(Decode.value(Numbers)(loop)))).toBe(
      "children[0].children[0]: Expected a tree, but this node contains itself"
    )
    const doubled = (times) => repeatedly(times, n("1"), (child) => n("1", child, child))
    expect(Decode.report(errorOf(Decode.value(Numbers)(doubled(60))))).toBe("Expected a tree of at most 5000000 nodes")
    const [Six, Seven] = [6, 7].map((maxNodes) => Schemas.Tree(Int, { maxNodes }))
    const seven = Schema.decodeSync(Seven)(doubled(2))
    expect([
      seven.size,
      ...[S.decodeResult(Six)(doubled(2)), S.encodeResult(Six)(seven)].map(Result.isSuccess)
    ]).toEqual([7, false, false])
  })

  it("cuts the report on a long chain of bad nodes", () => {
    const left = errorOf(Decode.value(Numbers)(repeatedly(many, n("x"), (child) => n("x", child))))
    expect(left.at(-1).message).toBe(`the report was cut: ${many + 2 - left.length} more issues are not shown`)
  })

  it("takes an asynchronous item", async () => {
    const Slow = Schemas.Tree(S.checkEffect(S.Number, (x) => Effect.delay(Effect.succeed(x > 0), 1)))
    expect([...(await Schema.decodePromise(Slow)(n(1, n(2))))]).toEqual([1, 2])
    expect(issues(await Effect.runPromise(toResult(S.decodeEffect(Slow)(n(1, n(0))))))).toEqual([
      "Bad children.0.value"
    ])
  })

  it("may be part of its own item", () => {
    const Folder = S.named(Schema.Struct({ inside: Schema.suspend(() => Folders) }), "Folder")
    const Folders = Schemas.Tree(Folder)
    expect(Schema.decodeSync(Folders)(n({ inside: n({ inside: null }) })).value.inside.size).toBe(1)
    expect(S.samples(Folders, 5).every(Tree.isTree)).toBe(true)
  })
})

it("refuses to encode an infinite list", () => {
  expect(() => Schema.encodeSync(Schemas.LazyList(Int, { maxLength: 9 }))(LazyList.range(1))).toThrow(
    "at most 9 elements"
  )
  expect(Result.isSuccess(S.decodeResult(schemas.Validation)({ _tag: "Left", left: [] }))).toBe(false)
})

it("prints", () => {
  expect(S.formatter(Schemas.Tree(Schema.String))(Tree.make("a", [Tree.of("b"), Tree.of("c")]))).toBe(
    'Tree.make("a", [Tree.of("b"), Tree.of("c")])'
  )
  expect(
    [Schema.decodeSync(schemas.LazyList)(["1", "2"]), LazyList.range(1)].map(S.formatter(schemas.LazyList))
  ).toEqual(["LazyList(1, 2)", "LazyList(…)"])
})

it("gives JSON Schema, with a definition for each type of item", () => {
  const { $defs, properties } = S.jsonSchema(
    Schema.Struct({
      a: Schemas.Tree(Schema.String),
      b: Schemas.Tree(Schema.Boolean),
      c: Schemas.LazyList(Schema.String)
    })
  )
  for (const [field, type] of [
    ["a", "string"],
    ["b", "boolean"]
  ]) {
    const [reference, empty] = properties[field].anyOf
    expect(empty).toEqual({ type: "null" })
    expect($defs[reference.$ref.split("/").at(-1)].properties).toEqual({
      value: { type },
      children: { type: "array", items: reference }
    })
  }
  expect(properties.c).toMatchObject({ type: "array", items: { type: "string" } })
  expect(S.jsonSchema(schemas.Validation).anyOf).toHaveLength(2)
})
