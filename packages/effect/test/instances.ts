import { Dag, Forest, Lazy, LazyList, Option, Tree } from "@traversa/core"
import * as Sequencing from "@traversa/effect"
import { Applicatives as A, Trampoline, Traversables, Traverse, Validation } from "@traversa/effect"
import { Chunk, Effect, HashMap, HashSet, Stream } from "effect"
import { dual } from "effect/Function"
import { makeCombiner, names, ownContainers, ownContexts, Result, toResult } from "#version"
import { errorOf, isEffect4 } from "./support.js"

/** Sequences, sets and maps as arrays, so that `toEqual` compares their contents. */
export const plain = (value) => {
  if (Option.isOption(value)) return { option: Option.toArray(value).map(plain) }
  if (Result.isResult(value)) return { [value._tag]: plain(Result.merge(value)) }
  if (Dag.isDag(value)) return { layers: Dag.layers(value).map(plain) }
  if (Tree.isTree(value)) return { tree: Tree.toRows(value).map((row) => [row.depth, plain(row.value)]) }
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) return value.map(plain)
  if (!(Symbol.iterator in value)) return { record: Object.entries(value).map(plain) }
  const kind = [LazyList.isLazyList, Chunk.isChunk, HashMap.isHashMap].findIndex((is) => is(value))
  return { kind, name: "pipe" in value && value.toJSON()._id, elements: Array.from(value, plain) }
}

/** An `Applicative` as a user writes one: from `of`, `map` and `product`, with the derived, quadratic products. */
const derived = (of, mapFirst, product) => {
  const map = dual(2, mapFirst)
  const productAll = (all) => [...all].reduce((sum, next) => map(product(sum, next), ([xs, x]) => [...xs, x]), of([]))
  const productMany = (first, rest) => productAll([first, ...rest])
  return { of, map, imap: dual(3, (self, to) => map(self, to)), product, productMany, productAll }
}

const thunk = { of: (a) => () => a, map: (self, f) => () => f(self()), product: (a, b) => () => [a(), b()] }
const thunks = (F) => ({ F, sample: (n) => () => n, run: (f) => plain(f()), only: (f) => f() })

const same = (x) => x
const listed = (choices) => Array.from(choices, plain)
const settled = (promise) => promise.then(Result.succeed, Result.fail).then(plain)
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
  [names.result]: {
    F: A[names.result],
    sample: fallible(Result.succeed, Result.fail),
    run: plain,
    only: Result.getOrThrow,
    stop: () => Result.fail(0)
  },
  [names.flipped]: {
    F: A[names.flipped],
    sample: fallible(Result.fail, Result.succeed),
    run: plain,
    only: errorOf,
    stop: () => Result.succeed(0)
  },
  validation: {
    F: A.validation,
    sample: fallible(Validation.succeed, Validation.fail),
    run: plain,
    only: Result.getOrThrow
  },
  semigroup: {
    F: Validation.getApplicative(makeCombiner((a, b) => `${a} ${b}`)),
    sample: fallible(Result.succeed, (n) => Result.fail(String(n))),
    run: plain,
    only: Result.getOrThrow
  },
  effect: {
    F: A.effect(),
    sample: fallible(Effect.succeed, Effect.fail),
    run: (e) => plain(Effect.runSync(toResult(e))),
    only: Effect.runSync,
    stop: () => Effect.fail(0)
  },
  "concurrent effect": {
    F: A.effect({ concurrency: 4 }),
    sample: fallible(Effect.succeed, () => Effect.fail(0)),
    run: (e) => Effect.runPromise(toResult(e)).then(plain),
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
  chunk: { F: A.chunk, sample: choice(Chunk.fromIterable), run: listed, only: ([x]) => x, stop: Chunk.empty },
  ...ownContexts(choice, listed),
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
    only: (s) => Effect.runPromise(Stream.runCollect(s)).then(([x]) => x),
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
    only: (f) => Result.getOrThrow(f())
  },
  "a user's": thunks(derived(thunk.of, thunk.map, thunk.product)),
  ...(isEffect4 && { "Typeclass.makeApplicative": thunks(Sequencing.Typeclass.makeApplicative(thunk)) })
}

const entries = (xs) => xs.map((x, i) => [`k${i}`, x])

/** One row for each container: how to make it from an array, and how to list its elements. */
export const containers = {
  array: [same, same],
  option: [Option.fromIterable, Option.toArray],
  [names.result]: [
    (xs) => (xs.length > 0 ? Result.succeed(xs[0]) : Result.fail("none")),
    (e) => Option.toArray(Result.getSuccess(e))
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
  ...ownContainers,
  record: [(xs) => Object.fromEntries(entries(xs)), Object.values],
  map: [(xs) => new Map(entries(xs)), (map) => [...map.values()]],
  hashMap: [(xs) => HashMap.fromIterable(entries(xs)), HashMap.toValues]
}

/** The entries of a ledger, which only its instance knows how to find. */
const ledger = (xs) => ({ owner: "shop", entries: xs })

const pairsOf = (xs) => Array.from({ length: Math.ceil(xs.length / 2) }, (_, i) => xs.slice(2 * i, 2 * i + 2))

/** As in `containers`, for those that need their `Traversable`. The third function makes one ready for a traversal. */
export const throughInstances = {
  "forest, by our instance": [
    (xs) => pairsOf(xs).map(([root, ...below]) => Tree.make(root, below.map(Tree.of))),
    (roots) => [...Forest.values(roots)],
    Traverse.via(Traversables.forest)
  ],
  "Dag, by our instance": [
    (xs) => Dag.map(Dag.build(xs.keys(), { id: same, dependsOn: (i) => (i > 0 ? [i >> 1] : []) }).dag, (i) => xs[i]),
    (dag) => [...dag],
    (dag) => Traverse.via(Traversables.dag, dag)
  ],
  "ledger, by Traversables.make": [
    ledger,
    (self) => self.entries,
    Traverse.via(Traversables.make({ toArray: (self) => self.entries.values(), rebuild: (_, xs) => ledger(xs) }))
  ],
  "table, by a composed instance": [
    pairsOf,
    (rows) => rows.flat(),
    Traverse.via(Traversables.compose(Traversables.array, Traversables.array))
  ],
  "ledger, by an instance that is written by hand": [
    ledger,
    (self) => self.entries,
    Traverse.via({ traverse: (F) => dual(2, (self, f) => F.map(F.productAll(self.entries.map((x) => f(x))), ledger)) })
  ]
}
