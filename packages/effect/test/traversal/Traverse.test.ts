import { describe, expect, it } from "@effect/vitest"
import { LazyList, Option, Seq, Tree } from "@traversa/core"
import { Applicatives as A, Traverse, Validation } from "@traversa/effect"
import { Effect, HashMap, Stream } from "effect"
import { vi } from "vitest"
import { acquiring, names, Result } from "#version"
import { containers, contexts, plain, throughInstances } from "../instances.js"
import { isScale, large, many, repeatedly, runInSmallHeap, tracked, upTo } from "../support.js"

const { none, some } = Option

describe.each(Object.entries(contexts))("in the context %s", (name, { F, only, run, sample, stop }) => {
  it.each(Object.entries({ ...containers, ...throughInstances }))(
    "a %s comes back in its shape, as from a loop of products",
    async (_, [make, list, given = (self) => self]) => {
      for (const xs of [[], [1], [1, 2, 3, 6], [2, 4, 5, 8]]) {
        const self = make(xs)
        const values = list(self).reduce(
          (all, x) => F.map(F.product(all, sample(x)), ([ys, y]) => [...ys, y]),
          F.of([])
        )
        const refill = (ys) => Traverse.mapAccum(given(self), 0, (i) => [i + 1, ys[i]])[1]
        const filled = Traverse.traverse(A.identity)(given(self), sample)
        const results = [
          F.map(values, refill),
          Traverse.traverse(F)((x) => sample(x))(given(self)),
          Traverse.sequence(F)(given(filled))
        ]
        const [expected, ...actual] = await Promise.all(results.map(run))
        expect(actual).toEqual([expected, expected])
        expect(plain(await only(Traverse.traverse(F)(given(self), (x) => F.of(x + 1))))).toEqual(
          plain(make(xs.map((x) => x + 1)))
        )
      }
    }
  )

  it("very many elements take no stack", async () => {
    const result = await only(Traverse.traverse(F)(upTo(large), (x) => F.of(x)))
    expect([result.length, result.every((x, i) => x === i)]).toEqual([large, true])
  })

  it("a generator gives the same answer on each run", async () => {
    const result = Traverse.traverse(F)(tracked(3)[0], (x) => F.of(x))
    expect([await only(result), await only(result)]).toEqual([
      [0, 1, 2],
      [0, 1, 2]
    ])
  })

  it("traverseDiscard visits every element", async () => {
    const f = vi.fn((x) => F.of(x))
    expect([await only(Traverse.traverseDiscard(F)(tracked(3)[0], f)), f.mock.calls.length]).toEqual([undefined, 3])
  })

  if (stop !== undefined) {
    it("nothing is called or read after the first failure, and the source is closed", async () => {
      const [source, log] = tracked()
      const f = vi.fn((x) => (x === 4 ? stop() : F.of(x)))
      expect(await run(Traverse.traverse(F)(source, f))).toEqual(await run(stop()))
      expect([f.mock.calls.length, log]).toEqual([5, { pulled: 5, closed: true }])
      expect(await run(Traverse.traverse(F)(LazyList.range(0), f))).toEqual(await run(stop()))
    })
  }

  if (["reader", "state", "lazy", "trampoline", "lazyList", "effect", "promise", "compose"].includes(name)) {
    it("very many stacked products take no stack", async () => {
      const stacked = repeatedly(many, F.of(0), (sum) => F.map(F.product(sum, F.of(1)), ([a, b]) => a + b))
      expect(await only(stacked)).toBe(many)
    })
  }
})

it.each(Object.keys(containers))("a %s of very many elements is traversed", (name) => {
  const [make, list] = containers[name]
  const self = make(upTo(2 * many))
  expect(Seq.equals(list(Option.getOrThrow(Traverse.traverse(A.option)(self, some))), list(self))).toBe(true)
})

describe("containers", () => {
  const keys = (self) => Traverse.traverse(A.identity)(self, (_, key) => key)

  it("give f their index or key", () => {
    const symbol = Symbol()
    expect([keys("a😀"), keys(new Set([7])), keys(some(7)), keys({ a: 1, [symbol]: 2 })]).toEqual([
      [0, 1],
      [0],
      some(0),
      { a: "a", [symbol]: symbol }
    ])
    expect([...keys(new Map([[null, 1]])), ...keys(HashMap.make([undefined, 1]))]).toEqual([
      [null, null],
      [undefined, undefined]
    ])
    expect(Tree.toLispString(keys(containers.tree[0](upTo(4))))).toBe("(0 (1 2) 3)")
  })

  it("keep __proto__ as a key", () => {
    const result = Traverse.traverse(A.identity)(JSON.parse('{"__proto__": 1}'), () => ({ polluted: true }))
    expect([Object.keys(result), result.polluted]).toEqual([["__proto__"], undefined])
  })

  it("are not anything else", () => {
    for (const [bad, name] of [
      [null, "Null"],
      [1, "Number"],
      [Promise.resolve([]), "Promise"],
      [Effect.void, "an Effect"],
      [(async function* () {})(), "an AsyncIterable"]
    ]) {
      expect(() => keys(bad)).toThrow(new RegExp(`Expected a container .* got ${name}`))
    }
    expect(() => Traverse.sequence(A.option)([some(1), Result.succeed(1)])).toThrow("Expected an Option for element 1")
  })

  it.each(Object.keys(containers).filter((name) => name !== names.result))("%s can lose elements", (name) => {
    const [make, list] = containers[name]
    const self = make([2, 3, 4])
    const halves = Traverse.traverseFilterMap(A.option)(self, (x) => some(Option.when(x % 2 === 0, () => x / 2)))
    expect(list(Option.getOrThrow(halves))).toEqual(
      list(self)
        .filter((x) => x % 2 === 0)
        .map((x) => x / 2)
    )
    expect(() => Traverse.traverseFilterMap(A.option)(Result.succeed(1), some)).toThrow(
      `${Result.name} cannot be filtered`
    )
  })

  it("include a Validation, whose errors stay", () => {
    expect(
      [Validation.fail("e"), Validation.succeed(some(1)), Validation.succeed(none())].map(Traverse.sequence(A.option))
    ).toEqual([some(Validation.fail("e")), some(Validation.succeed(1)), none()])
  })
})

