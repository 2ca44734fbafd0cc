import { LazyList, Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { expect, it, vi } from "vitest"
import { check, isScale, runInSmallHeap } from "../support.js"

const graphs = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { minLength: 6, maxLength: 6 })
const key = (n) => Option.some(n)

it("descends into each key once, at its first place in pre-order", () => {
  const property = fc.property(graphs, fc.constantFrom("leaf", "skip"), (graph, repeats) => {
    const seen = new Set()
    const model = (n) => {
      if (seen.has(n)) return repeats === "skip" ? Tree.empty() : Tree.of(n)
      seen.add(n)
      return Tree.make(n, graph[n].map(model))
    }
    const descend = vi.fn((n) => graph[n])
    expect([String(Tree.unfold(0, descend, { key, repeats })), descend.mock.calls]).toEqual([
      String(model(0)),
      [...seen].map((n) => [n])
    ])
  })
  check(property)
})

it("loses nothing within maxDepth to a key that was first met deeper", () => {
  const property = fc.property(graphs, fc.nat(4), fc.constantFrom("leaf", "skip"), (graph, maxDepth, repeats) => {
    const whole = Tree.unfold(0, (n) => graph[n], { maxDepth })
    const descend = vi.fn((n) => graph[n])
    const keyed = Tree.unfold(0, descend, { key, maxDepth, repeats })
    const above = new Set(Tree.levels(whole).slice(0, maxDepth).flat())
    expect([new Set(keyed), descend.mock.calls.flat().sort()]).toEqual([new Set(whole), [...above].sort()])
    expect(Tree.height(whole)).toBeLessThanOrEqual(maxDepth + 1)
  })
  check(property)
})

it("gives a repeat its own seed in unfold, and the first value in expand", () => {
  const options = { key: (name) => name.toLowerCase() }
  expect(String(Tree.unfold("a", () => ["A"], options))).toBe("Tree(a A)")
  expect(String(Tree.expand((name) => [`${name}!`, ["A"]], options)("a"))).toBe("Tree(a! a!)")
  expect(String(Tree.expand(1, (n) => [-n, LazyList.range(1)], { maxDepth: 0 }))).toBe("Tree(-1)")
})

it("says what repeats when it passes maxNodes, even in one endless list", () => {
  expect(Tree.unfold(0, (n) => (n < 4 ? [n + 1] : []), { maxNodes: 5 }).size).toBe(5)
  expect(() => Tree.unfold({ id: "a\n" }, (o) => [{ ...o }], { maxNodes: 5 })).toThrow(
    new RangeError(
      'Tree.unfold: the tree has more than 5 nodes, and {"id":"a\\n"} comes more than once. Set key to end cycles and shared parts, or raise maxNodes'
    )
  )
  expect(() => Tree.expand(0, (n) => [n, LazyList.range(1)], { maxNodes: 5 })).toThrow(
    "Tree.expand: the tree has more than 5 nodes. Set key"
  )
})

it.each([{ maxDepth: -1 }, { maxDepth: 0.5 }, { maxNodes: 0 }, { repeats: "drop" }])("refuses %j", (options) => {
  expect(() => Tree.unfold(0, () => [], options)).toThrow(`Tree.unfold: ${Object.keys(options)} must be`)
})

it("ends a cycle by default, at a depth that maxDepth replaces", () => {
  const flip = (name) => [name === "a" ? "b" : "a"]
  expect(() => Tree.unfold("a", flip)).toThrow(
    /more than 2000000 levels below its root, and a comes more than once. Set key/
  )
  if (isScale) expect(Tree.unfold("a", flip, { maxDepth: 2_000_001 }).size).toBe(2_000_002)
})

it.runIf(isScale).each([
  [`"a", () => Array(50).fill("a")`, /^RangeError.*12000000 nodes, and a comes/],
  [
    `{ n: 0 }, () => [{ n: 0 }, { n: 0 }, { n: 0 }, { n: 0 }, { n: 0 }, { n: 0 }, { n: 0 }]`,
    /^RangeError.*{"n":0} comes/
  ],
  [`0, (n) => (n < 1e6 ? Array.from({ length: 10 }, (_, i) => 10 * n + i + 1) : [])`, /^10000001$/]
])("unfolds %s in a 1 GB heap", async (args, expected) => {
  const code = `import * as Tree from "@traversa/core/Tree"
    try { console.log(Tree.unfold(${args}).size) } catch (error) { console.log(String(error)) }`
  expect(await runInSmallHeap(code, undefined, 1024)).toMatch(expected)
})
