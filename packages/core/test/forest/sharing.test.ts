/** A memoised component draws again whenever its node is a new object, so these compare by identity. */

import { Forest, Tree } from "@traversa/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { ascending, check } from "../support.js"
import { forests } from "./model.js"

const nodesOf = (forest) => forest.flatMap((node) => [node, ...nodesOf(node.children)])
const isRare = (n) => n % 5 === 0

it.each([
  ["prune", (forest) => Forest.prune(forest, isRare)],
  ["filter", (forest) => Forest.filter(forest, (n) => !isRare(n))],
  ["search", (forest) => Forest.search(forest, (n) => !isRare(n))],
  ["search with descendants", (forest) => Forest.search(forest, isRare, { descendants: true })],
  ["sortChildren", (forest) => Forest.sortChildren(forest, ascending)],
  ["map", (forest) => Forest.map(forest, (n) => (isRare(n) ? `${n}!` : n))]
])("%s gives back every subtree in which nothing has changed", (_, reshape) => {
  const property = fc.property(forests, (forest) => {
    const byText = new Map(nodesOf(forest).map((node) => [String(node), node]))
    for (const node of nodesOf(reshape(forest))) expect(node).toBe(byText.get(String(node)) ?? node)
  })
  check(property)
})

it("Tree's own functions give back the very tree", () => {
  const tree = Tree.make(1, [Tree.make(NaN, [Tree.of(3)]), Tree.of(4)])
  expect(Tree.prune(tree, () => false)).toBe(tree)
  expect(Tree.search(tree, () => true)).toBe(tree)
  expect(Tree.sortChildren(tree, ascending)).toBe(tree)
  expect(Tree.map(tree, (n) => n)).toBe(tree)
})

it("map counts on through the trees, and shares what it leaves alone", () => {
  const forest = [Tree.make(0, [Tree.of(1)]), Tree.of(7)]
  const [first, second] = Forest.map(forest, (_, index) => index)
  expect(first).toBe(forest[0])
  expect(second.value).toBe(2)
})

it("map tells 0 from -0", () => expect([...Tree.map(Tree.make(0, [Tree.of(0)]), (n) => -n)]).toEqual([-0, -0]))

it("a refused patch or drag gives the very forest", () => {
  const forest = [Tree.of(1)]
  expect(Forest.patch(forest, [{ _tag: "Removed", id: 2 }], { id: (n) => n }).roots).toBe(forest)
  expect(Forest.moveAll(forest, [1], { inside: 1 }, { id: (n) => n }).roots).toBe(forest)
})
