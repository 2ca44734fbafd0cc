import * as Core from "@traversa/core"
import * as HashMap from "effect/HashMap"
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { ascending, isEffect4 } from "./support.js"

const { LazyList, Option, Tree } = Core

const functions = {
  addOne: (x) => x + 1,
  mod3: (x) => x % 3,
  isEven: (x) => x % 2 === 0,
  isBelow6: (x) => x < 6,
  mix: (a, b) => (a * 3 + b) % 1000,
  halfIfEven: (x) => (x % 2 === 0 ? Option.some(x / 2) : Option.none()),
  upToMod3: (x) => Array.from({ length: x % 3 }, (_, i) => x + i),
  divMod3: (x) => [Math.floor(x / 3), x % 3],
  neighbours: (x) => [x - 1, x, x + 1],
  halfAndThird: (x) => (x < 3 ? [] : [Math.floor(x / 2), Math.floor(x / 3)]),
  chainOfThree: (x) => Tree.make(x, [Tree.make(x + 10, [Tree.of(x + 20)])]),
  length: (list) => [...list].length,
  orderOfNumbers: ascending,
  orderByMod3: (a, b) => ascending(a % 3, b % 3)
}

const readNode = ([value, ...children]) => Tree.make(read(value), children.map(readNode))

const read = (json) => {
  if (Array.isArray(json)) return json.map(read)
  if (typeof json !== "object") return json
  if ("fn" in json) return functions[json.fn]
  if ("some" in json) return Option.some(read(json.some))
  if ("none" in json) return Option.none()
  if ("lazy" in json) return LazyList.fromIterable(json.lazy.map(read))
  if ("tree" in json) return json.tree.length === 0 ? Tree.empty() : readNode(json.tree)
  return Number(json.number)
}

const writeNode = (node) => [write(node.value), ...node.children.map(writeNode)]

const write = (value) => {
  if (typeof value === "bigint") return { bigint: String(value) }
  if (Object.is(value, -0)) return { number: "-0" }
  if (typeof value === "number" && !Number.isFinite(value)) return { number: String(value) }
  if (typeof value !== "object") return value
  if (Option.isOption(value)) return Option.isSome(value) ? { some: write(value.value) } : { none: true }
  if (Tree.isTree(value)) return { tree: Tree.isEmpty(value) ? [] : writeNode(value) }
  if (HashMap.isHashMap(value)) return { map: Array.from(value, write).sort(([a], [b]) => a - b) }
  return Array.from(value, write)
}

const cases = readFileSync(new URL("fixtures/cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))

// Their two arguments are bounds, and neither is data.
const notDual = ["LazyList.range", "LazyList.rangeUntil"]

describe("the recorded results of Vavr and Functional Java", () => {
  it("are all here", () => expect(cases).toHaveLength(1403))

  it.each([...new Set(cases.map((c) => c.call))])("%s, data-first and data-last", (call) => {
    const [module, name] = call.split(".")
    const f = Core[module][name]
    for (const { args, expect: expected } of cases.filter((c) => c.call === call)) {
      const [self, ...rest] = read(args)
      const calls = [() => f(self, ...rest)]
      if (rest.length > 0 && !notDual.includes(call)) calls.push(() => f(...rest)(self))
      for (const run of calls) {
        if (expected.throws) expect(run).toThrow(RangeError)
        else expect(write(run()), JSON.stringify(args)).toEqual(expected)
      }
    }
  })
})

it("runs on the version of Effect that its project names", () => {
  expect("fromNullishOr" in Option).toBe(isEffect4)
})
