import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import type { TypeLambda } from "effect/HKT"
import { type Inspectable, NodeInspectSymbol } from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import type { Covariant } from "effect/Types"
import { equals, mixHash } from "../../internal/equality.js"
import { escape, show } from "../../internal/text.js"
import { hasBrand, TypeId } from "./brand.js"
import { Cursor, noChildren, refold } from "./walk.js"

/**
 * A `Node` or the empty tree. Trees are `Equal` when their shapes and values are. `toJSON` lists the values and child
 * counts in pre-order, because `JSON.stringify` cannot nest deeply; `toNested` gives the nested form.
 *
 * @category models
 */
export type Tree<A> = Empty<A> | Node<A>

/**
 * The tree with no nodes.
 *
 * @category models
 */
export interface Empty<out A = never> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly [TypeId]: Covariant<A>
  readonly _tag: "Empty"
  /** The number of nodes. */
  readonly size: 0
}

/**
 * A value with its subtrees.
 *
 * @category models
 */
export interface Node<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly [TypeId]: Covariant<A>
  readonly _tag: "Node"
  /** The value at this node. */
  readonly value: A
  /** The subtrees, in order. */
  readonly children: ReadonlyArray<Node<A>>
  /** The number of nodes, this one included. */
  readonly size: number
}

/**
 * `Tree` as an argument to a type class.
 *
 * @category models
 */
export interface TreeTypeLambda extends TypeLambda {
  readonly type: Tree<this["Target"]>
}

/**
 * The type of the values of a tree type.
 *
 * @category models
 */
export type Value<T> = T extends Iterable<infer A> ? A : never

/**
 * A tree type with values of type `B`. It is a `Node` if `T` is.
 *
 * @category models
 */
export type With<T, B> = [T] extends [{ readonly _tag: "Node" }] ? Node<B> : Tree<B>

/** What both kinds of tree share. It is their prototype, not their base class, which would slow down construction. */
class Common {
  [Symbol.iterator](this: Tree<unknown>): Iterator<unknown> {
    return new Cursor(rootOf(this), "pre", (node) => node.value)
  }
  [Equal.symbol](this: Tree<unknown>, that: unknown): boolean {
    return isTree(that) && equalTrees(this, that, equals)
  }
  [Hash.symbol](this: Tree<unknown>): number {
    return this._tag === "Empty" ? 1 : hashOf(this)
  }
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
  toJSON(this: Tree<unknown>): unknown {
    const childCounts = Array.from(new Cursor(rootOf(this), "pre", (node) => node.children.length))
    return { _id: "Tree", values: Array.from(this), childCounts }
  }
  toString(this: Tree<unknown>): string {
    const text = lisp(this, show)
    return this.size === 1 ? `Tree(${text})` : `Tree${text}`
  }
  [NodeInspectSymbol](this: Tree<unknown>): unknown {
    return this.toString()
  }
}
Object.defineProperty(Common.prototype, TypeId, { value: TypeId })

class TreeNode<A> {
  constructor(
    readonly value: A,
    readonly children: ReadonlyArray<Node<A>>,
    readonly size: number
  ) {}
}
Object.setPrototypeOf(TreeNode.prototype, Common.prototype)
Object.defineProperty(TreeNode.prototype, "_tag", { value: "Node" })

export const emptyTree = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Common(), {
  _tag: "Empty",
  size: 0
}) as unknown as Empty

/** Takes over `children`, and trusts `size`. */
export const sizedNode = <A>(value: A, children: ReadonlyArray<Node<A>>, size: number): Node<A> =>
  new TreeNode(value, children, size) as unknown as Node<A>

export const leaf = <A>(value: A): Node<A> => sizedNode(value, noChildren, 1)

/** Takes over `children`. */
export const node = <A>(value: A, children: ReadonlyArray<Node<A>>): Node<A> => {
  let size = 1
  for (let i = 0; i < children.length; i++) size += children[i]!.size
  return size === 1 ? leaf(value) : sizedNode(value, children, size)
}

/** The node with these children, which it takes over. It is the same node if they are its own. */
export const withChildren = <A>(self: Node<A>, children: ReadonlyArray<Node<A>>): Node<A> => {
  const areItsOwn = children.length === self.children.length && children.every((child, i) => child === self.children[i])
  return areItsOwn ? self : node(self.value, children)
}

export const isTree = (u: unknown): u is Tree<unknown> => hasBrand(u)

export const rootOf = <A>(self: Tree<A>): Node<A> | undefined => (self._tag === "Node" ? self : undefined)

export const childrenOf = <A>(self: Node<A>): ReadonlyArray<Node<A>> => self.children

export const equalTrees = <A>(self: Tree<A>, that: Tree<A>, isEquivalent: (a: A, b: A) => boolean): boolean => {
  if (self._tag === "Empty" || that._tag === "Empty") return self._tag === that._tag
  const pairs = [self, that]
  while (pairs.length > 0) {
    const b = pairs.pop()!
    const a = pairs.pop()!
    if (a === b) continue
    if (a.size !== b.size || a.children.length !== b.children.length || !isEquivalent(a.value, b.value)) return false
    for (let i = a.children.length - 1; i >= 0; i--) pairs.push(a.children[i]!, b.children[i]!)
  }
  return true
}

/** Holds the hash of a node from the first time it is asked for, so hashing every subtree of a tree is linear. */
const cachedHash: unique symbol = Symbol("hash")

const hashOf = (root: Node<unknown>): number =>
  refold<Node<unknown> & { readonly [cachedHash]?: number }, number>(
    root,
    (node) => (node[cachedHash] === undefined ? node.children : noChildren),
    (node, hashes) => {
      if (node[cachedHash] !== undefined) return node[cachedHash]
      const hash = Hash.optimize(hashes.reduce(mixHash, mixHash(Hash.hash(node.value), node.size)))
      if (node.size > 1) Reflect.defineProperty(node, cachedHash, { value: hash })
      return hash
    }
  )

export const lisp = <A>(self: Tree<A>, label: (a: A) => string): string =>
  self._tag === "Empty"
    ? "()"
    : refold<Node<A>, string>(self, childrenOf, (node, parts) => {
        const text = escape(label(node.value))
        // `+` links strings where `join` would copy them again at each level.
        return parts.length === 0 ? text : parts.reduce((list, part) => list + " " + part, "(" + text) + ")"
      })
