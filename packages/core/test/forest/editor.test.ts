import { Forest, Option, Tree } from "@traversa/core"
import { Data } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { check, isScale, large, runInSmallHeap, upTo } from "../support.js"
import { forests } from "./model.js"

const byName = { id: (name) => name }
const text = (forest) => forest.map(Tree.toLispString()).join(" ")
const sample = [Tree.make("a", [Tree.make("b", [Tree.of("c"), Tree.of("d")]), Tree.of("e")]), Tree.of("f")]
const first = Forest.editor(sample, byName)
const summary = (changes) => changes.map(({ _tag, id }) => `${_tag} ${id}`)

/** Applies changes to rows as a database with a foreign key would, and checks what each says was there before. */
const replay = (forest, changes, options) =>
  changes.reduce((before, change) => {
    const index = Forest.index(before, options.id)
    const node = Option.getOrUndefined(index.get(change.id))
    if (change._tag === "Removed") expect([node.value, node.children]).toEqual([change.value, []])
    if (change._tag === "Changed") expect(change.previous).toBe(node.value)
    if (change._tag === "Moved") {
      expect(change.previousParentId).toBe(Option.getOrThrow(index.ancestors(change.id)).at(-1)?.value.id ?? null)
    }
    const { problems, roots } = Forest.patch(before, [change], options)
    expect(problems).toEqual([])
    return roots
  }, forest)

/** What `removeAll` does, on a plain forest. */
const pruneAll = (roots, ids, options) => {
  const known = new Set(Array.from(Forest.values(roots), options.id))
  const problems = ids.flatMap((id, index) => (known.has(id) ? [] : [{ _tag: "UnknownId", id, index }]))
  return {
    problems,
    roots: problems.length > 0 ? roots : Forest.prune(roots, (value) => ids.includes(options.id(value)))
  }
}

it("agrees with patch, moveAll, prune and index, through random edits and drags on any older editor", () => {
  const options = { id: ({ id }) => id }
  const plain = (roots) => JSON.stringify(roots)
  const draw = fc.nat(999)
  const edit = fc.record({
    _tag: fc.constantFrom("Added", "Added", "Moved", "Moved", "Changed", "Removed"),
    id: draw,
    parent: draw,
    position: fc.constantFrom(undefined, undefined, 0, 0, 1, 2)
  })
  const drop = fc.record({
    ids: fc.array(draw, { maxLength: 4 }),
    side: fc.constantFrom("before", "after", "inside"),
    target: draw
  })
  const step = fc.record({
    age: fc.constantFrom(0, 0, 0, 1, 5),
    action: fc.oneof(fc.array(edit, { maxLength: 3 }), drop, fc.record({ selected: fc.array(draw, { maxLength: 3 }) }))
  })
  let version = 0

  const property = fc.property(forests, fc.array(step, { minLength: 20, maxLength: 20 }), (forest, steps) => {
    const history = [
      Forest.editor(
        Forest.map(forest, (id) => ({ id })),
        options
      )
    ]
    const everyId = [...Forest.values(forest), ...upTo(8).map((i) => 1000 + i)]
    for (const { action, age } of steps) {
      const editor = history.at(-1 - age) ?? history[0]
      const present = Array.from(Forest.values(editor.roots), options.id)
      const any = (n) => everyId[n % everyId.length]
      const mostlyPresent = (n) => (n < 50 ? any(n) : (present[n % present.length] ?? any(n)))
      const mostlyAbsent = (n) => (n < 50 ? any(n) : (everyId.filter((id) => !present.includes(id))[n % 3] ?? any(n)))
      const toEdit = ({ _tag, id: n, parent, position }) => {
        const id = _tag === "Added" ? mostlyAbsent(n) : mostlyPresent(n)
        return {
          _tag,
          id,
          parentId: parent % 5 === 0 ? null : mostlyPresent(parent),
          position,
          value: { id, version: version++ }
        }
      }
      const [method, ...args] = Array.isArray(action)
        ? ["patch", action.map(toEdit)]
        : action.selected
          ? ["removeAll", action.selected.map(mostlyPresent)]
          : ["moveAll", action.ids.map(mostlyPresent), { [action.side]: mostlyPresent(action.target) }]

      const expected = (Forest[method] ?? pruneAll)(editor.roots, ...args, options)
      const { changes, editor: next, problems, undo } = editor[method](...args)
      expect(problems).toEqual(expected.problems)
      expect(plain(next.roots)).toBe(plain(expected.roots))
      expect(next === editor).toBe(plain(next.roots) === plain(editor.roots))
      expect(changes.length === 0).toBe(next === editor)
      expect(plain(replay(editor.roots, changes, options))).toBe(plain(next.roots))
      expect(plain(replay(next.roots, undo, options))).toBe(plain(editor.roots))
      expect(plain(next.patch(undo).editor.roots)).toBe(plain(editor.roots))
      if (method === "moveAll") expect(args[0]).toEqual(expect.arrayContaining(changes.map(({ id }) => id)))
      history.push(next)
    }
    for (const editor of new Set(history)) {
      const index = Forest.index(editor.roots, options.id)
      for (const id of everyId) {
        const lookups = ({ ancestors, get, path }) =>
          [get(id), path(id), ancestors(id)].flatMap((found) => Option.getOrUndefined(found))
        const [own, expected] = [lookups(editor), lookups(index)]
        expect(own.length === expected.length && own.every((part, i) => part === expected[i])).toBe(true)
      }
    }
  })
  check(property, isScale ? 500 : 100)
})

