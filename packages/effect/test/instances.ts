import { Lazy, LazyList, Option, Tree } from "@traversa/core"
import { Applicatives as A, Trampoline, Validation } from "@traversa/effect"
import * as Semigroup from "@effect/typeclass/Semigroup"
import * as SemiProduct from "@effect/typeclass/SemiProduct"
import { Chunk, Effect, Either, HashMap, HashSet, List, Stream } from "effect"
import { dual } from "effect/Function"

/** Sequences, sets and maps as arrays, so that `toEqual` compares their contents. */
export const plain = (value) => {
  if (Option.isOption(value)) return { option: Option.toArray(value).map(plain) }
  if (Either.isEither(value)) return { [value._tag]: plain(Either.merge(value)) }
  if (Tree.isTree(value)) return { tree: Tree.toRows(value).map((row) => [row.depth, plain(row.value)]) }
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) return value.map(plain)
  if (!(Symbol.iterator in value)) return { record: Object.entries(value).map(plain) }
  const kind = [LazyList.isLazyList, Chunk.isChunk, List.isList, HashMap.isHashMap].findIndex((is) => is(value))
  return { kind, elements: Array.from(value, plain) }
}

/** An `Applicative` as a user writes one: from `of`, `map` and `product`, with the derived, quadratic products. */
export const derived = (of, mapFirst, product) => {
  const map = dual(2, mapFirst)
  const productMany = SemiProduct.productMany(map, product)
  const productAll = (collection) => {
    const [first, ...rest] = [...collection]
    return first === undefined ? of([]) : productMany(first, rest)
  }
  return { of, map, imap: dual(3, (self, to) => map(self, to)), product, productMany, productAll }
}

export const thunks = derived(
  (a) => () => a,
  (self, f) => () => f(self()),
  (a, b) => () => [a(), b()]
)

const same = (x) => x
const listed = (choices) => Array.from(choices, plain)
const settled = (promise) => promise.then(Either.right, Either.left).then(plain)
const choice = (make) => (n) => make(n % 4 === 0 ? [] : n % 2 === 0 ? [n, -n] : [n])
const fallible = (ok, no) => (n) => (n % 4 === 0 ? no(n) : ok(n))

/**
 * One row for each context. `sample` makes a varied value from a number, `run` turns a value into data, `only` reads
 * the one result of a value that succeeded, and `stop` is a failure if the context ends at one.
 */
export const contexts = {
  identity: { F: A.identity, sample: same, run: plain, only: same },
  option: {
    F: A.option,
    sample: fallible(Option.some, Option.none),
    run: plain,
    only: Option.getOrThrow,
    stop: Option.none
  },
  either: {
    F: A.either,
    sample: fallible(Either.right, Either.left),
    run: plain,
    only: Either.getOrThrow,
    stop: () => Either.left(0)
  },
  eitherLeft: {
    F: A.eitherLeft,
    sample: fallible(Either.left, Either.right),
    run: plain,
    only: (e) => e.left,
    stop: () => Either.right(0)
  },
  validation: {
    F: A.validation,
    sample: fallible(Validation.succeed, Validation.fail),
    run: plain,
    only: Either.getOrThrow
  },
  semigroup: {
    F: Validation.getApplicative(Semigroup.make((a, b) => `${a} ${b}`)),
    sample: fallible(Either.right, (n) => Either.left(String(n))),
    run: plain,
    only: Either.getOrThrow
  },
  effect: {
    F: A.effect(),
    sample: fallible(Effect.succeed, Effect.fail),
    run: (e) => plain(Effect.runSync(Effect.either(e))),
    only: Effect.runSync,
    stop: () => Effect.fail(0)
  },
  "concurrent effect": {
    F: A.effect({ concurrency: 4 }),
    sample: fallible(Effect.succeed, () => Effect.fail(0)),
    run: (e) => Effect.runPromise(Effect.either(e)).then(plain),
    only: Effect.runPromise,
    stop: () => Effect.fail(0)
  },
  promise: {
    F: A.promise,
    sample: fallible(
      (n) => Promise.resolve(n),
      (n) => Promise.reject(n)
    ),
    run: settled,
    only: same,
    stop: () => Promise.reject(0)
  },
  array: { F: A.array, sample: choice(same), run: listed, only: ([x]) => x, stop: () => [] },
  chunk: { F: A.chunk, sample: choice(Chunk.fromIterable), run: listed, only: Chunk.unsafeHead, stop: Chunk.empty },
  list: { F: A.list, sample: choice(List.fromIterable), run: listed, only: List.unsafeHead, stop: List.empty },
  lazyList: {
    F: A.lazyList,
    sample: choice(LazyList.fromIterable),
    run: listed,
    only: ([x]) => x,
    stop: LazyList.empty
  },
  hashSet: {
    F: A.hashSet,
    sample: choice(HashSet.fromIterable),
    run: (set) => [...new Set(listed(set).map((x) => JSON.stringify(x)))].sort(),
    only: ([x]) => x,
    stop: HashSet.empty
  },
  stream: {
    F: A.stream,
    sample: choice(Stream.fromIterable),
    run: (s) => Effect.runPromise(Stream.runCollect(s)).then(listed),
    only: (s) => Effect.runPromise(Stream.runCollect(s)).then(Chunk.unsafeHead),
    stop: () => Stream.empty
  },
  lazy: { F: A.lazy, sample: (n) => Lazy.make(() => n), run: (l) => plain(Lazy.force(l)), only: Lazy.force },
  trampoline: {
    F: A.trampoline,
    sample: (n) => Trampoline.suspend(() => Trampoline.done(n)),
    run: (t) => plain(Trampoline.run(t)),
    only: Trampoline.run
  },
  reader: { F: A.reader, sample: (n) => (a, b) => n * a + b, run: (f) => plain(f(2, 3)), only: (f) => f() },
  state: {
    F: A.state,
    sample: (n) => (s) => [n + s, (s * 3 + n) % 101],
    run: (f) => plain(f(1)),
    only: (f) => f(0)[0]
  },
  compose: {
    F: A.compose(A.reader, A.validation),
    sample: (n) => (a) => fallible(Validation.succeed, Validation.fail)(n + a),
    run: (f) => plain(f(1)),
    only: (f) => Either.getOrThrow(f())
  },
  "a user's": { F: thunks, sample: (n) => () => n, run: (f) => plain(f()), only: (f) => f() }
}

const entries = (xs) => xs.map((x, i) => [`k${i}`, x])

/** One row for each container: how to make it from an array, and how to list its elements. */
export const containers = {
  array: [same, same],
  option: [Option.fromIterable, Option.toArray],
  either: [
    (xs) => (xs.length > 0 ? Either.right(xs[0]) : Either.left("none")),
    (e) => Option.toArray(Either.getRight(e))
  ],
  tree: [
    (xs) =>
      xs.length === 0
        ? Tree.empty()
        : Tree.map(
            Tree.unfold(0, (i) => [2 * i + 1, 2 * i + 2].filter((j) => j < xs.length)),
            (i) => xs[i]
          ),
    (tree) => [...tree]
  ],
  lazyList: [LazyList.fromIterable, LazyList.toArray],
  chunk: [Chunk.fromIterable, Chunk.toArray],
  list: [List.fromIterable, List.toArray],
  record: [(xs) => Object.fromEntries(entries(xs)), Object.values],
  map: [(xs) => new Map(entries(xs)), (map) => [...map.values()]],
  hashMap: [(xs) => HashMap.fromIterable(entries(xs)), HashMap.toValues]
}
