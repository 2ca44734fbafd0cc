import { Collector, LazyList, Option, Seq, Tree } from "@traversa/core"
import { Applicatives as A, IO, Trampoline, Traverse } from "@traversa/effect"
import { Channel, Chunk, Data, Effect, Layer, Schedule, Sink, Stream } from "effect"
import { buildSync } from "esbuild"
import { mkdirSync, writeFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { runInNewContext } from "node:vm"
import { describe, expect, it, vi } from "vitest"
import { isEffect4, upTo } from "../support.js"

/** Both libraries once more, on the same Effect. */
const loadCopy = () => {
  const folder = fileURLToPath(new URL("../../.generated/copies", import.meta.url))
  const name = isEffect4 ? "effect4" : "effect"
  const contents = `export * from "@traversa/core"; export * from "@traversa/${name}"`
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../../../..", import.meta.url)) },
    bundle: true,
    format: "esm",
    external: ["effect"],
    write: false
  }).outputFiles
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}${name}.js`, text)
  return import(`${folder}${name}.js`)
}

const map = Traverse.traverse(A.identity)

it.each([
  [Stream.make(1, 2), "a Stream; use Stream.mapEffect"],
  [(async function* () {})(), "an AsyncIterable; use Stream.fromAsyncIterable"],
  [Sink.drain, "a Sink"],
  [Channel.succeed(1), "a Channel"],
  [Layer.empty, "a Layer"],
  [Schedule.forever, "a Schedule"],
  [new URLSearchParams("a=1&a=2"), "a map with a repeated key"]
])("refuses what only looks like a container: %#", (value, message) => {
  expect(() => IO.traverse(value, Effect.succeed)).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringContaining(message) })
  )
})

it("takes any ReadonlyMap for a map, and a record with a map's keys for a record", () => {
  const inner = new Map([["a", 1]])
  const view = {
    size: 1,
    ...Object.fromEntries(
      ["get", "has", "keys", "values", "entries", "forEach", Symbol.iterator].map((name) => [
        name,
        inner[name].bind(inner)
      ])
    )
  }
  for (const self of [runInNewContext(`new Map([["a", 1]])`), view])
    expect(map(self, (n) => n + 1)).toEqual(new Map([["a", 2]]))
  expect(map({ size: 1, get: 2, pipe: 3 }, (n) => -n)).toEqual({ size: -1, get: -2, pipe: -3 })
  expect(map(new (class extends Data.Class {})({ a: 1 }), (n) => -n)).toEqual({ a: -1 })
})

it("gives an array for all that is typed as a plain sequence", () => {
  const isOdd = (n) => n % 2 === 1
  for (const source of [[1, 2], LazyList.make(1, 2), Chunk.make(1, 2), Tree.fromIterable([1, 2])]) {
    const sequences = [
      ...Seq.partition(source, isOdd),
      ...Seq.span(source, isOdd),
      ...Seq.unzip(source, (n) => [n, n]),
      ...Seq.unzip3(source, (n) => [n, n, n]),
      Seq.fromIterable(source),
      Option.getOrThrow(Seq.tail(source))
    ]
    expect(sequences.map((sequence) => map(sequence, String))).toEqual(
      sequences.map((sequence) => Array.from(sequence, String))
    )
  }
  expect(map(Seq.fromIterable(new Map([["a", 1]])), ([key, n]) => key + n)).toEqual(["a1"])
})

it("leaves no hole for an array that shrinks", () => {
  const input = upTo(4)
  expect(
    Traverse.traverse(A.option)(input, (n) => {
      input.pop()
      return Option.some(n)
    })
  ).toEqual(Option.some([0, 1]))
})

describe("values from another installed copy", async () => {
  const other = await loadCopy()

  it("really are", () => expect(other.Applicatives.promise).not.toBe(A.promise))

  it("run as trampolines", () => {
    const foreign = other.Trampoline.gen(function* () {
      return 1 + (yield* Trampoline.suspend(() => other.Trampoline.done(1)))
    })
    expect(Trampoline.run(Trampoline.map(foreign, String))).toBe("2")
  })

  it("keep promises in turn", async () => {
    const f = vi.fn(async (n) => (n === 1 ? Promise.reject("bad") : n))
    await expect(Traverse.traverse(other.Applicatives.promise)(upTo(5), f)).rejects.toBe("bad")
    expect(f).toHaveBeenCalledTimes(2)
  })

  it("are lists and collectors", () => {
    const list = LazyList.cons(0, () => other.LazyList.map(LazyList.range(1, 2), (n) => n))
    expect(Collector.collect(list, other.Collector.summing())).toBe(3)
    expect(Seq.characteristics(other.Seq.map([].values(), String)).isTraversableAgain).toBe(false)
  })
})
