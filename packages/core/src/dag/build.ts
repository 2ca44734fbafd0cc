import { dual } from "effect/Function"
import { isIterable } from "effect/Predicate"
import { badArgument, requireFunctions, requireIterable } from "../internal/arguments.js"
import { firstRowOf, type PartialOption, showCycle, showRows, wholeOrPart } from "../internal/buildError.js"
import { makeRepresentative } from "../internal/equality.js"
import { quote } from "../internal/text.js"
import type { DuplicateId } from "../Tree.js"
import { type Edges, restrict } from "./internal/edges.js"
import { cycleIn, eachComponent } from "./internal/knots.js"
import { type Dag, make, Shape } from "./internal/model.js"

export type { DuplicateId }

/**
 * How `build` links rows. Ids compare by `Equal`, so `1` and `"1"` differ.
 *
 * @category models
 */
export interface BuildOptions<in A, out Id> extends PartialOption {
  /** The id of a row. */
  readonly id: (row: A) => Id
  /** The ids of the rows that must come before it. */
  readonly dependsOn: (row: A) => Iterable<Id> | null | undefined
  /** What to do when a row depends on an id that no row has: report it, by default, or drop that dependency, and so its place among the results. */
  readonly missing?: "report" | "ignore" | undefined
}

/**
 * A row depends on an id that no row has.
 *
 * @category models
 */
export interface MissingDependency<out Id> {
  readonly _tag: "MissingDependency"
  /** The id of the row. */
  readonly id: Id
  /** The id that no row has. */
  readonly dependency: Id
  /** The position of the row. */
  readonly index: number
}

/**
 * One cycle of a knot, which is a set of rows that all depend on each other. It is a shortest one through the first.
 *
 * @category models
 */
export interface Cycle<out Id> {
  readonly _tag: "Cycle"
  /** Each depends on the next, and the last on the first. */
  readonly ids: ReadonlyArray<Id>
  /** The positions of those rows. */
  readonly indexes: ReadonlyArray<number>
}

/**
 * A reason why rows could not be placed. What depends on such a row is unplaced, but is no problem itself.
 *
 * @category models
 */
export type Problem<Id> = DuplicateId<Id> | MissingDependency<Id> | Cycle<Id>

/**
 * What `build` made of the rows under `partial`. Each row is in the `dag` or in `unplaced`.
 *
 * @category models
 */
export interface BuildResult<out A, out Id> {
  /** The rows that could be placed. */
  readonly dag: Dag<A, Id>
  /** In the order of their first rows. */
  readonly problems: Array<Problem<Id>>
  /** The others, in their order. */
  readonly unplaced: Array<A>
}

/**
 * Turns the ids that each row depends on into edges between row numbers. A row is lost, which means that it will be
 * unplaced, if it repeats an id or depends on an id that no row has.
 */
const link = <A, Id>(
  rows: ReadonlyArray<A>,
  ids: ReadonlyArray<Id>,
  { dependsOn, missing }: BuildOptions<A, Id>
): { readonly edges: Edges; readonly isLost: Uint8Array; readonly problems: Array<Problem<Id>> } => {
  const keyOf = makeRepresentative()
  const owners = new Map<unknown, number>()
  // Going backwards leaves each id with the first row that has it.
  for (let index = ids.length - 1; index >= 0; index--) owners.set(keyOf(ids[index]), index)
  const edges = { bounds: [0], targets: [] as Array<number> }
  const isLost = new Uint8Array(rows.length)
  const problems: Array<Problem<Id>> = []
  /** For each id that several rows have, all those rows, under the index of the first. */
  const duplicates = new Map<number, Array<number>>()
  const hasDuplicates = owners.size < ids.length
  ids.forEach((id, index) => {
    const owner = hasDuplicates ? owners.get(keyOf(id))! : index
    if (owner !== index) {
      isLost[index] = 1
      if (!duplicates.has(owner)) duplicates.set(owner, [owner])
      duplicates.get(owner)!.push(index)
    }
    const wanted = dependsOn(rows[index] as A) ?? []
    if (typeof wanted === "string" || !isIterable(wanted)) {
      throw new TypeError(`Dag.build: dependsOn must give a collection of ids, got a ${typeof wanted} for ${quote(id)}`)
    }
    let reported: Set<unknown> | undefined
    for (const dependency of wanted) {
      const key = keyOf(dependency)
      const target = owners.get(key)
      if (target !== undefined) edges.targets.push(target)
      else if (missing !== "ignore" && reported?.has(key) !== true) {
        reported ??= new Set()
        reported.add(key)
        isLost[index] = 1
        problems.push({ _tag: "MissingDependency", id, dependency, index })
      }
    }
    edges.bounds.push(edges.targets.length)
  })
  for (const [owner, indexes] of duplicates) problems.push({ _tag: "DuplicateId", id: ids[owner] as Id, indexes })
  return { edges, isLost, problems }
}