it("names the dragged node, and not its neighbour", () => {
  const { changes, undo } = first.moveAll(["c"], { after: "d" })
  expect(changes).toEqual([{ _tag: "Moved", id: "c", parentId: "b", previousParentId: "b", position: 1 }])
  expect(undo).toEqual([{ _tag: "Moved", id: "c", parentId: "b", previousParentId: "b", position: 0 }])
})

it("lists a removed subtree from its leaves, and brings it back from its root", () => {
  const { changes, undo } = first.patch([{ _tag: "Removed", id: "b" }])
  expect(summary(changes)).toEqual(["Removed d", "Removed c", "Removed b"])
  expect(summary(undo)).toEqual(["Added b", "Added c", "Added d"])
})

it("removes a selection that has a parent, its child, and an id twice", () => {
  const { changes, editor } = first.removeAll(new Set(["f", "b", "c"]).values())
  expect(text(editor.roots)).toBe("(a e)")
  expect(summary(changes)).toEqual(["Removed d", "Removed c", "Removed b", "Removed f"])
  expect(summary(first.removeAll(["f", "f"]).changes)).toEqual(["Removed f"])
  expect(first.removeAll(["f", "x"])).toMatchObject({
    editor: first,
    problems: [{ _tag: "UnknownId", id: "x", index: 1 }]
  })
  expect(() => first.removeAll("f")).toThrow("Forest.Editor.removeAll: expected a collection of ids, got a string")
  expect(() => first.removeAll(1)).toThrow(/^Forest.Editor.removeAll: .*ids/)
})

it("gives an id that is added again none of its old children", () => {
  const edits = [
    { _tag: "Moved", id: "f", parentId: "b" },
    { _tag: "Removed", id: "b" },
    { _tag: "Added", id: "b", parentId: "a", value: "b" }
  ]
  expect(text(first.patch(edits).editor.roots)).toBe("(a e b)")
})

it("leaves out an edit that does nothing", () => {
  const { changes } = first.patch([
    { _tag: "Changed", id: "a", value: "a" },
    { _tag: "Moved", id: "c", parentId: "b", position: 0 },
    { _tag: "Removed", id: "f" }
  ])
  expect(summary(changes)).toEqual(["Removed f"])
  expect(summary(first.moveAll(["c", "d", "f"], { before: "d" }).changes)).toEqual(["Moved f"])
})

it("does not move the dragged nodes that are at the gap already", () =>
  expect(summary(first.moveAll(["c", "d", "f"], { after: "d" }).changes)).toEqual(["Moved f"]))

it("refuses a place that does not exist", () => {
  const tagsOf = ({ problems }) => problems.map(({ _tag }) => _tag)
  expect(tagsOf(first.moveAll(["c"], { inside: "x" }))).toEqual(["UnknownId"])
  expect(tagsOf(first.moveAll(["c"], { inside: "a", gap: -1 }))).toEqual(["InvalidPosition"])
  for (const position of [-1, 0.5]) {
    expect(tagsOf(first.patch([{ _tag: "Moved", id: "c", parentId: "a", position }]))).toEqual(["InvalidPosition"])
  }
  expect(() => first.moveAll(["c"], null)).toThrow("to must have one of before, after and inside, got null")
})

