import { describe, expect, it } from "@effect/vitest"
import { Collector as C, Option } from "@traversa/core"
import { Applicatives as A, Collectors, Trampoline, Traverse, Validation } from "@traversa/effect"
import { Effect, HashMap, Sink, Stream } from "effect"
import fc from "fast-check"
import { Result, results, toResult } from "#version"
import { contexts } from "../instances.js"
import { check, large, tracked, upTo } from "../support.js"

const { arrays, effects, functions, lift, options, promises, toSink, trampolines, validations } = Collectors
const { none, parseInteger: parse, some } = Option
const later = async (value) => value

describe("the examples of the article Java Sequence", () => {
  it("for optionals", () => {
    expect(Traverse.sequence(A.option)(["1", "2", "3"].map(parse))).toEqual(some([1, 2, 3]))
    expect(Traverse.sequence(A.option)(["1", "X", "3"].map(parse))).toEqual(none())
  })

  it("for futures", async () => {
    expect(await Traverse.sequence(A.promise)([1, 2, 3].map(later))).toEqual([1, 2, 3])
    await expect(Traverse.sequence(A.promise)([later(1), Promise.reject("failed"), later(3)])).rejects.toBe("failed")
    expect(await Traverse.sequence(A.promise)([1, 2, 3].map(later)).then(C.collect(C.summing()))).toBe(6)
  })

  it("for lists", () => {
    expect(Traverse.sequence(A.array)([[1, 2], [10, 20], [100]])).toEqual([
      [1, 10, 100],
      [1, 20, 100],
      [2, 10, 100],
      [2, 20, 100]
    ])
    expect(Traverse.sequence(A.array)([[1, 2], [], [10, 20]])).toEqual([])
    const [ranks, suits] = [
      ["J", "Q", "K", "A"],
      ["Clubs", "Diamonds", "Hearts", "Spades"]
    ]
    expect(Traverse.sequence(A.array)([ranks, suits])).toEqual(
      ranks.flatMap((rank) => suits.map((suit) => [rank, suit]))
    )
  })

  it("for functions", () => {
    expect(Traverse.sequence(A.reader)([(p) => p.name, (p) => p.surname])({ name: "first", surname: "last" })).toEqual([
      "first",
      "last"
    ])
    expect(Traverse.sequence(A.reader)([(a, b) => a + b, Math.max, Math.min])(100, 200)).toEqual([300, 200, 100])
  })

  it("for collectors", async () => {
    const inputs = [
      ["1", "2", "3"],
      ["1", "2"],
      ["1", "X"]
    ]
    expect(inputs.map((texts) => C.collect(texts.map(parse), options(C.toArray())))).toEqual([
      some([1, 2, 3]),
      some([1, 2]),
      none()
    ])
    expect(await C.collect(["1", "2", "3"].map(later), promises(C.joining(":")))).toBe("1:2:3")
    const groups = Option.getOrThrow(
      C.collect(["13", "12", "11"].map(parse), options(C.groupingBy((n) => n % 2 === 0)))
    )
    // The article prints the odd group as [11, 13]; grouping keeps the order of arrival, in Java too.
    expect([HashMap.get(groups, false), HashMap.get(groups, true)]).toEqual([some([13, 11]), some([12])])
  })

  it("for stacked collectors", async () => {
    const list = ["1", "2", "3"].map(parse).map(later)
    expect(await C.collect(list, promises(C.toArray()))).toEqual([some(1), some(2), some(3)])
    expect(await C.collect(list, promises(options(C.toArray())))).toEqual(some([1, 2, 3]))
    const readers = [(s) => later(parse(s)), (s) => later(some(s.length))]
    expect(await Promise.all(C.collect(readers, functions(C.toArray()))("42"))).toEqual([some(42), some(2)])
    expect(await C.collect(readers, functions(promises(C.toArray())))("42")).toEqual([some(42), some(2)])
    const stacked = C.collect(readers, functions(promises(options(C.toArray()))))
    expect([await stacked("42"), await stacked("X"), await stacked("7")]).toEqual([some([42, 2]), none(), some([7, 1])])
  })
})