/**
 * Links rows by their ids in linear time. Rows keep their order, except that what a row depends on is moved in front of it.
 * Duplicate ids, missing dependencies and cycles are one `BuildError`, unless `partial` asks for what can be placed.
 *
 * @example
 * ```ts
 * const needs: Record<string, Array<string>> = { app: ["lib"], lib: [], a: ["b"], b: ["a"] }
 * const { dag, problems } = Dag.build(Object.keys(needs), { id: (name) => name, dependsOn: (name) => needs[name], partial: true })
 * assert.deepStrictEqual([...dag], ["lib", "app"])
 * assert.deepStrictEqual(problems, [{ _tag: "Cycle", ids: ["a", "b"], indexes: [2, 3] }])
 * ```
 *
 * @category constructors
 */
export const build: {
  <A, Id>(options: BuildOptions<A, Id> & { readonly partial: true }): (rows: Iterable<A>) => BuildResult<A, Id>
  <A, Id>(options: BuildOptions<A, Id>): (rows: Iterable<A>) => { readonly dag: Dag<A, Id> }
  <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id> & { readonly partial: true }): BuildResult<A, Id>
  <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id>): { readonly dag: Dag<A, Id> }
} = /* @__PURE__ */ dual(2, <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id>) =>
  wholeOrPart("Dag.build", place(rows, options), options, describeProblem)
)

/** `fromGraph` shares this. It is not public. */
export const describeProblem = (problem: Problem<unknown>): string => {
  switch (problem._tag) {
    case "DuplicateId":
      return `${showRows(problem.indexes)} have the same id, ${quote(problem.id)}`
    case "MissingDependency":
      return `row ${problem.index}, ${quote(problem.id)}, depends on ${quote(problem.dependency)}, which no row is`
    case "Cycle":
      return `the dependencies of ${showRows(problem.indexes)} go round: ${showCycle(problem.ids)}`
  }
}

const place = <A, Id>(input: Iterable<A>, options: BuildOptions<A, Id>): BuildResult<A, Id> => {
  requireFunctions("Dag.build", options, "id", "dependsOn")
  if (![undefined, "report", "ignore"].includes(options.missing)) {
    throw badArgument("Dag.build", "missing", `"report" or "ignore"`, options.missing)
  }
  const rows = Array.from(requireIterable("Dag.build", "rows", input))
  const ids = rows.map((row) => options.id(row))
  const { edges, isLost, problems } = link(rows, ids, options)
  const placed: Array<number> = []
  // A component comes after all that it depends on, so by then it is known whether one of its dependencies is lost.
  eachComponent(edges, (members, from) => {
    const row = members[from]!
    let isKnot = members.length - from > 1
    for (let edge = edges.bounds[row]!; edge < edges.bounds[row + 1]!; edge++) {
      isKnot ||= edges.targets[edge] === row
      if (isLost[edges.targets[edge]!] === 1) isLost[row] = 1
    }
    if (!isKnot) {
      if (isLost[row] === 0) placed.push(row)
      return
    }
    const knot = members.slice(from)
    for (const member of knot) isLost[member] = 1
    const indexes = cycleIn(edges, knot)
    problems.push({ _tag: "Cycle", ids: indexes.map((index) => ids[index] as Id), indexes })
  })
  const shape = new Shape(
    placed.map((row) => ids[row] as Id),
    restrict(edges, placed)
  )
  return {
    dag: make(
      shape,
      placed.map((row) => rows[row] as A)
    ),
    problems: problems.sort((a, b) => firstRowOf(a) - firstRowOf(b)),
    unplaced: rows.filter((_, row) => isLost[row] === 1)
  }
}
