import { make, type Node } from "../../Tree.js"
import type { Change } from "../diff.js"
import type { Editable } from "./editable.js"
import { Siblings } from "./siblings.js"
import { type Entry, type Snapshot, top } from "./snapshot.js"

/** A node that an edit has touched. */
interface Touched<A> {
  value: A
  parent: number
  /** Whether it was added, so that any children which its id has in the snapshot are not its own. */
  readonly isNew: boolean
}

const areSame = (self: ReadonlyArray<unknown>, that: ReadonlyArray<unknown>): boolean =>
  self.length === that.length && self.every((element, i) => element === that[i])

/** The edits of one call to an editor. It reads only the nodes that they touch, and records what it does. */
export class SparseDraft<A, Id> implements Editable<A, Id> {
  readonly top = top
  readonly changes: Array<Change<A, Id>> = []
  /** For each of the changes, the one that takes it back. */
  readonly inverses: Array<Change<A, Id>> = []
  /** `null` stands for a node that has been removed. */
  private readonly touched = new Map<number, Touched<A> | null>()
  private readonly lists = new Map<number, Siblings>()
  private readonly homes: Array<Array<number> | undefined> = []

  constructor(
    private readonly caller: string,
    private readonly before: Snapshot<A, Id>
  ) {}

  find(id: Id): number {
    const node = this.before.numberOf(id)
    const found = this.touched.has(node) ? this.touched.get(node) : this.before.entryAt(node)
    return found ? node : -1
  }

  parentOf(node: number): number {
    return (this.touched.get(node) ?? this.before.entryAt(node)!).parent
  }

  childrenOf(node: number): Array<number> {
    return this.lists.get(node)?.toArray() ?? (this.touched.get(node)?.isNew ? [] : this.before.childrenAt(node))
  }

  childCount(node: number): number {
    return this.listOf(node).length
  }

  contains(node: number, other: number): boolean {
    let above = other
    while (above !== node && above !== top) above = this.parentOf(above)
    return above === node
  }

  add(id: Id, value: A, parent: number, position: number): void {
    const node = this.before.numberFor(id)
    this.touched.set(node, { value, parent, isNew: true })
    this.listOf(parent).insert(node, position)
    this.record({ _tag: "Added", id, parentId: this.parentId(parent), value, position }, { _tag: "Removed", id, value })
  }

  change(node: number, value: A): void {
    const touched = this.touch(node)
    const previous = touched.value
    if (Object.is(previous, value)) return
    touched.value = value
    const id = this.before.idAt(node)
    this.record({ _tag: "Changed", id, value, previous }, { _tag: "Changed", id, value: previous, previous: value })
  }

  move(node: number, parent: number, position: number): void {
    const touched = this.touch(node)
    const previousPosition = this.listOf(touched.parent).indexOf(node)
    if (touched.parent === parent && previousPosition === position) return
    const id = this.before.idAt(node)
    const parentId = this.parentId(parent)
    const previousParentId = this.parentId(touched.parent)
    this.listOf(touched.parent).remove(node)
    this.listOf(parent).insert(node, position)
    touched.parent = parent
    this.record(
      { _tag: "Moved", id, parentId, previousParentId, position },
      { _tag: "Moved", id, parentId: previousParentId, previousParentId: parentId, position: previousPosition }
    )
  }

  /** Each node goes after its children, and the last child goes first, so each is still at the position that it had. */
  remove(root: number): void {
    const siblings = this.listOf(this.parentOf(root))
    const subtree = this.inPreOrder(root, siblings.indexOf(root))
    siblings.remove(root)
    for (const { node, position } of subtree.reverse()) {
      const { parent, value } = this.touch(node)
      const id = this.before.idAt(node)
      this.record(
        { _tag: "Removed", id, value },
        { _tag: "Added", id, parentId: this.parentId(parent), value, position }
      )
      this.touched.set(node, null)
      this.lists.delete(node)
    }
  }

  /** Makes anew only the nodes that differ, and those above them. If none does, it gives the snapshot that it began with. */
  finish(): Snapshot<A, Id> {
    const staleChildren = this.staleChildren()
    const stale = [top]
    for (const node of stale) {
      for (const child of staleChildren.get(node) ?? []) stale.push(child)
    }
    const made = new Map<number, Node<A>>()
    const entries: Array<readonly [number, Entry<A> | null]> = []
    for (const [node, touched] of this.touched) {
      if (touched === null) entries.push([node, null])
    }
    const subtreesOf = (parent: number): Array<Node<A>> => {
      const place = (child: number, position: number): Node<A> => {
        const node = made.get(child)
        if (node === undefined) return this.before.entryAt(child)!.node
        entries.push([child, { node, parent, position }])
        return node
      }
      if (this.lists.has(parent) || this.touched.get(parent)?.isNew) return this.childrenOf(parent).map(place)
      const subtrees = this.before.subtreesAt(parent).slice()
      for (const child of staleChildren.get(parent) ?? []) {
        const position = this.before.positionOf(this.before.entryAt(child)!)
        subtrees[position] = place(child, position)
      }
      return subtrees
    }
    for (const node of stale.slice(1).reverse()) made.set(node, this.remake(node, subtreesOf(node)))
    const roots = subtreesOf(top)
    return areSame(roots, this.before.roots) ? this.before : this.before.with(roots, entries)
  }

  /** For each node, those of its children that were touched or are above one that was. */
  private staleChildren(): Map<number, Array<number>> {
    const byParent = new Map<number, Array<number>>()
    const seen = new Set([top])
    for (const start of [...this.touched.keys(), ...this.lists.keys()]) {
      if (this.touched.get(start) === null) continue
      for (let node = start; !seen.has(node); node = this.parentOf(node)) {
        seen.add(node)
        const parent = this.parentOf(node)
        if (!byParent.has(parent)) byParent.set(parent, [])
        byParent.get(parent)!.push(node)
      }
    }
    return byParent
  }

  private remake(node: number, children: Array<Node<A>>): Node<A> {
    const old = this.before.entryAt(node)?.node
    const { value } = this.touched.get(node) ?? old!
    return old !== undefined && Object.is(old.value, value) && areSame(old.children, children)
      ? old
      : make(value, children)
  }

  private inPreOrder(root: number, position: number): Array<{ readonly node: number; readonly position: number }> {
    const all = []
    const pending = [{ node: root, position }]
    while (pending.length > 0) {
      const next = pending.pop()!
      all.push(next)
      const children = this.childrenOf(next.node).map((node, position) => ({ node, position }))
      for (const child of children.reverse()) pending.push(child)
    }
    return all
  }

  private touch(node: number): Touched<A> {
    if (!this.touched.has(node)) {
      const entry = this.before.entryAt(node)!
      this.touched.set(node, { value: entry.node.value, parent: entry.parent, isNew: false })
    }
    return this.touched.get(node)!
  }

  private listOf(node: number): Siblings {
    if (!this.lists.has(node)) this.lists.set(node, new Siblings(this.childrenOf(node), this.homes))
    return this.lists.get(node)!
  }

  private parentId(parent: number): Id | null {
    if (parent === top) return null
    const id = this.before.idAt(parent)
    if (id !== null) return id
    throw new RangeError(
      `${this.caller}: a node with the id null has children, but the parentId null stands for a root`
    )
  }

  private record(change: Change<A, Id>, inverse: Change<A, Id>): void {
    this.changes.push(change)
    this.inverses.push(inverse)
  }
}
