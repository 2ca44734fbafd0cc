import { Forest, Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { check, large } from "../support.js"
import { forests, nodeAt, paths, toModel } from "./model.js"

const isPlace = (siblings, position) => Number.isInteger(position) && position >= 0 && position <= siblings.length
const leaf = { value: "new", children: [] }

/** For each edit: its arguments, and the same done in place on the model, which tells whether it could be. */
const edits = {
  removeAt: [
    (path) => [path],
    (model, path) => nodeAt(model, path) && nodeAt(model, path.slice(0, -1)).children.splice(path.at(-1), 1)
  ],
  modifyAt: [
    (path) => [path, (node) => Tree.make("new", node.children)],
    (model, path) => nodeAt(model, path) && Object.assign(nodeAt(model, path), { value: "new" })
  ],
  insertAt: [
    (path) => [path, Tree.of("new")],
    (model, path) => {
      const siblings = nodeAt(model, path.slice(0, -1))?.children
      return siblings && isPlace(siblings, path.at(-1)) && siblings.splice(path.at(-1), 0, leaf)
    }
  ],
  move: [
    (from, to, position) => [from, to, position],
    (model, from, to, position) => {
      const [moved, parent] = [nodeAt(model, from), nodeAt(model, to)]
      if (!moved || !parent || from.every((index, i) => to[i] === index) || !isPlace(parent.children, position ?? 0))
        return false
      nodeAt(model, from.slice(0, -1)).children.splice(from.at(-1), 1)
      return parent.children.splice(position ?? Infinity, 0, moved)
    }
  ]
}

describe.each(Object.entries(edits))("%s", (name, [argsOf, edit]) => {
  it("agrees with the nested model, in a forest and in a tree", () => {
    const property = fc.property(
      forests,
      paths,
      paths,
      fc.option(fc.nat(3), { nil: undefined }),
      (forest, path, ...rest) => {
        const args = argsOf(path, ...rest)
        const model = toModel(forest)
        const expected = path.length > 0 && edit(model, path, ...rest) ? model.children : null
        const results = [Forest[name](forest, ...args), Forest[name](...args)(forest)]
        if (path.length > 0) results.push(Option.map(Tree[name](...args)(Tree.make("root", forest)), Tree.children))
        for (const result of results)
          expect(Option.getOrNull(Option.map(result, (roots) => toModel(roots).children))).toEqual(expected)
      }
    )
    check(property, 1000)
  })
})

it("has the root of a tree at the empty path", () => {
  const [a, b] = [Tree.of("a"), Tree.of("b")]
  expect([
    Tree.insertAt(Tree.empty(), [], a),
    Tree.insertAt(b, [], a),
    Tree.move(a, [], []),
    Tree.ancestorsAt(a, [])
  ]).toEqual([Option.some(a), Option.none(), Option.none(), Option.some([])])
})

it("finds each value, with the nodes above it", () => {
  const property = fc.property(forests, (forest) => {
    for (const [value, parent] of Forest.withParents(forest)) {
      const path = Option.getOrThrow(Forest.findPath(forest, (v) => v === value))
      const above = Option.getOrThrow(Forest.ancestorsAt(forest, path)).map((node) => node.value)
      expect(above).toEqual(path.slice(1).map((_, i) => nodeAt(toModel(forest), path.slice(0, i + 1)).value))
      expect([Option.getOrThrow(Forest.getAt(forest, path)).value, above.at(-1)]).toEqual([
        value,
        Option.getOrUndefined(parent)
      ])
    }
    expect([Forest.findPath(forest, () => false), Forest.getAt(forest, [])]).toEqual([Option.none(), Option.none()])
  })
  check(property)
})

it("filter puts children in the place of their parent", () => {
  const property = fc.property(forests, fc.func(fc.boolean()), (forest, keep) => {
    const model = (nodes) =>
      nodes.flatMap(({ children, value }) => (keep(value) ? [{ value, children: model(children) }] : model(children)))
    expect(toModel(Forest.filter(forest, keep)).children).toEqual(model(toModel(forest).children))
  })
  check(property)
})

it("applying diff gives the other forest, and never breaks a foreign key or makes a cycle", () => {
  const tableOf = (forest) =>
    new Map(
      Forest.withParents(forest).map(([value, parent]) => [
        value.id,
        { value, parentId: Option.getOrNull(parent)?.id ?? null }
      ])
    )
  const property = fc.property(forests, forests, fc.nat(3), (a, b, shift) => {
    const [before, after] = [
      Forest.map(a, (id) => ({ id, n: 0 })),
      Forest.map(b, (id) => ({ id: id + shift, n: id % 2 }))
    ]
    const table = tableOf(before)
    const options = { id: (v) => v.id, equivalence: (x, y) => x.n === y.n, order: false }
    for (const change of Forest.diff(before, after, options)) {
      const row = table.get(change.id)
      expect(row === undefined).toBe(change._tag === "Added")
      if (change._tag === "Moved")
        expect([change.previousParentId, change.parentId === row.parentId]).toEqual([row.parentId, false])
      if (change._tag === "Changed") expect([change.previous, change.value.n]).toEqual([row.value, 1])
      if (change._tag === "Removed") table.delete(change.id)
      else
        table.set(change.id, {
          value: change.value ?? row.value,
          parentId: "parentId" in change ? change.parentId : row.parentId
        })
      const links = { id: ([id]) => id, parentId: ([, { parentId }]) => parentId, partial: true }
      expect(Tree.build(table, links).problems).toEqual([])
    }
    expect(table).toEqual(tableOf(after))
    expect(tableOf(Forest.patch(before, Forest.diff(before, after, options), options).roots)).toEqual(table)
  })
  check(property, 300)
  expect(() => Forest.diff([], [Tree.of(1), Tree.of(1)], { id: String })).toThrow(
    'Forest.diff: after has the id "1" twice'
  )
})

it.each([
  ["deep", () => [Tree.unfold(0, (n) => (n + 1 < large ? [n + 1] : []))]],
  ["wide", () => Array.from({ length: large }, (_, n) => Tree.of(n))]
])("a forest that is very %s goes through every function", (_, make) => {
  const forest = make()
  const path = Option.getOrThrow(Forest.findPath(forest, (n) => n === large - 1))
  const rows = Forest.toRows(forest)
  const results = [
    Forest.map(forest, String),
    Forest.filter(forest, () => true),
    Forest.fromRows(rows),
    Forest.fromOutline(rows, { depth: (row) => row.depth }).roots,
    Forest.fromPaths(forest.length === 1 ? [rows.map((row) => row.id)] : rows.map((row) => [row.id]), {
      path: (ids) => ids
    }).roots,
    Option.getOrThrow(Forest.move(forest, path, [], 0)),
    Option.getOrThrow(Forest.insertAt(Option.getOrThrow(Forest.removeAt(forest, path)), path, Tree.of(0)))
  ]
  expect(results.map(Forest.size)).toEqual(results.map(() => large))
  expect([Forest.withParents(forest).length, Forest.diff(forest, [], { id: (n) => n }).length]).toEqual([large, large])
})

it("diff gives its equivalence the earlier value first", () => {
  const [before, after] = [1, 2].map((version) => [Tree.of({ id: "a", version })])
  const options = { id: ({ id }) => id, equivalence: (earlier, later) => later.version <= earlier.version }
  expect(Forest.diff(before, after, options)).toMatchObject([{ _tag: "Changed" }])
  expect(Forest.diff(after, before, options)).toEqual([])
})
