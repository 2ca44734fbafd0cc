import { intern, lookup } from "../../internal/equality.js"
import type { Node } from "../../Tree.js"
import * as IntMap from "./intMap.js"
import { positionsIn, type Table } from "./table.js"

/** Where a node is. Edits beside it may have moved it since, so its position only says where to start looking. */
export interface Entry<A> {
  readonly node: Node<A>
  readonly parent: number
  readonly position: number
}

/** What all the versions of one editor share. New ids are added to the table's, which no older version can notice. */
interface Origin<A, Id> {
  readonly table: Table<A, Id>
  readonly positions: Int32Array
  readonly idOf: (value: A) => Id
}

/** The number above the roots. That of a node is one more than that of its id. */
export const top = 0

/** One version of a forest with its index, which is that of the first version and the entries that differ from it. */
export class Snapshot<A, Id> {
  private constructor(
    readonly roots: ReadonlyArray<Node<A>>,
    private readonly origin: Origin<A, Id>,
    /** `null` stands for a node that has been removed. */
    private readonly edited: IntMap.IntMap<Entry<A> | null>
  ) {}

  static of<A, Id>(roots: ReadonlyArray<Node<A>>, table: Table<A, Id>, idOf: (value: A) => Id): Snapshot<A, Id> {
    return new Snapshot(roots, { table, positions: positionsIn(table), idOf }, [])
  }

  with(roots: ReadonlyArray<Node<A>>, entries: Iterable<readonly [number, Entry<A> | null]>): Snapshot<A, Id> {
    return new Snapshot(roots, this.origin, IntMap.setAll(this.edited, entries))
  }

  /** The number of an id, whether or not this version has such a node. It is `top` for one that none has had. */
  numberOf(id: Id): number {
    return lookup(this.origin.table.ids, id) + 1
  }

  numberFor(newId: Id): number {
    return intern(this.origin.table.ids, newId) + 1
  }

  idAt(node: number): Id {
    return this.origin.table.ids.keys[node - 1] as Id
  }

  entryAt(node: number): Entry<A> | undefined {
    const entry = IntMap.get(this.edited, node)
    if (entry !== undefined) return entry ?? undefined
    const { positions, table } = this.origin
    const original = table.nodes[node - 1]
    return original && { node: original, parent: table.parents[node - 1]! + 1, position: positions[node - 1]! }
  }

  subtreesAt(node: number): ReadonlyArray<Node<A>> {
    return node === top ? this.roots : this.entryAt(node)!.node.children
  }

  childrenAt(node: number): Array<number> {
    return this.subtreesAt(node).map(({ value }) => this.numberOf(this.origin.idOf(value)))
  }

  /** It looks outwards from where the node last was. */
  positionOf({ node, parent, position }: Entry<A>): number {
    const siblings = this.subtreesAt(parent)
    for (let distance = 0; distance <= Math.max(position, siblings.length); distance++) {
      if (siblings[position + distance] === node) return position + distance
      if (siblings[position - distance] === node) return position - distance
    }
    throw new TypeError("Forest.editor: the forest has been changed in place")
  }
}
