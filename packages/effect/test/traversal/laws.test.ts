import { Dag, Forest, LazyList, Option, Tree } from "@traversa/core"
import { Applicatives, Decode, IO, Traversables, Traverse, Typeclass } from "@traversa/effect"
import * as Laws from "@traversa/effect/Laws"
import { Effect } from "effect"
import fc from "fast-check"
import { deepStrictEqual } from "node:assert"
import { isDeepStrictEqual } from "node:util"
import { describe, expect, it } from "vitest"
import { containers, contexts, plain } from "../instances.js"
import { check, large, upTo } from "../support.js"

const holds = (...args) => check(fc.asyncProperty(...args), 40)
const n = fc.nat(20)
const numbers = fc.array(n, { maxLength: 5 })

const applicativeLaws = ({ F, run, sample }) =>
  Laws.applicative(F, {
    sample,
    runs: 40,
    equals: async (a, b) => {
      const [left, right] = await Promise.all([run(a), run(b)])
      expect(left).toEqual(right)
    }
  })

const traversableLaws = (T, [sample, toArray]) =>
  Laws.traversable(T, { sample, toArray, runs: 40, equals: (a, b) => expect(plain(a)).toEqual(plain(b)) })

/** A recursive type of a user's own, with its elements at the leaves. */
const halves = (xs) =>
  xs.length <= 1
    ? { leaves: xs }
    : { left: halves(xs.slice(0, xs.length >> 1)), right: halves(xs.slice(xs.length >> 1)) }
const leavesOf = (node) => node.leaves ?? [...leavesOf(node.left), ...leavesOf(node.right)]

const monadLaws = (M, [make, list]) => {
  const same = (a, b) => {
    expect(plain(a)).toEqual(plain(b))
  }
  const arrow = (xs) => (x) => make(xs.slice(x % 3).map((y) => x + y))
  return {
    "left and right identity": () =>
      holds(n, numbers, async (x, xs) => {
        same(M.flatMap(M.of(x), arrow(xs)), arrow(xs)(x))
        same(M.flatMap(make(xs), M.of), make(xs))
      }),
    associativity: () =>
      holds(numbers, numbers, numbers, async (xs, ys, zs) =>
        same(
          M.flatMap(M.flatMap(make(xs), arrow(ys)), arrow(zs)),
          M.flatMap(make(xs), (x) => M.flatMap(arrow(ys)(x), arrow(zs)))
        )
      ),
    "map and reduce agree with flatMap and iteration": () =>
      holds(numbers, async (xs) => {
        same(
          M.map(make(xs), String),
          M.flatMap(make(xs), (x) => M.of(String(x)))
        )
        same(
          M.reduce(make(xs), [], (all, x) => [...all, x]),
          list(make(xs))
        )
      })
  }
}

const suite = (laws) => it.each(Object.entries(laws))("%s", (_, law) => law())

describe.each(Object.entries(contexts))("Applicative %s", (_, context) => suite(applicativeLaws(context)))
const pairs = (xs) => xs.flatMap((x, i) => (i % 2 === 0 ? [xs.slice(i, i + 2)] : []))
const [makeTree] = containers.tree

/** A forest and a composed container are arrays, so only their instances can tell what they are. */
const chainOf = (values) => {
  const { dag } = Dag.build(values.keys(), { id: (i) => `id${i}`, dependsOn: (i) => (i > 0 ? [`id${i - 1}`] : []) })
  return Dag.map(dag, (i) => values[i])
}
const traversables = {
  dag: [Traversables.dag, [chainOf, (dag) => [...dag]]],
  ...Object.fromEntries(Object.entries(containers).map(([name, row]) => [name, [Traversables[name], row]])),
  make: [Traversables.make({ toArray: leavesOf, rebuild: (_, values) => halves(values) }), [halves, leavesOf]],
  forest: [Traversables.forest, [(xs) => pairs(xs).map(makeTree), (forest) => [...Forest.values(forest)]]],
  compose: [
    Traversables.compose(Traversables.lazyList, Traversables.array),
    [(xs) => LazyList.fromIterable([[], ...pairs(xs)]), (lists) => [...lists].flat()]
  ]
}

describe.each(Object.entries(traversables))("Traversable %s", (_, [T, row]) => suite(traversableLaws(T, row)))
describe.each(["tree", "lazyList"])("Monad %s", (name) => suite(monadLaws(Traversables[name], containers[name])))

it("has a row for every instance", () => {
  expect(Object.keys(traversables).sort()).toEqual(Object.keys(Traversables).sort())
  expect(Object.keys(contexts)).toEqual(expect.arrayContaining(Object.keys(Applicatives)))
})

it("fails on unlawful instances", async () => {
  const emptyProduct = {
    ...Applicatives.array,
    productAll: (all) => Applicatives.array.productAll(all).filter((xs) => xs.length > 0)
  }
  const backwards = { traverse: (F) => (self, f) => Traversables.lazyList.traverse(F)(LazyList.reverse(self), f) }
  const flattening = { ...Traversables.tree, flatMap: (self, f) => Tree.fromIterable([...Tree.flatMap(self, f)]) }
  const nested = {
    traverse: (F) =>
      function walk(node, f) {
        if (node.leaves) return F.map(F.productAll(node.leaves.map((x) => f(x))), (leaves) => ({ leaves }))
        return F.map(F.product(walk(node.left, f), walk(node.right, f)), ([left, right]) => ({ left, right }))
      }
  }
  for (const [laws, name] of [
    [applicativeLaws({ ...contexts.array, F: emptyProduct }), "productAll agrees with product"],
    [traversableLaws(backwards, containers.lazyList), "visits each element once, in order"],
    [traversableLaws(nested, [halves, leavesOf]), "stops at the first failure"],
    [traversableLaws(nested, [halves, leavesOf]), "keeps a bound on concurrency"]
  ])
    await expect(laws[name]()).rejects.toThrow(`"${name}" does not hold for [`)
  await expect(monadLaws(flattening, containers.tree)["left and right identity"]()).rejects.toThrow("Property failed")
})

