import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { requireFunctions, requireIterable } from "../internal/arguments.js"
import type { Index } from "./byId.js"
import type { Change } from "./diff.js"
import { drag, requireDrag } from "./internal/drag.js"
import { applyAll } from "./internal/edits.js"
import { refuseDraft } from "./internal/immer.js"
import { removeAll, requireIds } from "./internal/selection.js"
import { type Entry, Snapshot } from "./internal/snapshot.js"
import { SparseDraft } from "./internal/sparseDraft.js"
import { tabulate } from "./internal/table.js"
import type { Forest } from "./model.js"
import type { Destination } from "./moveAll.js"
import type { Edit, PatchOptions, PatchProblem } from "./patch.js"

/**
 * A forest with an index that its edits keep up to date. It is immutable: an older editor stays valid, and can be edited
 * again. An edit costs the children of the nodes above it and the size of what it removes, never the size of the forest.
 * Stores treat it as one piece. Its members need no `this`, so they can be destructured.
 *
 * @category models
 */
export interface Editor<in out A, in out Id> extends Index<A, Id> {
  /** The forest. Every subtree that an edit has not touched is the same object as before. */
  readonly roots: Forest<A>
  /** Applies changes by id, as `Forest.patch` does. */
  readonly patch: (edits: Iterable<Edit<A, Id>>) => EditorResult<A, Id>
  /** Drops some nodes at one place, as `Forest.moveAll` does. */
  readonly moveAll: (ids: Iterable<Id>, to: Destination<Id>) => EditorResult<A, Id>
  /**
   * Removes some nodes with their subtrees. The ids may come in any order, twice, or below one another. An unknown one is a
   * problem with its index.
   */
  readonly removeAll: (ids: Iterable<Id>) => EditorResult<A, Id>
}

/**
 * What an editor made of some edits. If there is a problem, or nothing changes, `editor` is the same one, and `changes` and
 * `undo` are empty.
 *
 * @category models
 */
export interface EditorResult<in out A, in out Id> {
  /** The editor after the edits. */
  readonly editor: Editor<A, Id>
  /** What was done, in an order that a foreign key allows. A drag names the dragged nodes, and a removal its subtree. */
  readonly changes: Array<Change<A, Id>>
  /** The changes that lead from the new editor back to the old one. */
  readonly undo: Array<Change<A, Id>>
  /** Those that `Forest.patch` or `Forest.moveAll` would give. */
  readonly problems: Array<PatchProblem<Id>>
}

const toIndex = <A, Id>(snapshot: Snapshot<A, Id>): Index<A, Id> => {
  const at =
    <B>(f: (entry: Entry<A>) => B) =>
    (id: Id): Option.Option<B> => {
      const entry = snapshot.entryAt(snapshot.numberOf(id))
      return entry === undefined ? Option.none() : Option.some(f(entry))
    }
  const downTo = <B>(last: Entry<A> | undefined, f: (entry: Entry<A>) => B): Array<B> => {
    const line: Array<B> = []
    for (let entry = last; entry !== undefined; entry = snapshot.entryAt(entry.parent)) line.push(f(entry))
    return line.reverse()
  }
  return {
    get: at(({ node }) => node),
    path: at((entry) => downTo(entry, (step) => snapshot.positionOf(step))),
    ancestors: at(({ parent }) => downTo(snapshot.entryAt(parent), ({ node }) => node))
  }
}

/**
 * Stores take plain data apart: Pinia merges it into the old value, and Immer makes a draft of it. Pinia and Vue know what is
 * not plain by its tag, and Immer and Redux by its prototype.
 */
const editorPrototype = { [Symbol.toStringTag]: "Forest.Editor" }

/** It is frozen, so that Redux's check for mutations does not walk the whole forest at each action. */
const asOnePiece = <Members extends object>(members: Members): Members =>
  Object.freeze(Object.assign(Object.create(editorPrototype) as object, members))

/** The snapshot is in no field, so a store that freezes or walks its state meets only the roots. */
const toEditor = <A, Id>(snapshot: Snapshot<A, Id>, idOf: (value: A) => Id): Editor<A, Id> => {
  const conclude = (draft: SparseDraft<A, Id>, problems: Array<PatchProblem<Id>>): EditorResult<A, Id> => {
    const after = problems.length > 0 ? snapshot : draft.finish()
    if (after === snapshot) return { editor: self, changes: [], undo: [], problems }
    return { editor: toEditor(after, idOf), changes: draft.changes, undo: draft.inverses.reverse(), problems }
  }
  const self: Editor<A, Id> = asOnePiece<Editor<A, Id>>({
    roots: snapshot.roots,
    ...toIndex(snapshot),
    patch: (input) => {
      const caller = "Forest.Editor.patch"
      const edits = Array.from(requireIterable(caller, "edits", input))
      const draft = new SparseDraft(caller, snapshot)
      return conclude(draft, applyAll(caller, draft, edits, idOf))
    },
    moveAll: (input, to) => {
      const caller = "Forest.Editor.moveAll"
      const ids = requireDrag(caller, input, to)
      const draft = new SparseDraft(caller, snapshot)
      return conclude(draft, drag(draft, ids, to))
    },
    removeAll: (input) => {
      const caller = "Forest.Editor.removeAll"
      const ids = requireIds(caller, input)
      const draft = new SparseDraft(caller, snapshot)
      return conclude(draft, removeAll(draft, ids))
    }
  })
  return self
}

/**
 * Reads a forest once, and gives an editor for the store of a user interface. All the editors that come from it share that
 * reading, so a history of them takes memory only for its edits. A value counts as changed unless it is the very same.
 *
 * @example
 * ```ts
 * const first = Forest.editor([Tree.make("a", [Tree.of("b")]), Tree.of("c")], { id: (name) => name })
 * const { changes, editor, undo } = first.moveAll(["c"], { before: "b" })
 * assert.deepStrictEqual(editor.roots.map(Tree.toLispString()), ["(a c b)"])
 * assert.deepStrictEqual(changes, [{ _tag: "Moved", id: "c", parentId: "a", previousParentId: null, position: 0 }])
 * assert.deepStrictEqual(editor.patch(undo).editor.roots.map(Tree.toLispString()), ["(a b)", "c"])
 * ```
 *
 * @category editing
 */
export const editor: {
  <A, Id>(options: PatchOptions<A, Id>): (self: Forest<A>) => Editor<A, Id>
  <A, Id>(self: Forest<A>, options: PatchOptions<A, Id>): Editor<A, Id>
} = /* @__PURE__ */ dual(2, <A, Id>(self: Forest<A>, options: PatchOptions<A, Id>): Editor<A, Id> => {
  requireFunctions("Forest.editor", options, "id")
  const { id } = options
  const table = tabulate("Forest.editor", "the forest", self, id)
  refuseDraft("Forest.editor", "the forest", self)
  for (const { value } of table.nodes) refuseDraft("Forest.editor", "the forest", value)
  return toEditor(Snapshot.of(self, table, id), id)
})
