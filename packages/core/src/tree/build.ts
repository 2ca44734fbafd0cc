import { dual } from "effect/Function"
import { badArgument, requireFunctions, requireIterable } from "../internal/arguments.js"
import { firstRowOf, type PartialOption, showCycle, showRows, wholeOrPart } from "../internal/buildError.js"
import { makeRepresentative } from "../internal/equality.js"
import { quote } from "../internal/text.js"
import { assemble, root, trace, unlinked } from "./internal/links.js"
import type { Node } from "./internal/node.js"

/**
 * How `build` links rows. Ids compare by `Equal`, so `1` and `"1"` differ.
 *
 * @category models
 */
export interface BuildOptions<in A, out Id> extends PartialOption {
  /** The id of a row. */
  readonly id: (row: A) => Id
  /** The id of its parent. `null` or `undefined` marks a root. */
  readonly parentId: (row: A) => Id | null | undefined
  /** Marks more rows as roots, such as those whose parent is `""`, `0` or a nil UUID. */
  readonly isRoot?: ((row: A) => boolean) | undefined
  /** What a row whose parent does not exist is: a problem, by default, or a root. */
  readonly orphans?: "report" | "root" | undefined
}

/**
 * Several rows have one id. The first keeps the id and the children; the others are unplaced.
 *
 * @category models
 */
export interface DuplicateId<out Id> {
  readonly _tag: "DuplicateId"
  /** The id that they share. */
  readonly id: Id
  /** Every row that has it, the first included. */
  readonly indexes: ReadonlyArray<number>
}

/**
 * A row names a parent that no row is.
 *
 * @category models
 */
export interface MissingParent<out Id> {
  readonly _tag: "MissingParent"
  /** The id of the row. */
  readonly id: Id
  /** The id that no row has. */
  readonly parentId: Id
  /** The position of the row. */
  readonly index: number
}

/**
 * Rows are their own ancestors. They are listed from the earliest, each followed by its parent.
 *
 * @category models
 */
export interface Cycle<out Id> {
  readonly _tag: "Cycle"
  /** The ids around the cycle. */
  readonly ids: ReadonlyArray<Id>
  /** The positions of those rows. */
  readonly indexes: ReadonlyArray<number>
}

/**
 * A reason why rows could not be placed. The rows below such a row are unplaced, but are no problem themselves.
 *
 * @category models
 */
export type Problem<Id> = DuplicateId<Id> | MissingParent<Id> | Cycle<Id>

/**
 * What `build` made of the rows under `partial`. Each row is in one of the `roots` or in `unplaced`.
 *
 * @category models
 */
export interface BuildResult<out A, out Id> {
  /** The trees, in the order of their root rows. */
  readonly roots: Array<Node<A>>
  /** In the order of their first rows. */
  readonly problems: Array<Problem<Id>>
  /** The rows that no root leads to, in their order. */
  readonly unplaced: Array<A>
}

/**
 * Links rows into trees by their ids, in linear time. Rows come in any order, and siblings keep theirs. A duplicate id, a
 * missing parent or a cycle is a `BuildError`, unless `partial` asks for what can be placed.
 *
 * @example
 * ```ts
 * const rows = [{ id: 2, parent: 1 }, { id: 1, parent: null }, { id: 3, parent: 9 }]
 * const { problems, roots, unplaced } = Tree.build(rows, { id: (r) => r.id, parentId: (r) => r.parent, partial: true })
 * assert.deepStrictEqual(roots.map(Tree.toLispString((r) => String(r.id))), ["(1 2)"])
 * assert.deepStrictEqual(problems, [{ _tag: "MissingParent", id: 3, parentId: 9, index: 2 }])
 * assert.deepStrictEqual(unplaced, [{ id: 3, parent: 9 }])
 * ```
 *
 * @category constructors
 */
