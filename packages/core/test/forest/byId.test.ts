import { Forest, Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { ascending, check, large, upTo } from "../support.js"
import { forests } from "./model.js"

const id = (n) => n
const text = (forest) => forest.map(Tree.toLispString()).join(" ")

/** A table with a foreign key on the parent and an order of siblings. It gives why it refuses a change, if it does. */
const tableOf = (forest) => {
  const lists = new Map([[null, forest.map((root) => root.value)]])
  for (const root of forest)
    for (const node of Tree.nodes(root))
      lists.set(
        node.value,
        node.children.map((child) => child.value)
      )
  const below = (n) => [n, ...lists.get(n).flatMap(below)]
  const unlink = (n) =>
    lists.forEach((list, key) =>
      lists.set(
        key,
        list.filter((other) => other !== n)
      )
    )
  const apply = ({ _tag, id, parentId, position }) => {
    if (lists.has(id) === (_tag === "Added")) return _tag === "Added" ? "DuplicateId" : "UnknownId"
    if (_tag === "Removed") {
      unlink(id)
      below(id).forEach((n) => lists.delete(n))
      return undefined
    }
    if (!lists.has(parentId)) return "UnknownId"
    if (_tag === "Moved" && below(id).includes(parentId)) return "Cycle"
    const others = lists.get(parentId).filter((n) => n !== id)
    if (position > others.length) return "InvalidPosition"
    unlink(id)
    lists.set(id, lists.get(id) ?? []).set(parentId, others.toSpliced(position ?? others.length, 0, id))
  }
  return { apply, lists, roots: () => Forest.unfold(lists.get(null), (n) => lists.get(n)) }
}

describe("an ordered diff", () => {
  it("patches the one forest into the other, and applies in order to a table with a foreign key", () => {
    const property = fc.property(forests, forests, (before, after) => {
      const changes = Forest.diff(before, after, { id, order: true })
      const table = tableOf(before)
      for (const change of changes)
        expect([change._tag === "Removed" ? table.lists.get(change.id) : [], table.apply(change)]).toEqual([
          [],
          undefined
        ])
      const { problems, roots } = Forest.patch(before, changes, { id })
      expect([problems, text(roots), text(table.roots())]).toEqual([[], text(after), text(after)])
    })
    check(property, 500)
  })

  it("has as few moves as a search of all moves finds", () => {
    const start = [Tree.make(0, [Tree.of(1), Tree.of(2)]), Tree.of(3)]
    const moves = upTo(4).flatMap((id) =>
      [null, ...upTo(4)].flatMap((parentId) => upTo(4).map((position) => ({ _tag: "Moved", id, parentId, position })))
    )
    const reached = new Map([[text(start), [start, 0]]])
    for (const [forest, distance] of reached.values()) {
      expect(Forest.diff(start, forest, { id, order: true })).toHaveLength(distance)
      for (const { roots } of moves.map((move) => Forest.patch(forest, [move], { id })))
        if (!reached.has(text(roots))) reached.set(text(roots), [roots, distance + 1])
    }
    // There are 14 forests of four nodes, and 24 ways to number them.
    expect(reached.size).toBe(14 * 24)
  })
})

describe("patch", () => {
  it("does what a table would with changes written by hand, or else changes nothing", () => {
    const edit = fc
      .record({
        _tag: fc.constantFrom("Moved", "Moved", "Moved", "Added", "Removed"),
        id: fc.nat(9),
        parentId: fc.option(fc.nat(9)),
        position: fc.option(fc.nat(2), { nil: undefined })
      })
      .map((edit) => ({ ...edit, value: edit.id }))
    const property = fc.property(forests, fc.array(edit, { maxLength: 40, size: "max" }), (forest, edits) => {
      const table = tableOf(forest)
      const refusals = edits.map(table.apply)
      const all = Forest.patch(forest, edits, { id })
      expect(all.problems.map(({ _tag, index }) => [index, _tag])).toEqual(
        [...refusals.entries()].filter(([, tag]) => tag)
      )
      if (all.problems.length > 0) expect(all.roots).toEqual(forest)
      expect(
        text(
          Forest.patch(
            forest,
            edits.filter((_, i) => !refusals[i]),
            { id }
          ).roots
        )
      ).toBe(text(table.roots()))
    })
    check(property, 300)
  })

  it("shares what it does not touch, and refuses a value with another id", () => {
    const [kept, moved] = [Tree.make(1, [Tree.of(2)]), Tree.make(3, [Tree.of(4)])]
    const options = { id: Math.floor }
    const { roots } = Forest.patch(
      [Tree.make(0, [kept, moved])],
      [
        { _tag: "Moved", id: 3, parentId: null },
        { _tag: "Changed", id: 0, value: 0.5 }
      ],
      options
    )
    expect([roots[0].value, roots[0].children[0] === kept, roots[1] === moved]).toEqual([0.5, true, true])
    expect(() => Forest.patch(roots, [{ _tag: "Changed", id: 0, value: 7 }], options)).toThrow(
      "change 0 is for the id 0, but its value has the id 7"
    )
  })

  it("makes very many moves among very many siblings, and at a very great depth", () => {
    const wide = upTo(large).map(Tree.of)
    const shuffled = Forest.sortChildren(wide, (a, b) =>
      ascending(a % 10 ? a : (a * 7919) % large, b % 10 ? b : (b * 7919) % large)
    )
    const changes = Forest.diff(wide, shuffled, { id, order: true })
    const { roots } = Forest.patch(wide, changes, { id })
    expect([
      changes.length > large / 20,
      changes.length <= large / 10,
      roots.every((root, i) => root.value === shuffled[i].value)
    ]).toEqual([true, true, true])
    const chain = Tree.unfold(0, (n) => (n + 1 < large ? [n + 1] : []))
    const lifts = upTo(large / 10).map((i) => ({ _tag: "Moved", id: large - 1 - 2 * i, parentId: large - 3 - 2 * i }))
    const [lifted] = Forest.patch([chain], lifts, { id }).roots
    expect([lifted.size, Forest.diff([chain], [lifted], { id, order: true }).length]).toEqual([large, lifts.length])
    expect(Option.getOrThrow(Forest.index([chain], id).ancestors(large - 1))).toHaveLength(large - 1)
  })
})

it("the index agrees with findPath", () => {
  const property = fc.property(forests, fc.nat(11), (forest, n) => {
    const [index, path] = [Forest.index(forest, id), Forest.findPath(forest, (m) => m === n)]
    expect([index.path(n), index.get(n), index.ancestors(n)]).toEqual([
      path,
      ...[Forest.getAt, Forest.ancestorsAt].map((read) => Option.flatMap(path, (p) => read(forest, p)))
    ])
  })
  check(property)
  expect(() => Forest.index([Tree.of(1), Tree.of(1)], id)).toThrow("Forest.index: the forest has the id 1 twice")
})

it("reshapes a forest as the children of one root", () => {
  const isOdd = (n) => n % 2 === 1
  const sum = (n, below) => below.reduce((a, b) => a + b, n)
  const property = fc.property(forests, (forest) => {
    const tree = Tree.make(0, forest)
    for (const [name, ...args] of [
      ["search", isOdd],
      ["search", isOdd, { descendants: true }],
      ["prune", isOdd],
      ["sortChildren", ascending],
      ["rollUp", sum],
      ["scanDown", 0, (a, b) => a + b]
    ]) {
      const expected = text(Tree.children(Tree[name](tree, ...args)))
      expect([text(Forest[name](forest, ...args)), text(Forest[name](...args)(forest))]).toEqual([expected, expected])
    }
    const nested = forest.map(Tree.toNested)
    expect([
      text(Forest.fromNested(nested)),
      text(Forest.map(Forest.fromNested((n) => n.children)(nested), (n) => n.value))
    ]).toEqual([text(forest), text(forest)])
  })
  check(property)
  expect(
    text(Forest.search([Tree.make(0, [Tree.make(1, [Tree.of(2)]), Tree.of(4)])], isOdd, { descendants: true }))
  ).toBe("(0 (1 2))")
})

it("nests an outline whose levels skip", () => {
  const { problems, roots } = Forest.fromOutline([4, 2, 4, 6, 3, 9, 2, 1], {
    depth: id,
    skipped: "nest",
    partial: true
  })
  expect([text(roots), problems]).toEqual(["4 (2 (4 6) (3 9)) 2 1", []])
})

it.each([
  ...["size", "values", "draw", "toRows", "withParents"].map((name) => [name]),
  ...["map", "filter", "search", "prune", "sortChildren", "rollUp", "index", "findPath"].map((name) => [name, id]),
  ...["getAt", "ancestorsAt", "removeAt"].map((name) => [name, [0]]),
  ["scanDown", 0, id],
  ["move", [0], []],
  ["diff", [], { id }],
  ["patch", [], { id }]
])("%s says so if a root is the empty tree", (name, ...args) =>
  expect(() => Forest[name]([Tree.empty()], ...args)).toThrow(`Forest.${name}: root 0 is the empty tree`)
)

it.each(["Added", "Changed"])("refuses an %s change whose value has another id", (_tag) => {
  const change = { _tag, id: _tag === "Added" ? 2 : 1, parentId: null, value: "2" }
  expect(() => Forest.patch([Tree.of(1)], [change], { id })).toThrow(
    `Forest.patch: change 0 is for the id ${change.id}, but its value has the id "2"`
  )
})
