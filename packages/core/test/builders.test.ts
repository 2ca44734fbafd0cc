/** Every builder gives all the rows or throws, unless it is asked for a part. */

import { Dag, Forest, Tree } from "@traversa/core"
import { Graph } from "effect"
import { describe, expect, it } from "vitest"
import { upTo } from "./support.js"

const byParent = { id: ([id]) => id, parentId: ([, parent]) => parent }
const byNeeds = { id: ([id]) => id, dependsOn: ([, ...needs]) => needs }
const byPath = { path: (row) => row }
const byDepth = { depth: (row) => row }

const thrownBy = (f) => {
  try {
    return f()
  } catch (error) {
    return error
  }
}

describe.each([
  ["Tree.build", [[1], [2, 0]], byParent, "row 1, 2, has the parent 0, which no row is"],
  ["Forest.build", [["a"], ["a"]], byParent, 'rows 0, 1 have the same id, "a"'],
  ["Forest.build", [[0], [1, 2], [2, 1]], byParent, "the parents of rows 1, 2 go round: 1 → 2 → 1"],
  ["Dag.build", [["ui"], ["test", "uii"]], byNeeds, 'row 1, "test", depends on "uii", which no row is'],
  ["Dag.build", [[1], [1]], byNeeds, "rows 0, 1 have the same id, 1"],
  ["Dag.build", [[0], [1, 1]], byNeeds, "the dependencies of row 1 go round: 1 → 1"],
  ["Forest.fromPaths", [["a"], ["a"]], byPath, 'rows 0, 1 have the same path, ["a"]'],
  ["Forest.fromPaths", [["a"], []], byPath, "row 1 has an empty path"],
  ["Forest.fromOutline", [0, 2], byDepth, "row 1 has the depth 2, which skips a level"],
  ["Forest.fromOutline", [0, 0.5], byDepth, "row 1 has the depth 0.5, which is no whole number from 0 up"]
])("%s of %j", (name, rows, options, words) => {
  const [module, member] = name.split(".")
  const build = { Dag, Forest, Tree }[module][member]

  it("throws a BuildError that has the problems, and names partial", () => {
    const error = thrownBy(() => build(rows, options))
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({ _tag: "BuildError", name: "BuildError" })
    expect(error.message).toBe(`${name}: ${words}. To get what can be placed beside the problems, set partial: true`)
    expect(error.problems).toEqual(build({ ...options, partial: true })(rows).problems)
  })

  it("gives nothing but what it has built, for the rows that are good", () =>
    expect(Object.keys(build(options)(rows.slice(0, 1)))).toEqual([module === "Dag" ? "dag" : "roots"]))
})

it("has all the problems, and puts five into words", () => {
  const { message, problems } = thrownBy(() =>
    Tree.build(
      upTo(1000).map((id) => [id, "none"]),
      byParent
    )
  )
  expect(problems).toHaveLength(1000)
  expect(message).toContain('row 4, 4, has the parent "none", which no row is; 995 more. To get')
})

it("refuses a Graph that has a cycle, unless it is asked for a part", () => {
  const graph = Graph.directed((mutable) => {
    const [, b] = ["a", "b"].map((node) => Graph.addNode(mutable, node))
    Graph.addEdge(mutable, b, b, "")
  })
  expect(() => Dag.fromGraph(graph)).toThrow("Dag.fromGraph: the dependencies of row 1 go round")
  expect(Dag.fromGraph(graph, { partial: true }).unplaced).toEqual(["b"])
  expect([...Dag.fromGraph({ partial: true })(graph).dag]).toEqual(["a"])
})
