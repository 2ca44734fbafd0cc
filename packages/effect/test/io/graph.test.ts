import { expect, it } from "@effect/vitest"
import { Forest, Option, Tree } from "@traversa/core"
import { Applicatives, IO, Traversables } from "@traversa/effect"
import { Effect } from "effect"
import fc from "fast-check"
import { Result, toResult, yieldNow } from "#version"
import { check, errorOf, isScale, large, timed, upTo } from "../support.js"

it("runs each node that is needed once, after its dependencies, or else names a cycle and runs nothing", () => {
  const graphs = fc.tuple(fc.array(fc.array(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 }), fc.boolean())
  const property = fc.property(
    graphs,
    fc.array(fc.nat(6), { maxLength: 3 }),
    fc.constantFrom(1, 3),
    ([edges, isAcyclic], nodes, concurrency) => {
      const dependencies = (n) => edges[n].filter((m) => !isAcyclic || m < n)
      const ran = []
      const build = (n, below) =>
        Effect.map(yieldNow, () => {
          ran.push(n)
          return `${n}(${below})`
        })
      const result = Effect.runSync(toResult(IO.foldGraph(nodes.values(), build, { dependencies, concurrency })))
      if (!Result.isSuccess(result)) {
        const { _tag, keys } = errorOf(result)
        const isCycle = keys.every((n, i) => dependencies(n).includes(keys[(i + 1) % keys.length]))
        expect(_tag).toBe("CycleError")
        expect(isCycle).toBe(true)
        expect(new Set(keys).size).toBe(keys.length)
        expect(ran).toEqual([])
        return
      }
      const model = (n) => `${n}(${dependencies(n).map(model)})`
      const needed = new Set(nodes)
      for (const n of needed) for (const m of dependencies(n)) needed.add(m)
      expect([Result.getOrThrow(result), ran.sort()]).toEqual([
        new Map([...needed].map((n) => [n, model(n)])),
        [...needed].sort()
      ])
    }
  )
  check(property, 200)
})

it.effect("gives no slot to a node that waits", () =>
  Effect.gen(function* () {
    const needs = { app: ["base"], cli: ["base"], base: [], docs: [] }
    const [, seconds] = yield* timed(
      IO.foldGraph(Object.keys(needs), () => Effect.sleep(1000), {
        dependencies: (name) => needs[name],
        concurrency: 2
      })
    )
    expect(seconds).toBe(2)
  })
)

it("tells nodes apart by Equal keys, and takes a long chain of diamonds", () => {
  const options = {
    dependencies: ({ n }) => (n > 0 ? [{ n: n - 1 }, { n: n - 1 }] : []),
    key: ({ n }) => Option.some(n)
  }
  const depths = Effect.runSync(IO.foldGraph((_, [below = 0]) => Effect.succeed(below + 1), options)([{ n: large }]))
  expect([depths.size, [...depths].at(-1)]).toEqual([large + 1, [Option.some(large), large + 1]])
})

it.effect("holds one bound over a forest, and over a composed container", () =>
  Effect.gen(function* () {
    const forest = upTo(4).map((n) => Tree.make(n, [Tree.of(n), Tree.of(n)]))
    const slowly = (_, index = 0) => Effect.delay(Effect.succeed(index), 1000)
    const composed = Traversables.compose(Traversables.array, Traversables.tree).traverse(
      Applicatives.effect({ concurrency: 4 })
    )
    const [{ value }, seconds] = yield* timed(IO.traverseForest(forest, slowly, { concurrency: 4 }))
    expect([[...Forest.values(value)], seconds, (yield* timed(composed(forest, slowly)))[1]]).toEqual([upTo(12), 3, 3])
  })
)

it("names a mistyped dependency and what wants it, and shows a cycle as an Error", () => {
  const fold = (needs) => IO.foldGraph(["app"], Effect.succeed, { dependencies: (name) => needs[name] })
  expect(() => Effect.runSync(fold({ app: ["utlis"] }))).toThrow(/IO.foldGraph: .* for "utlis", which "app" depends on/)
  const error = Effect.runSync(Effect.flip(fold({ app: ["ui"], ui: ["app"] })))
  expect([error instanceof Error, String(error)]).toEqual([
    true,
    'CycleError: IO.foldGraph: these nodes depend on themselves: "app" → "ui" → "app"'
  ])
})

it("shows twenty keys of a long cycle, and has them all", () => {
  const error = Effect.runSync(Effect.flip(IO.foldGraph([0], Effect.succeed, { dependencies: (n) => [(n + 1) % 23] })))
  expect(error.keys).toEqual(upTo(23))
  expect(error.message).toMatch(/ 18 → 19 → … 3 more → 0$/)
})

it("refuses a graph with no dependencies, and blames no node for one that the caller has named", () => {
  expect(() => IO.foldGraph([1], Effect.succeed, undefined)).toThrow("the option dependencies must be a function")
  const fold = IO.foldGraph(["app"], Effect.succeed, { dependencies: () => undefined })
  expect(() => Effect.runSync(fold)).toThrow(/gave undefined for "app"$/)
})

it.runIf(isScale)("ends a chain of dependencies that has no end", () => {
  const fold = IO.foldGraph([0], Effect.succeed, { dependencies: (n) => [n + 1] })
  expect(() => Effect.runSync(fold)).toThrow("IO.foldGraph: a chain of dependencies is longer than")
})

it("scans an empty tree, refuses to fold one, and traverses a forest data-last", () => {
  expect(Effect.runSync(IO.scanTree(Tree.empty(), 0, Effect.fail))).toEqual(Tree.empty())
  expect(() => IO.foldTree(Tree.empty(), Effect.succeed)).toThrow("IO.foldTree: the tree is empty")
  expect(Effect.runSync(IO.traverseForest((n) => Effect.succeed(n + 1))([Tree.of(1)]))).toEqual([Tree.of(2)])
})

it.each([1, 3, "unbounded"])(
  "unfolds a forest as Forest.unfold does, with one key for all roots, at concurrency %s",
  (concurrency) => {
    const options = fc.record({ repeats: fc.constantFrom("leaf", "skip"), maxDepth: fc.constantFrom(undefined, 0, 2) })
    const property = fc.property(
      fc.array(fc.array(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 }),
      fc.array(fc.nat(6), { maxLength: 4 }),
      options,
      (edges, seeds, more) => {
        const given = { ...more, key: (n) => n, concurrency }
        const expected = Forest.unfold(seeds, (n) => edges[n], given).map(String)
        const above = Tree.unfold(-1, (n) => edges[n] ?? seeds, {
          ...given,
          maxDepth: more.maxDepth === undefined ? undefined : more.maxDepth + 1
        })
        const unfolded = IO.unfoldForest(seeds.values(), (n) => Effect.as(yieldNow, edges[n]), given)
        const expanded = IO.expandForest(seeds, (n) => Effect.as(yieldNow, [n, edges[n]]), given)
        expect(
          [above.children, ...[unfolded, unfolded, expanded].map(Effect.runSync)].map((roots) => roots.map(String))
        ).toEqual(upTo(4).map(() => expected))
      }
    )
    check(property)
    expect(() => Effect.runSync(IO.unfoldForest([1, 2, 3], () => Effect.succeed([]), { maxNodes: 2 }))).toThrow(
      "IO.unfoldForest: the tree has more than 2 nodes"
    )
  }
)