it.each(Object.entries(contexts))(
  "lift into %s is sequence and then collect, in one pass or in parts",
  (_, { F, run, sample }) => {
    const numbers = fc.array(fc.nat(20), { maxLength: 3 })
    const property = fc.asyncProperty(
      numbers,
      numbers,
      fc.constantFrom(C.toArray(), C.first()),
      async (xs, ys, collector) => {
        const lifted = lift(F)(collector)
        const elements = () => [...xs, ...ys].map(sample)
        const [expected, ...actual] = await Promise.all(
          [
            F.map(Traverse.sequence(F)(elements()), C.collect(collector)),
            C.collect(elements(), lifted),
            C.combine(
              [xs, ys].map((part) => C.partial(part.map(sample), lifted)),
              lifted
            )
          ].map(run)
        )
        expect(actual).toEqual([expected, expected])
      }
    )
    return check(property, 40)
  }
)

it("has a named lift for the common contexts", () => {
  expect(C.collect([[1, 2], [10]], arrays(C.summing()))).toEqual([11, 12])
  expect(Trampoline.run(C.collect([1, 2].map(Trampoline.done), trampolines(C.summing())))).toBe(3)
  expect(
    C.collect([Validation.fail(1), Validation.succeed(2), Validation.fail([3])], validations(C.counting()))
  ).toEqual(Result.fail([1, [3]]))
  const sum = C.collect([1, 2].map(Effect.succeed), C.summing().pipe(effects({ concurrency: 2 })))
  expect([Effect.runSync(sum), Effect.runSync(sum)]).toEqual([3, 3])
})

it.each([
  [options, some, none()],
  [results, Result.succeed, Result.fail("e")]
])("streams in an eager context, %#", (lifted, succeed, failure) => {
  const [source, log] = tracked()
  expect(
    C.collect(
      source,
      C.mapping((n) => (n < 3 ? succeed(n) : failure), lifted(C.counting()))
    )
  ).toEqual(failure)
  expect(log).toEqual({ pulled: 4, closed: true })
  expect(
    C.partial(
      upTo(1000).map((n) => succeed(n)),
      lifted(C.counting())
    )
  ).toEqual({ errors: [], inner: 1000 })
})

describe("toSink", () => {
  const run = (stream, sink) => Effect.runPromise(toResult(Stream.run(stream, sink))).then(Result.merge)

  it("starts anew on each run, and takes a chunk of any size", async () => {
    const sink = toSink(C.map(C.toArray(), (all) => all.length))
    expect([await run(Stream.fromIterable(upTo(large)), sink), await run(Stream.empty, sink)]).toEqual([large, 0])
  })

  it("stops when the collector is done, and leaves the rest of the chunk over", async () => {
    expect(
      await run(
        Stream.iterate(1, (n) => n + 1),
        toSink(C.first())
      )
    ).toEqual(some(1))
    const both = Sink.flatMap(toSink(C.first()), (first) => Sink.map(toSink(C.toArray()), (rest) => [first, rest]))
    expect(await run(Stream.make(1, 2, 3), both)).toEqual([some(1), [2, 3]])
  })

  it("passes on the stream's failure", async () => {
    expect(await run(Stream.concat(Stream.make(1), Stream.fail("broken")), toSink(C.counting()))).toBe("broken")
  })
})

it.live("reduces a part in an effect, and gives way to timers meanwhile", () =>
  Effect.gen(function* () {
    const busy = C.summing((n) => {
      for (const end = performance.now() + 0.05; performance.now() < end;);
      return n
    })
    const part = yield* Collectors.partial(upTo(1000).values(), busy)
    expect(C.combine([part, Effect.runSync(Collectors.partial(busy)(Stream.make(1, 2)))], busy)).toBe(499_503)
    const all = upTo(100_000)
    for (const long of [Collectors.partial(all, busy), Stream.run(Stream.fromIterable(all), Collectors.toSink(busy))]) {
      expect((yield* Effect.flip(Effect.timeout(long, 5)))._tag).toMatch(/^Timeout/)
    }
  })
)
