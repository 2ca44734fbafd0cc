import { Option, Seq, Tree } from "@traversa/core"
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import fc from "fast-check"
import { inspect } from "node:util"
import { describe, expect, it, vi } from "vitest"
import { ascending, check } from "./support.js"

const t = (value, ...children) => Tree.make(value, children)
const lisp = (tree) => Tree.toLispString(tree)
const sample = t(1, t(2, t(4), t(5, t(7))), t(3, t(6)))

const trees = fc.letrec((tie) => ({
  node: fc
    .tuple(fc.nat(9), fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("node"), { maxLength: 3 })))
    .map(([value, children]) => Tree.make(value, children))
})).node

it("unfolds Vavr's worked example", () => {
  expect(lisp(Tree.unfold(1, (i) => (i === 1 ? [2, 3] : i === 2 ? [4, 5] : [])))).toBe("(1 (2 4 5) 3)")
})

it("copies the children that it is given, without empty trees", () => {
  const children = [t(2), Tree.empty()]
  const tree = Tree.make(1, children)
  children.push(t(3))
  expect(lisp(tree)).toBe("(1 2)")
  expect(() => Tree.make(1, [2])).toThrow("Tree.make: a child must be a Tree, got number")
})

it("folds and scans as the recursive definitions do", () => {
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.value)
  const depths = (node, depth) => [depth, ...node.children.flatMap((child) => depths(child, depth + 1))]
  check(
    fc.property(trees, (tree) => {
      expect([...Tree.rollUp(tree, (n, below) => n + Seq.sum(below))]).toEqual(Array.from(Tree.nodes(tree), total))
      expect([...Tree.scanDown(tree, -1, (depth) => depth + 1)]).toEqual(depths(tree, 0))
      expect(Tree.toRows(tree).map((row) => row.depth)).toEqual(depths(tree, 0))
      expect(Tree.height(tree)).toBe(Math.max(...depths(tree, 1)))
      expect(Tree.levels(tree).flat()).toEqual([...Tree.values(tree, "level")])
    })
  )
})

it("comes back equal from nested objects, rows and a zip, and finds every node by its path", () => {
  check(
    fc.property(trees, fc.nat(20), (tree, n) => {
      const [rebuilt] = Tree.build(Tree.toRows(tree), { id: (r) => r.id, parentId: (r) => r.parentId }).roots
      for (const copy of [Tree.fromNested(Tree.toNested(tree)), Tree.map(rebuilt, (row) => row.value)]) {
        expect([Equal.equals(copy, tree), Hash.hash(copy), copy.size]).toEqual([true, Hash.hash(tree), tree.size])
      }
      const indexed = Tree.map(tree, (_, i) => i)
      const found = Option.flatMap(
        Tree.findPath(indexed, (i) => i === n),
        (path) => Tree.getAt(indexed, path)
      )
      expect(Option.map(found, (node) => node.value)).toEqual(Option.when(n < tree.size, () => n))
      expect(lisp(Tree.zipWith(indexed, Array(n), (i) => i))).toBe(lisp(Tree.prune(indexed, (i) => i >= n)))
    })
  )
})

it("tells trees with the same values but another shape apart", () => {
  expect(Equal.equals(t(1, t(2), t(3)), t(1, t(2, t(3))))).toBe(false)
  expect([Equal.equals(Tree.empty(), Tree.fromIterable([])), Equal.equals(Tree.empty(), t(1))]).toEqual([true, false])
  expect(Tree.getEquivalence((a, b) => a % 2 === b % 2)(t(1, t(2)), t(3, t(4)))).toBe(true)
})

it("prunes without visiting what it cuts, searches, and sorts stably", () => {
  const isTwo = vi.fn((n) => n === 2)
  expect([lisp(Tree.prune(sample, isTwo)), isTwo.mock.calls.length]).toEqual(["(1 (3 6))", 4])
  expect([lisp(Tree.search(sample, (n) => n === 5)), lisp(Tree.search(sample, () => false))]).toEqual([
    "(1 (2 5))",
    "()"
  ])
  expect(lisp(Tree.sortChildren(t(0, t(5), t(4, t(3), t(2)), t(1)), (a, b) => ascending(a % 2, b % 2)))).toBe(
    "(0 (4 2 3) 5 1)"
  )
})

it("changes a path and shares the rest", () => {
  const changed = Option.getOrThrow(Tree.modifyAt(sample, [0, 1], () => t(9)))
  expect([lisp(changed), changed.size]).toEqual(["(1 (2 4 9) (3 6))", 6])
  expect(changed.children[1]).toBe(sample.children[1])
  expect([[0], []].map((path) => lisp(Option.getOrThrow(Tree.removeAt(sample, path))))).toEqual(["(1 (3 6))", "()"])
  for (const path of [[2], [-1], [0.5], [0, 0, 0]]) expect(Tree.removeAt(sample, path)).toEqual(Option.none())
})

it("answers for the empty tree", () => {
  const empty = Tree.empty()
  expect([
    Tree.height(empty),
    Tree.levels(empty),
    Tree.children(empty),
    Tree.toRows(empty),
    Tree.toNested(empty)
  ]).toEqual([0, [], [], [], null])
  expect([Tree.value(empty), Tree.foldOption(empty, () => 1), Tree.getAt(empty, [])]).toEqual(
    Array(3).fill(Option.none())
  )
  expect([Tree.rollUp(empty, () => 1), Tree.fromNested(null), Tree.replicate(1, 0)].map(lisp)).toEqual([
    "()",
    "()",
    "()"
  ])
  expect(lisp(Tree.orElse(empty, () => [1, 2]))).toBe("(1 2)")
  expect(() => Tree.fold(empty, () => 1)).toThrow("use Tree.foldOption")
})

it("refuses bad arguments at the call", () => {
  expect(() => Tree.values(sample, "up")).toThrow(/Tree.values: order .* got "up"/)
  expect(() => Tree.makeBy(Infinity, String)).toThrow("Tree.makeBy: n must be finite")
  expect(() => Tree.draw(sample, { maxDepth: -1 })).toThrow("Tree.draw: maxDepth")
  const loop = { value: 1, children: [] }
  loop.children.push({ value: 2, children: [loop] })
  expect(() => Tree.fromNested(loop)).toThrow("at depth 2 contains itself")
})

describe("printing", () => {
  it("keeps labels of several lines aligned, and escapes other control characters", () => {
    expect(Tree.draw(t("a\nb", t("c\r\nd\u001b[2J"), t("e\tf\n\u202eg")))).toBe(
      ["a", "b", "├──c", "│  d\\u001b[2J", "└──e\\tf", "   \\u202eg"].join("\n")
    )
  })

  it("takes a label and a depth limit, and says what it left out", () => {
    expect(sample.pipe(Tree.draw({ label: (n) => `#${n}`, maxDepth: 1 }))).toBe(
      "#1\n├──#2\n│  └──… 3 more\n└──#3\n   └──… 1 more"
    )
  })

  it("shows any value", () => {
    const tree = t({ a: 1 }, t(null), t(Symbol("s")), t(Object.create(null)), t("x\n"))
    expect([String(tree), inspect(t(1)), String(Tree.empty())]).toEqual([
      'Tree({"a":1} null Symbol(s) {} x\\n)',
      "Tree(1)",
      "Tree()"
    ])
    expect(JSON.stringify(t(1, t(2)))).toBe('{"_id":"Tree","values":[1,2],"childCounts":[1,0]}')
  })
})
