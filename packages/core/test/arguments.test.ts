/** What a caller without types may pass. None of it may be taken for an empty input, or give an error that names nothing. */

import { Collector, Dag, Forest, LazyList, Seq, Tree } from "@traversa/core"
import { expect, it } from "vitest"

const id = (value) => value
const { dag } = Dag.build([1], { id, dependsOn: () => [] })
const forest = [Tree.of({ id: 1 })]
const byId = { id: (value) => value.id }

const takingIterables = {
  "Dag.build": (input) => Dag.build(input, { id, dependsOn: () => [] }),
  "Dag.affected": (input) => Dag.affected(dag, input),
  "Dag.needed": (input) => Dag.needed(dag, input),
  "Tree.build": (input) => Tree.build(input, { id, parentId: () => null }),
  "Tree.fromIterable": Tree.fromIterable,
  "Tree.fromRows": Tree.fromRows,
  "Tree.fromNested": (input) => Tree.fromNested("root", () => input),
  "Tree.zipAll": (input) => Tree.zipAll(Tree.of(1), input, 0, 0),
  "Forest.build": (input) => Forest.build(input, { id, parentId: () => null }),
  "Forest.fromNested": (input) => Forest.fromNested(input, () => []),
  "Forest.fromRows": Forest.fromRows,
  "Forest.fromOutline": (input) => Forest.fromOutline(input, { depth: id }),
  "Forest.fromPaths": (input) => Forest.fromPaths([1], { path: () => input }),
  "Forest.patch": (input) => Forest.patch(forest, input, byId),
  "Forest.diff": (input) => Forest.diff(input, forest, byId),
  "Forest.size": Forest.size,
  "Collector.flatMapping": (input) =>
    Collector.collect(
      [1],
      Collector.flatMapping(() => input, Collector.counting())
    ),
  "Seq.reduceRight1": (input) => Seq.reduceRight1(input, id)
}

it.each(Object.entries(takingIterables))("%s names itself when it is given no iterable", (name, call) => {
  for (const input of [1, { a: 1 }]) {
    expect(() => call(input)).toThrow(TypeError)
    expect(() => call(input)).toThrow(name)
  }
})

it.each([Seq.toArray, (input) => Seq.groups(input, id), (input) => Seq.reduceRight(input, 0, id), LazyList.toArray])(
  "reading all of what is no iterable throws, %#",
  (call) => expect(() => call({ a: 1 })).toThrow(TypeError)
)

it.each([
  ["Dag.build: the option dependsOn", () => Dag.build([1], { id })],
  ["Tree.build: the option id", () => Tree.build([1], undefined)],
  ["Forest.build: the option parentId", () => Forest.build([1], { id })],
  ["Forest.fromOutline: the option depth", () => Forest.fromOutline([1], {})],
  ["Forest.fromPaths: the option path", () => Forest.fromPaths([1], {})],
  ["Forest.diff: the option id", () => Forest.diff(forest, forest, { id: "id" })],
  ["Forest.patch: the option id", () => Forest.patch(forest, [], {})]
])("%s must be a function", (message, call) => expect(call).toThrow(`${message} must be a function`))

it.each([
  [null, "change 0 must be an object, got null"],
  [{ _tag: "Changed", id: 1 }, "change 0 is Changed, but has no value"],
  [{ _tag: "Added", parentId: 1, value: {} }, "change 0 is Added, but has no id"],
  [{ _tag: "Changed", id: 1, value: null }, "the option id has thrown on the value of change 0"]
])("Forest.patch says what is wrong with the edit %j", (edit, message) =>
  expect(() => Forest.patch(forest, [edit], byId)).toThrow(`Forest.patch: ${message}`)
)

it("Forest.diff refuses to name a parent whose id is null, since that would read as a root", () => {
  const after = [Tree.make(null, [Tree.of(2)])]
  expect(() => Forest.diff([Tree.of(null), Tree.of(2)], after, { id })).toThrow(RangeError)
  expect(Forest.diff(after, after, { id })).toEqual([])
})
