import { Forest, Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { check, large, upTo } from "../support.js"
import { forests } from "./model.js"

const options = { id: (n) => n }
const text = (forest) => forest.map(Tree.toLispString()).join(" ")
const sample = [Tree.make("a", [Tree.of("b"), Tree.of("c")]), Tree.make("d", [Tree.of("e")])]

/** Puts a marker into the gap, cuts the dragged nodes out, and puts them where the marker is. */
const naively = (forest, ids, to) => {
  const marker = { value: "marker", children: [] }
  const mark = (parent, nodes) => {
    const copies = nodes.map(({ children, value }) => ({ value, children: mark(value, children) }))
    if (to.inside === parent) return copies.toSpliced(to.gap ?? copies.length, 0, marker)
    return copies.flatMap((node) =>
      node.value === to.before ? [marker, node] : node.value === to.after ? [node, marker] : node
    )
  }
  const dragged = []
  const cut = (nodes) =>
    nodes.flatMap((node) => {
      if (!ids.includes(node.value)) return node === marker ? node : { ...node, children: cut(node.children) }
      dragged.push(node)
      return []
    })
  let isDropped = false
  const paste = (nodes) =>
    nodes.flatMap((node) => {
      if (node !== marker) return { ...node, children: paste(node.children) }
      isDropped = true
      return dragged
    })
  const result = paste(cut(mark(null, forest)))
  return isDropped ? Forest.fromNested(result) : undefined
}

it("agrees with a naive model, and reports a drop inside what is dragged as a cycle", () => {
  const drops = fc.record({
    kind: fc.constantFrom("before", "after", "inside", "roots"),
    target: fc.nat(),
    gap: fc.option(fc.nat())
  })
  const property = fc.property(
    forests,
    fc.array(fc.nat(), { maxLength: 4 }),
    drops,
    (forest, draws, { gap, kind, target }) => {
      const all = [...Forest.values(forest)]
      fc.pre(all.length > 0)
      const ids = draws.map((draw) => all[draw % all.length])
      const id = all[target % all.length]
      const siblings = kind === "roots" ? forest : Option.getOrThrow(Forest.index(forest, options.id).get(id)).children
      const inside = {
        inside: kind === "roots" ? null : id,
        gap: gap === null ? undefined : gap % (siblings.length + 1)
      }
      const to = kind === "before" || kind === "after" ? { [kind]: id } : inside
      const expected = naively(forest, ids, to)
      const { problems, roots } = Forest.moveAll(ids, to, options)(forest)
      expect(text(roots)).toBe(text(expected ?? forest))
      expect([...new Set(problems.map(({ _tag }) => _tag))]).toEqual(expected === undefined ? ["Cycle"] : [])
    }
  )
  check(property, 500)
})

it.each([
  [
    ["x", "b"],
    { after: "y" },
    [
      { _tag: "UnknownId", id: "y", index: -1 },
      { _tag: "UnknownId", id: "x", index: 0 }
    ]
  ],
  [["e"], { inside: "a", gap: 3 }, [{ _tag: "InvalidPosition", id: "a", index: -1 }]],
  [["e"], { inside: null, gap: 0.5 }, [{ _tag: "InvalidPosition", id: null, index: -1 }]],
  [["e", "a"], { before: "c" }, [{ _tag: "Cycle", id: "a", index: 1 }]]
])("moves nothing of %j to %j, and says why", (ids, to, problems) =>
  expect(Forest.moveAll(sample, ids, to, options)).toEqual({ roots: sample, problems })
)

it("shares the subtrees that it does not touch", () =>
  expect(Forest.moveAll(sample, ["c"], { before: "b" }, options).roots[1]).toBe(sample[1]))

it.each([
  ["a", { inside: null }, "expected a collection of ids"],
  [1, { inside: null }, "ids must be an iterable"],
  [["a"], {}, "to must have one of before, after and inside"],
  [["a"], { before: "d", after: "d" }, "to must have one of"]
])("refuses the ids %j with %j", (ids, to, message) =>
  expect(() => Forest.moveAll(sample, ids, to, options)).toThrow(`Forest.moveAll: ${message}`)
)

it("moves half of very many siblings", () => {
  const evens = upTo(large / 2).map((n) => 2 * n)
  const { roots } = Forest.moveAll(
    upTo(large).map((n) => Tree.of(n)),
    evens,
    { inside: null, gap: 0 },
    options
  )
  expect([...Forest.values(roots)]).toEqual([...evens, ...evens.map((n) => n + 1)])
})
