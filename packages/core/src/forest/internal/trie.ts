import { makeRepresentative } from "../../internal/equality.js"

const none = -1

/**
 * Numbers the distinct paths that it is given, in order of arrival. Listings are mostly sorted, and comparing is quicker
 * than hashing, so the children of a node get a `Map` only once their names have come out of order.
 */
export class Trie<Name> {
  readonly names: Array<Name> = []
  /** -1 for a root. */
  readonly parents: Array<number> = []
  private readonly olderSiblings: Array<number> = []
  /** These two have the roots at 0, and so the children of a node at its number plus one. */
  private readonly youngest: Array<number> = [none]
  private readonly byName: Array<Map<unknown, number> | undefined> = [undefined]
  private readonly representative = makeRepresentative()

  /** The number of the node at a path, or -1 for the empty path. It makes the nodes that are missing. */
  nodeAt(path: ReadonlyArray<Name>): number {
    let node = none
    for (let depth = 0; depth < path.length; depth++) {
      const name = path[depth] as Name
      node = this.find(node, name) ?? this.add(node, name)
    }
    return node
  }

  private find(parent: number, name: Name): number | undefined {
    const youngest = this.youngest[parent + 1]!
    if (youngest === none) return undefined
    const last = this.names[youngest]
    if (name === last) return youngest
    const siblings = this.byName[parent + 1]
    if (siblings === undefined && typeof name === "string" && typeof last === "string" && name > last) return undefined
    return (siblings ?? this.index(parent)).get(this.representative(name))
  }

  private index(parent: number): Map<unknown, number> {
    const siblings = new Map<unknown, number>()
    for (let node = this.youngest[parent + 1]!; node !== none; node = this.olderSiblings[node]!) {
      siblings.set(this.representative(this.names[node]), node)
    }
    this.byName[parent + 1] = siblings
    return siblings
  }

  private add(parent: number, name: Name): number {
    const node = this.names.push(name) - 1
    this.parents.push(parent)
    this.olderSiblings.push(this.youngest[parent + 1]!)
    this.youngest[parent + 1] = node
    this.byName[parent + 1]?.set(this.representative(name), node)
    this.youngest.push(none)
    this.byName.push(undefined)
    return node
  }
}
