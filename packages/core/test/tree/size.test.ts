import { Option, Seq, Tree } from "@traversa/core"
import * as Equal from "effect/Equal"
import { inspect } from "node:util"
import { beforeAll, describe, expect, it } from "vitest"
import { ascending, large as n, upTo } from "../support.js"

const last = n - 1
const total = (n * last) / 2
const size = (tree) => tree.size
const get = Option.getOrThrow
const addUp = (value, below) => value + Seq.sum(below)

describe.each([
  ["that is deep", true, () => Tree.unfold(0, (i) => (i < last ? [i + 1] : []))],
  ["that is wide", false, () => Tree.makeBy(n, (i) => i)]
])("a tree %s", (_, isDeep, make) => {
  let tree
  beforeAll(() => {
    tree = make()
  }, 60_000)
  const path = () => (isDeep ? Array(last).fill(0) : [last - 1])

  /** For each export: a use of it, and the result. */
  const uses = {
    ancestorsAt: [() => get(Tree.ancestorsAt(tree, path())).length, isDeep ? last : 1],
    as: [() => size(Tree.as(tree, 0)), n],
    branchCount: [() => Tree.branchCount(tree), isDeep ? last : 1],
    build: [
      () => Tree.build(Tree.toRows(tree).reverse(), { id: (r) => r.id, parentId: (r) => r.parentId }).roots.map(size),
      [n]
    ],
    children: [() => Tree.children(tree).length, isDeep ? 1 : last],
    draw: [() => Tree.draw(tree, { maxDepth: 2 }).split("\n").length, isDeep ? 4 : n],
    expand: [
      () =>
        Equal.equals(
          Tree.expand(tree, (node) => [node.value, node.children]),
          tree
        ),
      true
    ],
    filterMap: [() => size(Tree.filterMap(tree, Option.some)), n],
    findPath: [() => get(Tree.findPath(tree, (i) => i === last)).length, isDeep ? last : 1],
    flatMap: [() => size(Tree.flatMap(tree, (i) => [i, i])), 2 * n],
    fold: [() => Tree.fold(tree, addUp), total],
    foldOption: [() => get(Tree.foldOption(tree, addUp)), total],
    fromIterable: [() => size(Tree.fromIterable([...tree])), n],
    fromNested: [() => size(Tree.fromNested(Tree.toNested(tree))), n],
    fromRows: [() => Equal.equals(Tree.fromRows(Tree.toRows(tree).reverse()), tree), true],
    getAt: [() => get(Tree.getAt(tree, path())).value, last],
    getEquivalence: [() => Tree.getEquivalence(Object.is)(tree, make()), true],
    height: [() => Tree.height(tree), isDeep ? n : 2],
    insertAt: [() => size(get(Tree.insertAt(tree, path(), Tree.of(0)))), n + 1],
    leafCount: [() => Tree.leafCount(tree), isDeep ? 1 : last],
    levels: [() => Tree.levels(tree).length, isDeep ? n : 2],
    make: [() => size(Tree.make(0, tree.children)), n],
    map: [() => Seq.sum(Tree.map(tree, (i) => -i)), -total],
    modifyAt: [() => size(get(Tree.modifyAt(tree, path(), (node) => Tree.make(0, [node])))), n + 1],
    move: [() => get(Tree.move(tree, path(), [], 0)).children[0].value, last],
    nodes: [() => Seq.size(Tree.nodes(tree, "post")), n],
    prune: [() => size(Tree.prune(tree, (i) => i === last)), last],
    removeAt: [() => size(get(Tree.removeAt(tree, path()))), last],
    replace: [() => Seq.sum(Tree.replace(tree, last, 0)), total - last],
    replaceAll: [() => Seq.sum(Tree.replaceAll(tree, last, 0)), total - last],
    replicate: [() => size(Tree.replicate(0, n)), n],
    rollUp: [() => Tree.rollUp(tree, addUp).value, total],
    scanDown: [() => get(Seq.last(Tree.scanDown(tree, 0, (depth) => depth + 1))), isDeep ? n : 2],
    search: [() => size(Tree.search(tree, (i) => i === last)), isDeep ? n : 2],
    sortChildren: [() => Tree.sortChildren(tree, (a, b) => ascending(b, a)).children[0].value, isDeep ? 1 : last],
    tap: [() => Tree.tap(tree, () => {}) === tree, true],
    toLispString: [() => Tree.toLispString(tree).includes(` ${last})`), true],
    unzip: [() => Tree.unzip(tree, (i) => [i, i]).map(size), [n, n]],
    unzip3: [() => Tree.unzip3(tree, (i) => [i, i, i]).map(size), [n, n, n]],
    values: [
      () => ["pre", "in", "post", "level"].map((order) => Seq.sum(Tree.values(tree, order))),
      Array(4).fill(total)
    ],
    zip: [() => size(Tree.zip(tree, upTo(last))), last],
    zipAll: [() => size(Tree.zipAll(tree, upTo(n + 1), 0, 0)), n + 1],
    zipWith: [() => size(Tree.zipWith(tree, tree, Math.max)), n],
    zipWithIndex: [() => get(Seq.last(Tree.zipWithIndex(tree))), [last, last]]
  }

  it.each(Object.entries(uses))("goes through %s", (_, [use, expected]) => expect(use()).toEqual(expected))

  it("goes through every export that walks a tree", () => {
    const usedAbove = ["makeBy", "toNested", "toRows", "unfold"]
    const constantTime = [
      "defaultLimits",
      "empty",
      "isBranch",
      "isEmpty",
      "isLeaf",
      "isNode",
      "isTree",
      "of",
      "orElse",
      "size",
      "value"
    ]
    expect([...Object.keys(uses), ...usedAbove, ...constantTime].sort()).toEqual(Object.keys(Tree).sort())
  })

  it("is compared, hashed and printed", () => {
    expect([Equal.equals(tree, make()), Equal.equals(tree, Tree.replace(tree, last, 0))]).toEqual([true, false])
    for (const text of [String(tree), inspect(tree), JSON.stringify(tree)])
      expect(text.includes(String(last))).toBe(true)
  })

  if (isDeep)
    it("is refused by draw", () => expect(() => Tree.draw(tree)).toThrow(/longer than 100000000 .* set maxDepth/))
})
