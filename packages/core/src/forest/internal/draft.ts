import { intern, lookup } from "../../internal/equality.js"
import { make, type Node } from "../../Tree.js"
import { Ancestry } from "./ancestry.js"
import type { Editable } from "./editable.js"
import { Siblings } from "./siblings.js"
import { childrenAt, type Table } from "./table.js"

/** A forest that is being edited. Nodes keep their numbers, `top` stands above the roots, and new nodes follow it. */
export class Draft<A, Id> implements Editable<A, Id> {
  readonly top: number
  private count: number
  private readonly parents: Int32Array
  /** By the number of an id: its node, or -1 if that was removed. */
  private readonly owners: Array<number>
  private readonly idNumbers: Int32Array
  /** Only of the nodes that were touched. */
  private readonly values = new Map<number, A>()
  private readonly lists = new Map<number, Siblings>()
  private readonly homes: Array<Array<number> | undefined>
  private ancestry: Ancestry | undefined = undefined

  constructor(
    private readonly table: Table<A, Id>,
    room: number
  ) {
    const top = table.nodes.length
    this.top = top
    this.count = top + 1
    this.parents = new Int32Array(top + 1 + room).map((_, node) =>
      node >= top ? -1 : table.parents[node]! < 0 ? top : table.parents[node]!
    )
    this.owners = table.nodes.map((_, node) => node)
    this.idNumbers = this.parents.map((_, node) => node)
    this.homes = new Array<Array<number> | undefined>(this.parents.length)
  }

  find(id: Id): number {
    return this.owners[lookup(this.table.ids, id)] ?? -1
  }

  parentOf(node: number): number {
    return this.parents[node]!
  }

  childrenOf(node: number): Array<number> {
    return (
      this.lists.get(node)?.toArray() ?? (node > this.top ? [] : childrenAt(this.table, node === this.top ? -1 : node))
    )
  }

  childCount(node: number): number {
    return this.listOf(node).length
  }

  contains(node: number, other: number): boolean {
    if (this.ancestry === undefined) this.ancestry = new Ancestry(this.parents)
    return this.ancestry.contains(node, other)
  }

  add(id: Id, value: A, parent: number, position: number): void {
    const node = this.count++
    const idNumber = intern(this.table.ids, id)
    this.idNumbers[node] = idNumber
    this.owners[idNumber] = node
    this.values.set(node, value)
    this.move(node, parent, position)
  }

  change(node: number, value: A): void {
    this.values.set(node, value)
  }

  move(node: number, parent: number, position: number): void {
    this.detach(node)
    this.listOf(parent).insert(node, position)
    this.parents[node] = parent
    this.ancestry?.move(node, parent)
  }

  remove(node: number): void {
    this.detach(node)
    for (const pending = [node]; pending.length > 0;) {
      const gone = pending.pop()!
      this.owners[this.idNumbers[gone]!] = -1
      for (const child of this.childrenOf(gone)) pending.push(child)
    }
  }

  /** Makes anew only the nodes that were touched, and those above them. */
  toRoots(): Array<Node<A>> {
    const isStale = new Uint8Array(this.count)
    for (const touched of [...this.values.keys(), ...this.lists.keys()]) {
      for (let node = touched; node >= 0 && isStale[node] === 0; node = this.parents[node]!) isStale[node] = 1
    }
    const stale = [this.top]
    const children: Array<Array<number>> = []
    for (const node of stale) {
      children.push(this.childrenOf(node))
      for (const child of children.at(-1)!) if (isStale[child] === 1) stale.push(child)
    }
    const nodes = this.table.nodes.concat(new Array<Node<A>>(this.count - this.top))
    const below = (index: number): Array<Node<A>> => children[index]!.map((child) => nodes[child]!)
    for (let index = stale.length - 1; index > 0; index--) {
      const node = stale[index]!
      nodes[node] = make(this.values.has(node) ? (this.values.get(node) as A) : nodes[node]!.value, below(index))
    }
    return below(0)
  }

  /** Takes a node out of its parent's children. A new one has no parent yet. */
  private detach(node: number): void {
    if (this.parents[node]! >= 0) this.listOf(this.parents[node]!).remove(node)
    this.parents[node] = -1
  }

  private listOf(node: number): Siblings {
    if (!this.lists.has(node)) this.lists.set(node, new Siblings(this.childrenOf(node), this.homes))
    return this.lists.get(node)!
  }
}
