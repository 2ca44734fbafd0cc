/**
 * A forest while it is being edited, by the numbers of its nodes. `Draft` is one for a forest that is read anyway, and
 * `SparseDraft` for an editor, which reads only what it touches.
 */
export interface Editable<A, Id> {
  /** The number that stands above the roots. */
  readonly top: number
  /** The number of a node, or -1. */
  find(id: Id): number
  parentOf(node: number): number
  childrenOf(node: number): ReadonlyArray<number>
  childCount(node: number): number
  /** Whether `node` is `other`, or above it. */
  contains(node: number, other: number): boolean
  add(id: Id, value: A, parent: number, position: number): void
  change(node: number, value: A): void
  /** The position is the one that the node has once it is among its new siblings. */
  move(node: number, parent: number, position: number): void
  /** The node takes its subtree along. */
  remove(node: number): void
}
