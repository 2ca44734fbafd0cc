/** Which keys of a table are one key, and what is said of a query that answers in another type. */

import { Decode } from "@traversa/effect"
import { Chunk, Duration, Effect, Option, Schema, Stream } from "effect"
import { describe, expect, it } from "vitest"
import { upTo } from "../support.js"

const Any = Schema.Unknown
const issuesOf = (options, rows) => Decode.table(Any, options)(rows).rejected.flatMap(({ issues }) => issues)
const duplicates = (...keys) =>
  issuesOf(
    { unique: ["key"] },
    keys.map((key) => ({ key }))
  )

class Hidden {
  #secret
  constructor(secret) {
    this.#secret = secret
  }
  read() {
    return this.#secret
  }
}
class Point {
  constructor(x) {
    this.x = x
  }
}
const [hidden, symbol] = [new Hidden(1), Symbol("s")]
const bare = (fields) => Object.assign(Object.create(null), fields)

it.each([
  ["a long text", () => "a key of many characters", "a key of many characters!"],
  ["an Option in an array", () => [Option.some([1])], [Option.some([2])]],
  ["a Chunk", () => Chunk.make([1]), [[1]]],
  ["bytes", () => Uint8Array.of(0, 1, 2).subarray(1), Uint8Array.of(1, 3)],
  ["a view of bytes", () => new DataView(Uint8Array.of(1).buffer), new DataView(Uint8Array.of(2).buffer)],
  ["a Map", () => new Map([[1, 2]]), new Map([[1, 3]])],
  ["a Set", () => new Set([1]), new Set([2])],
  ["an empty object", () => ({}), []],
  ["an object with no prototype", () => bare({ a: 1 }), bare({ a: 2 })],
  ["an instance", () => new Point(1), new Point(2)],
  ["an instance with no field", () => hidden, new Hidden(1)],
  ["a value with its own Equal", () => Duration.seconds(1), Duration.seconds(2)],
  ["a symbol in an array", () => [symbol], [Symbol("s")]],
  ["null in an array", () => [[null]], [[undefined]]],
  ["nested arrays", () => [[1], 2], [[1, 2]]]
])("compares %s as a key", (_, make, other) =>
  expect(duplicates(make(), other, make()).map(({ path }) => path[0])).toEqual([2])
)

it("compares the fields of an object in any order", () =>
  expect(duplicates({ b: 1, a: 2, c: 3 }, { c: 3, a: 2, b: 1 })).toHaveLength(1))

it("refuses a key that contains itself", () => {
  const key = []
  key.push(key)
  expect(() => duplicates(key)).toThrow("has a key that is huge or contains itself")
})

it("shows a key that is a large object by its text, and a large array by its length", () => {
  const large = { parts: upTo(200), toString: () => "big" }
  expect(duplicates(large, large)[0].message).toMatch(/^big is already/)
  expect(duplicates(upTo(200), upTo(200))[0].message).toMatch(/^an array of length 200 is already/)
  expect(duplicates({ a: 1 }, { a: 1 })[0].message).toMatch(/^\{"a":1\} is already/)
  expect(duplicates("x".repeat(300), "x".repeat(300))[0].message).toMatch(/^"x+…x+" is already/)
})

describe("a reference within the table", () => {
  const references = [{ fields: ["parent"], key: ["id"] }]

  it.each([
    [() => [1], [2]],
    [() => 0, [0]],
    [() => [0], 0],
    [() => NaN, 1]
  ])("is met by the row itself only if the keys are the same: %#", (make, other) => {
    expect(issuesOf({ references }, [{ id: make(), parent: make() }])).toEqual([])
    expect(issuesOf({ references }, [{ id: make(), parent: other }])).toMatchObject([{ kind: "UnknownReference" }])
  })

  it("takes 0 and -0 for one key", () => expect(issuesOf({ references }, [{ id: 0, parent: -0 }])).toEqual([]))

  it.each([() => [1], () => 1])("lets a row wait only once for a key that comes twice: %#", (make) => {
    const rows = [{ id: "child", parent: make() }, { id: make() }, { id: make() }]
    expect(Decode.table(Any, { references })(rows).accepted).toHaveLength(3)
  })
})

it.each([[[]], [["a", {}]]])("refuses %j as the fields of a key", (fields) =>
  expect(() => Decode.table(Any, { unique: [fields] })).toThrow("must be a field or an array of fields")
)

it.each([[[1]], ["ab"]])("refuses %j as a stored key of two fields", (key) =>
  expect(() => Decode.table(Any, { unique: [{ fields: ["a", "b"], taken: [key] }] })).toThrow(
    "must give an array of 2 values"
  )
)

it("counts one rejected row in the singular", async () => {
  const rows = Decode.tableStream(Schema.Never, { stopAfter: 1 })([1])
  expect((await Effect.runPromise(Effect.flip(Stream.runDrain(rows)))).message).toBe("stopped after 1 rejected row")
})

describe("a query that answers in another type", () => {
  const ask = (keys, answers) => {
    const unique = [{ fields: ["key"], taken: () => Effect.succeed(answers) }]
    return Effect.runPromise(Decode.tableEffect(Any, { unique })(keys.map((key) => ({ key }))))
  }

  it.each([
    [[Option.some(1)], "an Option"],
    [[Chunk.make(1)], "a Chunk"],
    [[Uint8Array.of(1)], "bytes"],
    [[new Set()], "a Map or Set"],
    [[new URL("https://example.com")], "an object that is compared by its text"],
    [[Duration.millis(1)], "an object that is compared by Equal"]
  ])("is named: %#", (answer, noun) => expect(ask([["a"]], [answer])).rejects.toThrow(`its query gave ${noun} at [0]`))

  it("is not one that has null in a key, or answers about a part that was always null", async () => {
    const table = await ask(
      [
        ["a", null],
        ["b", undefined]
      ],
      [
        [null, 1],
        [undefined, 1],
        ["a", null]
      ]
    )
    expect(table.rejected).toHaveLength(1)
  })

  it("is found after an answer that is undefined", () =>
    expect(ask([[null], ["a"]], [[undefined], [1]])).rejects.toThrow('was asked for a string at [0], such as "a"'))
})
