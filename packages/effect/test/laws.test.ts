import { Forest, LazyList, Tree } from "@traversa/core"
import { Applicatives, Traversables } from "@traversa/effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { containers, contexts, plain } from "./instances.js"

const holds = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 20261220, numRuns: 40 })
const n = fc.nat(20)
const numbers = fc.array(n, { maxLength: 5 })

const applicativeLaws = ({ F, run, sample }) => {
  const same = async (a, b) => {
    const [left, right] = await Promise.all([run(a), run(b)])
    expect(left).toEqual(right)
  }
  return {
    "map keeps identity and composition": () =>
      holds(n, async (a) => {
        await same(
          F.map(sample(a), (x) => x),
          sample(a)
        )
        await same(
          F.map(F.map(sample(a), String), (s) => s + "!"),
          F.map((x) => `${x}!`)(sample(a))
        )
      }),
    "of is the identity of product": () =>
      holds(n, async (a) => {
        await same(
          F.map(F.product(F.of(0), sample(a)), ([, x]) => x),
          sample(a)
        )
        await same(
          F.map(F.product(sample(a), F.of(0)), ([x]) => x),
          sample(a)
        )
      }),
    "product is associative": () =>
      holds(n, n, n, (a, b, c) =>
        same(
          F.map(F.product(F.product(sample(a), sample(b)), sample(c)), (t) => t.flat()),
          F.map(F.product(sample(a), F.product(sample(b), sample(c))), (t) => t.flat())
        )
      ),
    "productAll and productMany agree with product": () =>
      holds(n, numbers, async (first, rest) => {
        const folded = (xs) =>
          xs.reduce((all, x) => F.map(F.product(all, sample(x)), ([values, value]) => [...values, value]), F.of([]))
        await same(F.productAll(rest.map(sample).values()), folded(rest))
        await same(F.productMany(sample(first), rest.map(sample).values()), folded([first, ...rest]))
      })
  }
}

const traversableLaws = (T, [make, list]) => {
  const { array, compose, identity, validation } = Applicatives
  const [f, g] = [contexts.validation.sample, contexts.array.sample]
  return {
    identity: () =>
      holds(
        numbers,
        async (xs) => void expect(plain(T.traverse(identity)(make(xs), (x) => x))).toEqual(plain(make(xs)))
      ),
    composition: () =>
      holds(numbers, async (xs) => {
        const inTwo = validation.map(T.traverse(validation)(make(xs), f), T.traverse(array)(g))
        expect(plain(T.traverse(compose(validation, array))(make(xs), (x) => validation.map(f(x), g)))).toEqual(
          plain(inTwo)
        )
      }),
    order: () =>
      holds(numbers, async (xs) => {
        const [, seen] = T.traverse(Applicatives.state)(make(xs), (x) => (log) => [x, [...log, x]])([])
        expect(seen).toEqual(list(make(xs)))
      })
  }
}

const monadLaws = (M, [make, list]) => {
  const same = (a, b) => void expect(plain(a)).toEqual(plain(b))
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
const traversables = {
  ...Object.fromEntries(Object.entries(containers).map(([name, row]) => [name, [Traversables[name], row]])),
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
  for (const law of [
    applicativeLaws({ ...contexts.array, F: emptyProduct })["productAll and productMany agree with product"],
    traversableLaws(backwards, containers.lazyList).order,
    monadLaws(flattening, containers.tree)["left and right identity"]
  ])
    await expect(law()).rejects.toThrow("Property failed")
})
