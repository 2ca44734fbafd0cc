import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import type { TypeLambda } from "effect/HKT"
import { type Inspectable, NodeInspectSymbol } from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import { hasProperty } from "effect/Predicate"
import type { Covariant } from "effect/Types"
import { equals, indexAll, type KeyIndex, lookup, mixHash } from "../../internal/equality.js"
import { escape, quote, show } from "../../internal/text.js"
import { type Edges, mapTargets, reverse } from "./edges.js"
import type { LeftOuts } from "./leftOut.js"

const TypeId: unique symbol = /* @__PURE__ */ Symbol.for("@traversa/core/Dag")

/**
 * Values of type `A` under ids of type `Id`, with the dependencies among them. Ids compare by `Equal`. Two are `Equal`
 * when they have the same nodes and dependencies in the same order.
 *
 * @category models
 */
export interface Dag<out A, out Id> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly [TypeId]: { readonly _A: Covariant<A>; readonly _Id: Covariant<Id> }
}

/**
 * `Dag` as an argument to a type class.
 *
 * @category models
 */
export interface DagTypeLambda extends TypeLambda {
  readonly type: Dag<this["Target"], this["Out1"]>
}

/**
 * The ids and edges of a `Dag`, which `map` shares between the old one and the new. Nodes are numbered so that each
 * comes after its dependencies.
 */
export class Shape<Id> {
  // These are made on first use. They are truly private, so that reading a `Dag` changes nothing that a deep comparison sees.
  #index: KeyIndex<Id> | undefined = undefined
  #reversed: Edges | undefined = undefined
  #scratch: Int32Array | undefined = undefined

  constructor(
    readonly ids: ReadonlyArray<Id>,
    readonly dependencies: Edges,
    readonly leftOut?: LeftOuts<Id>
  ) {}

  /** A zero for each node, for a walk that reaches few of them. The walk has to leave it as it has found it. */
  get scratch(): Int32Array {
    if (this.#scratch === undefined) this.#scratch = new Int32Array(this.ids.length)
    return this.#scratch
  }

  get dependents(): Edges {
    if (this.#reversed === undefined) this.#reversed = reverse(this.dependencies)
    return this.#reversed
  }

  /** The number of a node, or -1. */
  find(id: unknown): number {
    if (this.#index === undefined) this.#index = indexAll(this.ids)
    return lookup(this.#index, id)
  }

  require(caller: string, id: unknown): number {
    const node = this.find(id)
    if (node < 0) throw new RangeError(`${caller}: no node has the id ${quote(id)}`)
    return node
  }
}

export interface Parts<A, Id> {
  readonly shape: Shape<Id>
  readonly values: ReadonlyArray<A>
}

const sameElements = (self: ArrayLike<unknown>, that: ArrayLike<unknown>): boolean =>
  self.length === that.length && Array.from(self).every((element, i) => equals(element, that[i]))

const listsOf = ({
  shape: { dependencies, ids, leftOut },
  values
}: Parts<unknown, unknown>): Array<ArrayLike<unknown>> => [
  ids,
  values,
  dependencies.bounds,
  dependencies.targets,
  Array.from(leftOut ?? []).flatMap(([node, gaps]) => gaps.flatMap(({ id, position }) => [node, position, id]))
]

class Impl<A, Id> implements Parts<A, Id> {
  constructor(
    readonly shape: Shape<Id>,
    readonly values: ReadonlyArray<A>
  ) {}

  get [TypeId](): symbol {
    return TypeId
  }
  [Symbol.iterator](): Iterator<A> {
    return this.values[Symbol.iterator]()
  }
  [Equal.symbol](that: unknown): boolean {
    const theirs = isDag(that) ? listsOf(partsOf("Equal.equals", that)) : undefined
    return theirs !== undefined && listsOf(this).every((list, i) => sameElements(list, theirs[i]!))
  }
  [Hash.symbol](): number {
    return Hash.optimize(this.shape.ids.reduce((hash: number, id) => mixHash(hash, Hash.hash(id)), 1))
  }
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
  toJSON(): unknown {
    const { dependencies, ids } = this.shape
    const nodes = ids.map((id, node) => ({
      id,
      value: this.values[node],
      dependsOn: mapTargets(dependencies, node, (other) => ids[other])
    }))
    return { _id: "Dag", nodes }
  }
  toString(): string {
    return `Dag(${this.shape.ids.map((id) => escape(show(id))).join(", ")})`
  }
  /** The edges are two levels further down than Node prints by default. It passes its own function to print with. */
  [NodeInspectSymbol](
    depth?: number | null,
    options?: object,
    inspect?: (value: unknown, options: object) => string
  ): unknown {
    if (inspect === undefined || typeof depth !== "number") return this.toJSON()
    return inspect(this.toJSON(), { ...options, depth: depth + 2 })
  }
}

export const make = <A, Id>(shape: Shape<Id>, values: ReadonlyArray<A>): Dag<A, Id> =>
  new Impl(shape, values) as unknown as Dag<A, Id>

export const isDag = (u: unknown): u is Dag<unknown, unknown> => hasProperty(u, TypeId)

export const partsOf = <A, Id>(caller: string, self: Dag<A, Id>): Parts<A, Id> => {
  if (hasProperty(self as unknown, TypeId)) return self as unknown as Parts<A, Id>
  throw new TypeError(
    `${caller}: expected a Dag, got ${hasProperty(self, "dag") ? "the result of Dag.build; pass its dag" : typeof self}`
  )
}