describe("Cartesian products", () => {
  it("share no buffer between branches", () => {
    const [first, second] = Traverse.sequence(A.array)([[1], [2, 3]])
    first[0] = 9
    expect(second).toEqual([1, 3])
  })

  it.each(["array", "chunk", "list", "hashSet"].filter((name) => name in contexts))(
    "past the limit are refused in %s, unless they are empty",
    (name) => {
      const { F, run, sample, stop } = contexts[name]
      expect(() => Traverse.traverse(F)(upTo(2000), () => sample(2))).toThrow(/past the limit .* Applicatives.lazyList/)
      expect(run(Traverse.traverse(F)(upTo(2000), (i) => (i < 1999 ? sample(2) : stop())))).toEqual([])
    }
  )

  it.live("are made on demand from lazy lists and streams", () =>
    Effect.gen(function* () {
      const expected = [
        [1, 1],
        [1, 2]
      ]
      expect([...Seq.take(Traverse.sequence(A.lazyList)([LazyList.range(1), LazyList.range(1)]), 2)]).toEqual(expected)
      expect(
        Seq.size(
          Seq.take(
            Traverse.traverse(A.lazyList)(upTo(100), () => LazyList.make(0, 1)),
            1000
          )
        )
      ).toBe(1000)
      const naturals = Stream.iterate(1, (n) => n + 1)
      expect([
        ...(yield* Stream.runCollect(Stream.take(Traverse.sequence(A.stream)([naturals, naturals]), 2)))
      ]).toEqual(expected)
    })
  )

  it.live("run a stream again for each choice before it, and release each run", () =>
    Effect.gen(function* () {
      const log = []
      const logged = (name) =>
        acquiring(
          Effect.sync(() => log.push(`+${name}`)),
          () => Effect.sync(() => log.push(`-${name}`))
        )
      const streams = [Stream.flatMap(logged("a"), () => Stream.make(1, 2)), logged("b")]
      yield* Stream.runDrain(Traverse.sequence(A.stream)(streams))
      expect(log.splice(0)).toEqual(["+a", "+b", "-b", "+b", "-b", "-a"])
      const failure = yield* Effect.flip(Stream.runDrain(Traverse.sequence(A.stream)([...streams, Stream.fail("bad")])))
      expect([failure, log]).toEqual(["bad", ["+a", "+b", "-b", "-a"]])
    })
  )

  it("take no stack for very many streams that all have to run", async () => {
    const product = Traverse.traverse(A.stream)(upTo(30_000), (n) => Stream.fromEffect(Effect.sync(() => n)))
    expect(await contexts.stream.only(product)).toEqual(upTo(30_000))
  })
})

describe("promises", () => {
  it("leave no rejection unhandled", async () => {
    const unhandled = vi.fn()
    process.on("unhandledRejection", unhandled)
    const late = () => new Promise((_, reject) => setTimeout(reject, 5, "late"))
    const pair = () => [late(), Promise.reject("early")]
    const results = await Promise.allSettled([
      Traverse.sequence(A.promise)(pair()),
      Traverse.sequence(A.promise)(LazyList.fromIterable(pair())),
      Traverse.traverse(A.promise)(pair(), (p) => p),
      Traverse.traverse(A.promise)(Tree.fromIterable(pair()), (p) => p),
      Traverse.sequence(A.compose(A.promise, A.option))(new Set(pair()))
    ])
    expect(Traverse.sequence(A.compose(A.option, A.promise))([some(late()), none(), some(late())])).toEqual(none())
    // Here the promises are the outer part of a composed context, which is itself the inner part of another.
    const inOptions = Traverse.sequence(A.compose(A.option, A.compose(A.promise, A.option)))
    expect(inOptions([some(late()), none(), some(late())])).toEqual(none())
    const inPromises = Traverse.sequence(A.compose(A.option, A.compose(A.promise, A.promise)))
    expect(inPromises([some(late()), none(), some(Promise.resolve(late()))])).toEqual(none())
    await new Promise((resolve) => setTimeout(resolve, 30))
    process.off("unhandledRejection", unhandled)
    expect([results.map((result) => result.reason), unhandled.mock.calls]).toEqual([Array(5).fill("late"), []])
  })
})

it.runIf(isScale)("discards 20 large results in a 128 MB heap", async () => {
  const code = `import { Applicatives as A, Trampoline, Traverse } from "@traversa/effect"
    import { Effect, Option } from "effect"
    function* rows() { for (let i = 0; i < 2e7; i++) yield i }
    console.log(
      Traverse.traverseDiscard(A.option)(rows(), Option.some)._tag,
      Trampoline.run(Traverse.traverseDiscard(A.trampoline)(rows(), Trampoline.done)),
      await Effect.runPromise(Traverse.traverseDiscard(A.effect({ concurrency: 4 }))(rows(), Effect.succeed))
    )`
  expect(await runInSmallHeap(code, new URL("../..", import.meta.url))).toBe("Some undefined undefined")
})