it.each([
  ["no edits", []],
  ["a move there and back", ["a", null].map((parentId) => ({ _tag: "Moved", id: "f", parentId }))],
  [
    "a node that comes and goes",
    [
      { _tag: "Added", id: "x", parentId: "c", value: "x" },
      { _tag: "Removed", id: "x" }
    ]
  ]
])("gives the same editor for %s", (_, edits) => {
  const result = first.patch(edits)
  expect(result.editor).toBe(first)
  expect(result).toMatchObject({ changes: [], undo: [], problems: [] })
})

it("shares every subtree that an edit has not touched", () => {
  const { editor } = first.moveAll(["b"], { inside: "f" })
  expect(first.roots).toBe(sample)
  expect(editor.roots[1].children[0]).toBe(sample[0].children[0])
  expect(editor.roots[0].children[0]).toBe(sample[0].children[1])
})

it("compares ids by Equal", () => {
  class Id extends Data.Class {}
  const id = (n) => new Id({ n })
  const editor = Forest.editor({ id })([Tree.of(1)]).patch([
    { _tag: "Added", id: id(2), parentId: id(1), value: 2 }
  ]).editor
  expect(editor.path(id(2))).toEqual(Option.some([0, 0]))
})

it("throws for what is no forest, edit or drag, and names itself", () => {
  expect(() => Forest.editor([Tree.of(1), Tree.of(1)], byName)).toThrow("Forest.editor: the forest has the id 1 twice")
  expect(() => Forest.editor(sample, {})).toThrow(/^Forest.editor: .*id/)
  expect(() => first.patch(5)).toThrow(/^Forest.Editor.patch: .*edits/)
  expect(() => first.patch([{ _tag: "Changed", id: "a", value: "b" }])).toThrow(
    'Forest.Editor.patch: change 0 is for the id "a"'
  )
  expect(() => first.moveAll("a", { inside: null })).toThrow("Forest.Editor.moveAll: expected a collection of ids")
  const underNull = Forest.editor([Tree.make(null, [Tree.of(1)])], byName)
  expect(() => underNull.moveAll([1], { inside: null })).toThrow(
    "Forest.Editor.moveAll: a node with the id null has children"
  )
})

it("says so if its roots were changed in place", () => {
  const roots = [Tree.of(1)]
  const editor = Forest.editor(roots, byName)
  roots.pop()
  expect(() => editor.path(1)).toThrow("the forest has been changed in place")
})

describe.each([
  ["levels", (n) => (n === 0 ? null : n - 1)],
  ["children", (n) => (n === 0 ? null : 0)]
])("with very many %s", (_, parentId) => {
  const editor = Forest.editor(Forest.build(upTo(large), { ...byName, parentId }).roots, byName)
  const last = large - 1

  it("drags a node, and takes that back", () => {
    const { editor: next, undo } = editor.moveAll([last], { before: 1 })
    expect(next.path(last)).toEqual(Option.some([0, 0]))
    expect(undo).toMatchObject([{ parentId: parentId(last), position: parentId(last) === 0 ? last - 1 : 0 }])
  })

  it("removes a selection of them all but the root", () =>
    expect(Forest.size(editor.removeAll(upTo(large).slice(1)).editor.roots)).toBe(1))

  it("removes them all, and takes that back", () => {
    const { editor: next, undo } = editor.patch([{ _tag: "Removed", id: 0 }])
    expect(next.get(last)).toEqual(Option.none())
    expect(Forest.diff(next.patch(undo).editor.roots, editor.roots, { ...byName, order: true })).toEqual([])
  })
})

it("reads only the nodes above an edit, and their children", () => {
  let calls = 0
  const { roots } = Forest.build(upTo(11_111), {
    ...byName,
    parentId: (n) => (n === 0 ? null : Math.floor((n - 1) / 10))
  })
  const id = (n) => {
    calls++
    return n
  }
  const editor = Forest.editor(roots, { id })
  calls = 0
  editor.moveAll([11_110], { inside: 1111 })
  expect(calls).toBeLessThan(100)
})

it.runIf(isScale)("keeps a history of a thousand editors in a small heap", async () => {
  const code = `import { Forest, Option } from "@traversa/core"
    const id = (row) => row.id
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }))
    const history = [Forest.editor(Forest.build(rows, { id, parentId: ({ id }) => (id === 0 ? null : id >> 3) }).roots, { id })]
    for (let i = 1; i <= 1000; i++) history.push(history.at(-1).moveAll([50_000 + i], { inside: i }).editor)
    console.log(Option.getOrThrow(history[500].ancestors(50_500)).at(-1).value.id)`
  expect(await runInSmallHeap(code)).toBe("500")
})
