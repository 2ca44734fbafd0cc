/** Which keys of a table are one key, and what is said of a query that answers in another type. */

import { Decode } from "@traversa/effect"
import { Chunk, Duration, Effect, Option, Schema, Stream } from "effect"
import { runInNewContext } from "node:vm"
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
class Person {
  constructor(id) {
    this.id = id
  }
  toString() {
    return "Ann"
  }
}
/** As a date of Day.js or Luxon, it prints less than it is, and has fields that do not count. */
class Moment {
  constructor(millis) {
    this.millis = millis
    this.zone = Symbol()
  }
  valueOf() {
    return this.millis
  }
  toString() {
    return "noon"
  }
}
/** As the types of Temporal, it refuses to be a primitive. */
class Day extends Hidden {
  valueOf() {
    throw new TypeError("use compare")
  }
  toJSON() {
    return this.read()
  }
}
class Code extends Hidden {
  [Symbol.toPrimitive]() {
    return this.read()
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
  ["an instance whose toString is a label", () => new Person(1), new Person(2)],
  ["an instance that has valueOf", () => new Moment(0), new Moment(1)],
  ["an instance that has toJSON", () => new Day("2026-03-31"), new Day("2026-04-01")],
  ["an instance that has toPrimitive", () => new Code("a"), new Code("b")],
  ["a URL", () => new URL("https://example.com/a"), new URL("https://example.com/b")],
  ["an object of another realm", () => runInNewContext("({ a: 1 })"), runInNewContext("({ a: 2 })")],
  ["an empty object of another realm", () => runInNewContext("({})"), runInNewContext("new Set()")],
  ["a Set and a Map of its pairs", () => new Set([[1, 2]]), new Map([[1, 2]])],
  ["sets side by side", () => [new Set([[1], [2]]), new Set([[3]])], [new Set([[1]]), new Set([[2], [3]])]],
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

it.each([
  ["a Set in another order", new Set([1, [2], new Set([3, 4])]), new Set([new Set([4, 3]), [2], 1])],
  ["a Map in another order", new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
  ["a date of another realm", new Date(0), runInNewContext("new Date(0)")],
  ["a Map of another realm", new Map([[1, 2]]), runInNewContext("new Map([[1, 2]])")]
])("takes %s for the same key", (_, key, same) => expect(duplicates(key, same)).toHaveLength(1))

it("asks for by where two instances show only the same text", () => {
  class Labelled extends Hidden {
    toString() {
      return this.read()
    }
  }
  expect(duplicates(new Labelled("a"), new Labelled("b"))).toEqual([])
  expect(() => duplicates(new Labelled("a"), new Labelled("a"))).toThrow(/print as "a".*set by/)
})

it("refuses a Set that contains itself", () => {
  const key = new Set()
  expect(() => duplicates(key.add(key))).toThrow("has a key that is huge or contains itself")
})

describe("stored keys that can match no row", () => {
  it.each([
    [
      { unique: [{ fields: ["id"], taken: ["7"] }] },
      'the unique id is a number, such as 7, but taken has a string, such as "7"'
    ],
    [{ unique: [{ fields: ["id"], taken: [{ id: 7 }] }] }, "but taken has a plain object"],
    [{ references: { id: ["7"] } }, "convert the keys of known"],
    [{ references: [{ fields: ["id"], key: ["up"], known: ["7"] }] }, "convert the keys of known"],
    [
      { unique: [{ fields: ["name", "id"], taken: [["Ann", "7"]] }] },
      "is a number as id, such as 7, but taken has a string as id"
    ],
    [
      { unique: [{ fields: ["name"], by: ({ name }) => name.toLowerCase(), taken: ["Ann"] }] },
      'is compared as "ann", but taken has "Ann"; put its keys into the form that by gives'
    ]
  ])("are a defect: %#", (options, message) =>
    expect(() => issuesOf(options, [{ id: 7, name: "Ann" }])).toThrow(message)
  )

  it.each([[[]], [[null]], [["7", 8]], [[8n]]])("are not those of %o", (taken) =>
    expect(issuesOf({ unique: [{ fields: ["id"], taken }] }, [{ id: 7 }])).toEqual([])
  )

  it("are not those that have both forms", () => {
    const unique = [{ fields: ["name"], by: ({ name }) => name?.toLowerCase() ?? "none", taken: ["Ann", "ann"] }]
    expect(issuesOf({ unique }, [{ name: "Ann" }, { name: "Bob" }, {}])).toHaveLength(1)
  })
})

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
    [[new Set()], "a Set"],
    [[new Map()], "a Map"],
    [[new URL("https://example.com")], "an object that is compared by its valueOf or toJSON"],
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

  it("is also one that differs from an asked key only in case", () =>
    expect(ask(["AB-1"], ["ab-1"])).rejects.toThrow('has a query that gave "ab-1", which differs in case'))

  it("is not one that gives more keys, or two that were both asked for", async () =>
    expect((await ask(["AB-1", "ab-1"], ["ab-1", "cd-2"])).rejected).toHaveLength(1))

  it("is found after an answer that is undefined", () =>
    expect(ask([[null], ["a"]], [[undefined], [1]])).rejects.toThrow('was asked for a string at [0], such as "a"'))
})

it("reads a key of bytes from its own part of a shared buffer", () => {
  const buffer = new Uint8Array([1, 2, 3, 4, 1, 2])
  const rows = [0, 2, 4].map((start) => ({ key: buffer.subarray(start, start + 2) }))
  expect(Decode.table(Schema.Unknown, { unique: ["key"] })(rows).rejected.map(({ index }) => index)).toEqual([2])
})