describe("an equals that gives no boolean", () => {
  const sample = Option.some
  const failuresOf = async (laws) =>
    (await Promise.allSettled(Object.values(laws).map((law) => law()))).flatMap(({ reason }) => reason?.message ?? [])

  it.each([() => Effect.succeed(false), () => {}, () => 0])(
    "is refused if it tells no values apart, %#",
    async (equals) => {
      const failures = await failuresOf(Laws.applicative(Applicatives.option, { sample, equals }))
      expect(failures).toHaveLength(8)
      expect(failures[0]).toContain("equals must give a boolean or assert")
      expect(
        await failuresOf(Laws.traversable(Traversables.array, { sample: (values) => values, equals }))
      ).not.toEqual([])
    }
  )

  it("is accepted if it asserts", async () =>
    expect(
      await failuresOf(Laws.applicative(Applicatives.option, { sample, equals: (a, b) => expect(a).toEqual(b) }))
    ).toEqual([]))
})

it("keeps the ids and edges of a Dag", () => {
  const doubled = Traversables.dag.traverse(Applicatives.option)(chainOf([1, 2]), (n) => Option.some(2 * n))
  expect(doubled.value.toJSON()).toEqual(chainOf([2, 4]).toJSON())
})

it("composes instances whose toArray gives an iterator, and runs the result twice", () => {
  const byIterator = Traversables.make({ toArray: (values) => values.values(), rebuild: (_, values) => values })
  for (const [outer, inner] of [
    [byIterator, Traversables.array],
    [Traversables.array, byIterator],
    [byIterator, byIterator]
  ]) {
    const run = Traversables.compose(outer, inner).traverse(Applicatives.effect())([[1, 2], [], [3]], Effect.succeed)
    expect(Effect.runSync(run)).toEqual([[1, 2], [], [3]])
    expect(Effect.runSync(run)).toEqual([[1, 2], [], [3]])
  }
})

it.each([
  [
    "Traversables.make",
    () => Traversables.make({ toArray: () => 1, rebuild: () => 1 }).traverse(Applicatives.option)(1, Option.some)
  ],
  ["IO.foldGraph", () => IO.foldGraph(1, Effect.succeed, { dependencies: () => [] })],
  ["IO.foldGraph", () => IO.foldGraph([1], Effect.succeed, {})],
  ["IO.sortLazyList", () => IO.sortLazyList(LazyList.of(1), () => 0, {})],
  ["Decode.report", () => Decode.report({ kind: "Invalid", path: [], message: "no" })],
  ["Decode.byField", () => Decode.byField({})]
])("%s names itself when it is given no iterable, or lacks an option, %#", (name, call) => expect(call).toThrow(name))

describe.each([deepStrictEqual, isDeepStrictEqual])("the law of visits, with %o", (equals) => {
  const visits = (definition, options) =>
    Laws.traversable(Traversables.make(definition), { equals, ...options })["visits each element once, in order"]()
  const nothing = { toArray: () => [], rebuild: (self) => self }
  const onlyFirst = { toArray: (self) => self.slice(0, 1), rebuild: (self, values) => [...values, ...self.slice(1)] }

  it("fails for an instance that visits nothing, or skips a branch", async () => {
    await expect(visits(nothing, { sample: (values) => values })).rejects.toThrow(
      "does not visit the number at index 0"
    )
    await expect(visits(onlyFirst, { sample: (values) => values })).rejects.toThrow(
      "does not visit the number at index 1"
    )
  })

  it("holds for a container of no element, or of only one", async () => {
    await expect(visits(nothing, { sample: ({ length }) => ({ length }) })).resolves.toBeUndefined()
    await expect(visits(onlyFirst, { sample: (values) => values.slice(0, 1) })).resolves.toBeUndefined()
  })

  it("goes by toArray, for a sample whose numbers are not all elements", async () => {
    const sample = (values) => values
    await expect(visits(onlyFirst, { sample, toArray: ([...values]) => values.slice(0, 1) })).resolves.toBeUndefined()
    await expect(visits(onlyFirst, { sample, toArray: sample })).rejects.toThrow("does not hold")
  })
})

describe("Typeclass.makeApplicative", () => {
  const priced = Typeclass.makeApplicative({
    of: (value) => ({ value, cost: "" }),
    map: ({ cost, value }, f) => ({ value: f(value), cost }),
    product: (a, b) => ({ value: [a.value, b.value], cost: a.cost + b.cost })
  })
  const sample = (n) => ({ value: n, cost: `${n};` })

  it.each(Object.entries(Laws.applicative(priced, { sample, equals: deepStrictEqual })))("keeps %s", (_, law) => law())

  it("takes a long input, and keeps a value that is a pair whole", () => {
    const pairs = upTo(large).map((n) => [n, n])
    expect(Traverse.traverse(priced)(pairs, (value) => ({ value, cost: "" })).value).toEqual(pairs)
  })
})

it("a composed instance visits the holes of an array, as its parts do", () => {
  const table = Traversables.compose(Traversables.array, Traversables.array)
  const rows = [Object.assign([], { 1: "a" }), ["b"]]
  expect(table.traverse(Applicatives.identity)(rows, String)).toEqual([["undefined", "a"], ["b"]])
})