export const build: {
  <A, Id>(options: BuildOptions<A, Id> & { readonly partial: true }): (rows: Iterable<A>) => BuildResult<A, Id>
  <A, Id>(options: BuildOptions<A, Id>): (rows: Iterable<A>) => { readonly roots: Array<Node<A>> }
  <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id> & { readonly partial: true }): BuildResult<A, Id>
  <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id>): { readonly roots: Array<Node<A>> }
} = /* @__PURE__ */ dual(2, <A, Id>(rows: Iterable<A>, options: BuildOptions<A, Id>) =>
  buildFor("Tree.build", rows, options)
)

const describe = (problem: Problem<unknown>): string => {
  switch (problem._tag) {
    case "DuplicateId":
      return `${showRows(problem.indexes)} have the same id, ${quote(problem.id)}`
    case "MissingParent":
      return `row ${problem.index}, ${quote(problem.id)}, has the parent ${quote(problem.parentId)}, which no row is`
    case "Cycle":
      return `the parents of ${showRows(problem.indexes)} go round: ${showCycle(problem.ids)}`
  }
}

/** `Forest` shares this. It is not public. */
export const buildFor = <A, Id>(
  caller: string,
  input: Iterable<A>,
  options: BuildOptions<A, Id>
): { readonly roots: Array<Node<A>> } => wholeOrPart(caller, place(caller, input, options), options, describe)

const place = <A, Id>(caller: string, input: Iterable<A>, options: BuildOptions<A, Id>): BuildResult<A, Id> => {
  requireFunctions(caller, options, "id", "parentId")
  if (![undefined, "report", "root"].includes(options.orphans)) {
    throw badArgument(caller, "orphans", `"report" or "root"`, options.orphans)
  }
  const rows = Array.from(requireIterable(caller, "rows", input))
  const ids = rows.map((row) => options.id(row))
  const { parents, problems } = link(rows, ids, options)
  const nodes = assemble(rows, parents)
  const roots = nodes.filter((_, index) => parents[index] === root) as Array<Node<A>>
  if (roots.reduce((placed, tree) => placed + tree.size, 0) === rows.length) return { roots, problems, unplaced: [] }

  const { cycles, isPlaced } = trace(parents)
  for (const indexes of cycles) problems.push({ _tag: "Cycle", ids: indexes.map((i) => ids[i] as Id), indexes })
  problems.sort((a, b) => firstRowOf(a) - firstRowOf(b))
  return { roots, problems, unplaced: rows.filter((_, index) => !isPlaced(index)) }
}

/** Finds the parent row of each row, and the problems that show in doing so. */
const link = <A, Id>(
  rows: ReadonlyArray<A>,
  ids: ReadonlyArray<Id>,
  { isRoot, orphans, parentId }: BuildOptions<A, Id>
): { readonly parents: Int32Array; readonly problems: Array<Problem<Id>> } => {
  const parents = new Int32Array(rows.length)
  const problems: Array<Problem<Id>> = []
  const keyOf = makeRepresentative()
  // Filled from the end, so the first row keeps a shared id and a row costs one lookup fewer.
  const owners = new Map<unknown, number>()
  for (let index = ids.length - 1; index >= 0; index--) owners.set(keyOf(ids[index]), index)
  const sharers = new Map<number, Array<number>>()
  for (let index = 0; owners.size < ids.length && index < ids.length; index++) {
    const owner = owners.get(keyOf(ids[index]))!
    if (owner === index) continue
    parents[index] = unlinked
    if (!sharers.has(owner)) sharers.set(owner, [owner])
    sharers.get(owner)!.push(index)
  }
  for (const [owner, indexes] of sharers) problems.push({ _tag: "DuplicateId", id: ids[owner] as Id, indexes })
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as A
    const wanted = parentId(row)
    let parent = root
    if (wanted !== null && wanted !== undefined && isRoot?.(row) !== true) {
      parent = owners.get(keyOf(wanted)) ?? (orphans === "root" ? root : unlinked)
      if (parent === unlinked) problems.push({ _tag: "MissingParent", id: ids[index] as Id, parentId: wanted, index })
    }
    if (parents[index] !== unlinked) parents[index] = parent
  }
  return { parents, problems }
}
