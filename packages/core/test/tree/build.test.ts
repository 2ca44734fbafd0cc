import { Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { check, large, upTo } from "../support.js"

const links = { id: (row) => row[0], parentId: (row) => row[1], partial: true }
const build = (rows, options) => {
  const result = Tree.build(rows, { ...links, ...options })
  return { ...result, roots: result.roots.map(Tree.toLispString((row) => String(row[0]))) }
}
const clean = (...roots) => ({ roots, problems: [], unplaced: [] })

it("builds Vavr's worked example", () => {
  expect(
    build([
      ["I", null],
      ["II", "I"],
      ["III", "I"],
      ["IV", "II"],
      ["V", "II"]
    ])
  ).toEqual(clean("(I (II IV V) III)"))
})

it("places a child that is listed before its parent, and keeps the order of siblings", () => {
  expect(build([[3, 1], [4], [2, 1], [1, null]].values())).toEqual(clean("4", "(1 3 2)"))
})

it("takes 0, the empty string, NaN, __proto__ and Equal values as ids", () => {
  expect(build([[0], ["", 0], [NaN, ""], ["__proto__", NaN], [1, "__proto__"]])).toEqual(
    clean("(0 ( (NaN (__proto__ 1))))")
  )
  expect(Tree.build([[Option.some(1)], [2, Option.some(1)]], links).roots[0].size).toBe(2)
})

it.each(["", 0, "00000000-0000-0000-0000-000000000000"])("takes %j as the mark of a root when told to", (mark) => {
  expect(
    build(
      [
        [1, mark],
        [2, 1],
        [3, null]
      ],
      { isRoot: (row) => row[1] === mark }
    )
  ).toEqual(clean("(1 2)", "3"))
})

it("adopts orphans when told to", () => {
  expect(
    build(
      [
        [2, 1],
        [3, 2]
      ],
      { orphans: "root" }
    )
  ).toEqual(clean("(2 3)"))
  expect(() => build([], { orphans: "drop" })).toThrow("Tree.build: orphans")
})

it("names every cause, and none of their descendants", () => {
  const rows = [[1], [2, 9], [3, 2], [6, 5], [4, 5], [5, 4], [7, 7], [1], [1, 3], [8, 1]]
  expect(build(rows)).toEqual({
    roots: ["(1 8)"],
    problems: [
      { _tag: "DuplicateId", id: 1, indexes: [0, 7, 8] },
      { _tag: "MissingParent", id: 2, parentId: 9, index: 1 },
      { _tag: "Cycle", ids: [4, 5], indexes: [4, 5] },
      { _tag: "Cycle", ids: [7], indexes: [6] }
    ],
    unplaced: rows.slice(1, 9)
  })
})

it("puts every row in exactly one place, under its own parent", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(12), fc.option(fc.nat(12)))), (rows) => {
    const { problems, roots, unplaced } = Tree.build(rows, links)
    const all = [...roots.flatMap((root) => [...root]), ...unplaced]
    expect([all.length, new Set(all).size, problems.length > 0]).toEqual([
      rows.length,
      rows.length,
      unplaced.length > 0
    ])
    for (const node of roots.flatMap((root) => [...Tree.nodes(root)])) {
      expect(node.size).toBe([...node].length)
      for (const child of node.children) expect(child.value[1]).toBe(node.value[0])
    }
  })
  check(property, 1000)
})

it("reports a cycle of very many rows, and very many rows with one id, once", () => {
  for (const row of [(i) => [i, (i + 1) % large], () => [0]]) {
    expect(Tree.build(upTo(large).map(row), links).problems.map((p) => p.indexes.length)).toEqual([large])
  }
})
