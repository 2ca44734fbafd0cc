/** What `diff` does with no option but `id`, and what the edits of a forest refuse. */

import { Forest, Option, Tree } from "@traversa/core"
import { Data, Redacted } from "effect"
import { current, produce } from "immer"
import { runInNewContext } from "node:vm"
import { describe, expect, it } from "vitest"
import { large, repeatedly } from "../support.js"

const id = (row) => row.id

it("gives a patch that leads to the target, order and all", () => {
  const [before, after] = [
    ["a", "b"],
    ["new", "b", "a"]
  ].map((ids) => ids.map((id) => Tree.of({ id })))
  expect(Forest.patch(before, Forest.diff(before, after, { id }), { id }).roots).toEqual(after)
})

describe("by default", () => {
  const isChanged = (before, after) =>
    Forest.diff([Tree.of({ id: 1, field: before })], [Tree.of({ id: 1, field: after })], { id }).length > 0

  class Row extends Data.Class {}
  const cyclic = (n) => {
    const node = { n }
    return Object.assign(node, { self: node, both: [node, node] })
  }

  it.each([
    ["an object", (n) => ({ a: { n } })],
    ["a key", (n) => ({ [n]: undefined })],
    ["a count of keys", (n) => (n === 1 ? { a: 1 } : { a: 1, b: 1 })],
    ["an array", (n) => [[n]]],
    ["a length", (n) => Array(n).fill(0)],
    ["a date", (n) => new Date(n)],
    ["NaN", (n) => [NaN, new Date(NaN), n]],
    ["a Map", (n) => new Map([[1, { n }]])],
    ["a Set", (n) => new Set([n])],
    ["bytes", (n) => Uint8Array.of(0, n).subarray(1)],
    ["an Option", (n) => Option.some({ n })],
    ["a class of data", (n) => new Row({ n })],
    ["a value with its own Equal", (n) => Redacted.make(n)],
    ["an object of another realm", (n) => runInNewContext(`({ at: new Date(${n}) })`)],
    ["a cycle", cyclic],
    ["a deep value", (n) => repeatedly(large, n, (inner) => [inner])]
  ])("compares %s by content", (_, make) => {
    expect(isChanged(make(1), make(1))).toBe(false)
    expect(isChanged(make(1), make(2))).toBe(true)
  })

  it.each([
    [{}, []],
    [[], { length: 0 }],
    [{}, null],
    [{}, new (class {})()],
    [{}, new Date(0)],
    [Option.none(), {}],
    [Redacted.make(1), {}],
    [() => 1, () => 1],
    [new URL("https://example.com/a"), new URL("https://example.com/b")]
  ])("takes %o for changed into %o", (before, after) => expect(isChanged(before, after)).toBe(true))

  it("sees a value that was changed in place between two calls", () => {
    const [saved, draft] = [{ title: "a" }, { title: "a" }]
    expect(isChanged(saved, draft)).toBe(false)
    draft.title = "b"
    expect(isChanged(saved, draft)).toBe(true)
  })
})

describe("a draft of Immer", () => {
  const roots = [Tree.of({ id: 1, tags: ["a"] })]
  const state = { edits: [{ _tag: "Changed", id: 1, value: { id: 1, tags: ["b"] } }] }
  const inReducer = (f) => () =>
    produce(state, ({ edits }) => {
      f(edits)
    })

  describe.each([
    ["an editor", Forest.editor(roots, { id }).patch],
    ["Forest.patch", (edits) => Forest.patch(roots, edits, { id })]
  ])("is refused by %s", (_, patch) => {
    it.each([
      ["as an edit", (edits) => edits],
      ["as a value", ([edit]) => [{ ...edit }]],
      ["inside a value", ([edit]) => [{ ...edit, value: { ...edit.value } }]]
    ])("%s", (_, pick) => expect(inReducer((edits) => patch(pick(edits)))).toThrow("pass current(draft)"))

    it("but not after current", () => expect(inReducer((edits) => patch(current(edits)))).not.toThrow())

    it("but a value that contains itself is none", () => {
      const value = { id: 1 }
      value.self = value
      expect(patch([{ _tag: "Changed", id: 1, value }]).problems).toEqual([])
    })
  })

  it("is refused in a new editor", () =>
    expect(inReducer(([{ value }]) => Forest.editor([Tree.of(value)], { id }))).toThrow("pass current(draft)"))
})
