import { Dag, Option } from "@traversa/core"
import * as Equal from "effect/Equal"
import * as Graph from "effect/Graph"
import fc from "fast-check"
import { inspect, isDeepStrictEqual } from "node:util"
import { expect, it } from "vitest"
import { ascending, check, large, upTo } from "./support.js"

const links = { id: (row) => row.id, dependsOn: (row) => row.needs }
const fromEdges = (edges) => Dag.build(edges.keys(), { id: (n) => n, dependsOn: (n) => edges[n], partial: true })
const rowsOf = fc.array(fc.record({ id: fc.nat(9), needs: fc.array(fc.nat(9), { maxLength: 2 }) }), { maxLength: 14 })
const acyclic = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { maxLength: 10 }).map((all) => {
  const last = all.length - 1
  return all.map((draws, n) => (n === last ? [] : draws.map((draw) => n + 1 + (draw % (last - n)))))
})
const closure = (start, next) => {
  const found = new Set(start)
  for (const n of found) for (const m of next(n)) found.add(m)
  return found
}

/** The results of a node's dependencies, with the id that the error names in place of each that was left out. */
const readAll = (results) =>
  upTo(results.length).map((index) => {
    try {
      return results[index]
    } catch (error) {
      return `no ${/the result of (\d+), which Dag.affected has left out/.exec(error.message)[1]}`
    }
  })

it("places each row or not, and reports each knot once with a true cycle, as Effect's Graph has them", () => {
  const property = fc.property(rowsOf, fc.constantFrom("report", "ignore"), (rows, missing) => {
    const { dag, problems, unplaced } = Dag.build(rows.values(), { ...links, missing, partial: true })
    const owner = (id) => rows.findIndex((row) => row.id === id)
    const needs = (index) => rows[index].needs.map(owner).filter((other) => other >= 0)
    const graph = Graph.directed((mutable) => {
      for (const row of rows) Graph.addNode(mutable, row)
      for (const index of rows.keys()) for (const other of needs(index)) Graph.addEdge(mutable, other, index, "")
    })
    const knots = Graph.stronglyConnectedComponents(graph).filter(
      ([first, second]) => second !== undefined || needs(first).includes(first)
    )
    const cycles = problems.filter(({ _tag }) => _tag === "Cycle")
    expect(cycles.map(({ indexes }) => indexes[0])).toEqual(knots.map((knot) => Math.min(...knot)).sort(ascending))
    for (const { ids, indexes } of cycles) {
      expect([
        new Set(ids).size,
        indexes.every((index, i) => rows[index].needs.includes(ids[(i + 1) % ids.length]))
      ]).toEqual([ids.length, true])
    }
    const absent = rows.flatMap((row, index) =>
      [...new Set(row.needs)]
        .filter((id) => missing === "report" && owner(id) < 0)
        .map((dependency) => ({ _tag: "MissingDependency", id: row.id, dependency, index }))
    )
    const repeats = [...rows.keys()].filter((index) => owner(rows[index].id) !== index)
    expect(problems.filter(({ _tag }) => _tag === "MissingDependency")).toEqual(absent)
    expect(
      problems.flatMap(({ _tag, indexes }) => (_tag === "DuplicateId" ? indexes.slice(1) : [])).sort(ascending)
    ).toEqual(repeats)
    const faulty = new Set([...knots.flat(), ...absent.map(({ index }) => index), ...repeats])
    const isLost = (index) => [...closure([index], needs)].some((other) => faulty.has(other))
    const order = Array.from(dag, (row) => rows.indexOf(row))
    expect([unplaced, order.toSorted(ascending)]).toEqual([
      rows.filter((_, i) => isLost(i)),
      [...rows.keys()].filter((i) => !isLost(i))
    ])
    expect(order.every((index, at) => needs(index).every((other) => order.indexOf(other) < at))).toBe(true)
    expect([...Graph.indices(Graph.topo(Dag.toGraph(dag)))]).toHaveLength(Dag.size(dag))
  })
  check(property, 400)
})

it("selects, plans and scans as plain recursion does, and survives a trip through Graph", () => {
  const property = fc.property(acyclic, fc.array(fc.nat(), { maxLength: 2 }), (edges, draws) => {
    const { dag } = fromEdges(edges)
    const all = [...dag]
    const ids = edges.length === 0 ? [] : draws.map((draw) => draw % edges.length)
    const users = (n) => all.filter((m) => edges[m].includes(n))
    const among = (found) => all.filter((n) => found.has(n))
    const text = (n, kept = all) => `${n}(${edges[n].map((m) => (kept.includes(m) ? text(m, kept) : `no ${m}`))})`
    const texts = (self) => [...Dag.scan(self, (n, below) => `${n}(${readAll(below)})`)]
    const depth = (n) => Math.max(0, ...edges[n].map((m) => depth(m) + 1))
    const affected = among(closure(ids, users))
    expect([texts(dag), texts(Dag.affected(dag, ids)), texts(dag.pipe(Dag.needed(ids)))]).toEqual([
      all.map((n) => text(n)),
      affected.map((n) => text(n, affected)),
      among(closure(ids, (n) => edges[n])).map((n) => text(n))
    ])
    const later = affected.slice(1, 2)
    const twice = among(closure(later, users))
    expect(texts(Dag.affected(Dag.affected(dag, ids), later))).toEqual(twice.map((n) => text(n, twice)))
    expect(Dag.layers(dag).flatMap((layer, i) => layer.map((n) => [n, i]))).toEqual(
      all.map((n) => [n, depth(n)]).sort((a, b) => a[1] - b[1])
    )
    expect(all.map((n) => [Dag.dependencies(dag, n), Dag.dependents(dag, n)])).toEqual(
      all.map((n) => [[...new Set(edges[n])], users(n)])
    )
    expect(texts(Dag.fromGraph(Dag.toGraph(dag)).dag)).toEqual(texts(dag))
  })
  check(property, 200)
})

it("compares ids by Equal, takes any primitive for one, and is Equal to its like", () => {
  const ids = [null, undefined, 0, "", NaN, "__proto__", Option.some(1)]
  const make = () =>
    Dag.build(ids.keys(), { id: (n) => ids[n], dependsOn: (n) => (n === 0 ? [Option.some(1), NaN, undefined] : null) })
      .dag
  expect([[...make()], Dag.get(make(), Option.some(1)), Dag.get(make(), 1)]).toEqual([
    [6, 4, 1, 0, 2, 3, 5],
    Option.some(6),
    Option.none()
  ])
  expect([
    Equal.equals(make(), make()),
    Equal.equals(make(), Dag.map(make(), String)),
    [...Dag.map(make(), (_, id) => id)][3]
  ]).toEqual([true, false, null])
})

it("names the cause of a bad argument", () => {
  const result = fromEdges([[]])
  expect(() => Dag.affected(result.dag, ["typo"])).toThrow('Dag.affected: no node has the id "typo"')
  expect(() => Dag.layers(result)).toThrow("Dag.layers: expected a Dag, got the result of Dag.build; pass its dag")
  expect(() => Dag.build([{ id: "a", needs: "lib" }], links)).toThrow(
    'dependsOn must give a collection of ids, got a string for "a"'
  )
  expect(() => Dag.build([], { ...links, missing: "skip" })).toThrow('missing must be "report" or "ignore"')
  expect(() => Dag.fromGraph(Graph.undirected())).toThrow("expected a directed graph")
})

it("takes a very long chain, a very wide fan and one very large knot", () => {
  const chain = fromEdges(upTo(large).map((n) => (n + 1 < large ? [n + 1] : []))).dag
  const fan = fromEdges([upTo(large).slice(1), ...upTo(large - 1).map(() => [])]).dag
  const { problems, unplaced } = fromEdges(upTo(large).map((n) => [(n + 1) % large]))
  expect([Dag.layers(chain).length, Dag.size(Dag.affected(chain, [large - 1])), Dag.layers(fan)[0].length]).toEqual([
    large,
    large,
    large - 1
  ])
  expect([problems.length, problems[0].ids.length, unplaced.length]).toEqual([1, large, large])
})

it("is not Equal to one in which a dependency was left out", () => {
  const affected = (edges) => Dag.affected(fromEdges(edges).dag, [0])
  expect(Equal.equals(affected([[1], []]), affected([[1], []]))).toBe(true)
  expect(Equal.equals(affected([[1], []]), affected([[], []]))).toBe(false)
})

it("is not Equal to one with the same nodes and other edges", () => {
  const { dag } = fromEdges([[], [], [0]])
  expect(Equal.equals(dag, fromEdges([[], [], [0]]).dag)).toBe(true)
  expect(Equal.equals(dag, fromEdges([[], [], [1]]).dag)).toBe(false)
  expect(Equal.equals(dag, fromEdges([[], [0], []]).dag)).toBe(false)
})

it("is not Equal to one with other values or other ids", () => {
  const dagOf = (id) => Dag.build([1], { id, dependsOn: () => [] }).dag
  expect(Equal.equals(dagOf(Number), Dag.map(dagOf(Number), String))).toBe(false)
  expect(Equal.equals(dagOf(Number), dagOf(String))).toBe(false)
})

it("lists in its JSON what each node depends on", () => {
  const { nodes } = JSON.parse(JSON.stringify(Dag.map(fromEdges([[], [0]]).dag, (n) => `v${n}`)))
  expect(nodes).toEqual([
    { id: 0, value: "v0", dependsOn: [] },
    { id: 1, value: "v1", dependsOn: [0] }
  ])
})

it("does not read a bare string as the ids of its characters", () => {
  const { dag } = Dag.build(["a", "b"], { id: (name) => name, dependsOn: () => [] })
  expect(() => Dag.affected(dag, "ab")).toThrow(TypeError)
  expect(() => Dag.needed(dag, "ab")).toThrow(TypeError)
  expect(() => Dag.build(["a", "b"], { id: (name) => name, dependsOn: () => "a" })).toThrow(TypeError)
})

it("quotes an unknown id that is a string, so that it is not taken for a number", () => {
  const { dag } = fromEdges([[], []])
  expect(() => Dag.affected(dag, ["1"])).toThrow('Dag.affected: no node has the id "1"')
  expect(() => Dag.affected(dag, [1n])).toThrow("no node has the id 1n")
})

it("is not changed by being read, and shows its edges when Node prints it", () => {
  const { dag } = fromEdges([[], [0]])
  Dag.get(dag, 0)
  Dag.dependents(dag, 0)
  expect(isDeepStrictEqual(dag, fromEdges([[], [0]]).dag)).toBe(true)
  expect(inspect({ dag }, { breakLength: Infinity })).toContain("dependsOn: [ 0 ]")
})

it("leaves a part as it was when a part is taken of it", () => {
  const { dag } = Dag.build([0, 1, 2, 3], { id: (n) => n, dependsOn: (n) => (n === 3 ? [0, 1, 2] : []) })
  const part = Dag.affected(dag, [1, 2])
  Dag.affected(part, [2])
  expect(Equal.equals(part, Dag.affected(dag, [1, 2]))).toBe(true)
})
