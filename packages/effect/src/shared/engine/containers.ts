/**
 * One entry for each container. To add one, write its entry, recognise it in `open`, and extend `containerTypes.ts`.
 */

import * as Forest from "@traversa/core/Forest"
import type { FromArray as FromArrayId, LazyList } from "@traversa/core/LazyList"
import * as Tree from "@traversa/core/Tree"
import * as Chunk from "effect/Chunk"
import { identity } from "effect/Function"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import { chunkOf, ownRefill } from "#seam/containers"
import * as Result from "#seam/result"
import { isLazyList, keyed, type Opened, sequential } from "./container.js"
import { getterOf, opaqueName } from "./opaque.js"
import { type AnyRecord, isLiteral, keysOf, setField } from "./record.js"
import { isVia, ViaId } from "./via.js"

const FromArray: typeof FromArrayId = Symbol.for("@traversa/core/LazyList/fromArray") as never

export const array = (self: Iterable<unknown>): Opened => sequential(self, identity)

export const option = (self: Option.Option<unknown>): Opened => sequential(Option.toArray(self), Option.fromIterable)

export const result = (self: Result.Result<unknown, unknown>): Opened =>
  self._tag === Result.successTag
    ? { elements: [Result.valueOf(self)], refill: (values) => Result.succeed(values[0]) }
    : { elements: [], refill: () => self }

export const tree = (self: Tree.Tree<unknown>): Opened => ({
  elements: self,
  refill: (values) => Tree.map(self, (_, index) => values[index])
})

export const forest = (self: Forest.Forest<unknown>): Opened => ({
  elements: Array.from(Forest.values(self)),
  refill: (values) => Forest.map(self, (_, index) => values[index])
})

/** A list brings the function that makes another. `LazyList.fromIterable` would put 5 kB into every bundle. */
export const lazyList = (self: LazyList<unknown>): Opened => sequential(self, self[FromArray])

export const chunk = (self: Chunk.Chunk<unknown>): Opened => sequential(Chunk.toReadonlyArray(self), chunkOf)

const toRecord = (values: ReadonlyArray<unknown>, keys: ReadonlyArray<PropertyKey>): unknown => {
  const filled: AnyRecord = {}
  for (let i = 0; i < keys.length; i++) setField(filled, keys[i]!, values[i])
  return filled
}

export const record = (self: Readonly<AnyRecord>): Opened => {
  const keys = keysOf(self)
  const values = new Array<unknown>(keys.length)
  for (let i = 0; i < keys.length; i++) values[i] = self[keys[i]!]
  return keyed(keys, values, toRecord)
}

const toMap = (values: ReadonlyArray<unknown>, keys: ReadonlyArray<unknown>): unknown => {
  const filled = new Map<unknown, unknown>()
  for (let i = 0; i < keys.length; i++) filled.set(keys[i], values[i])
  return filled
}

export const map = (self: ReadonlyMap<unknown, unknown>): Opened => {
  const keys = Array.from(self.keys())
  // `URLSearchParams` has the type of a `ReadonlyMap`, but a `Map` could not hold all its values.
  if (!(self instanceof Map) && new Set(keys).size < keys.length) {
    throw notAContainer("a map with a repeated key; use Seq.fromIterable to traverse its entries")
  }
  return keyed(keys, Array.from(self.values()), toMap)
}

/** The new map is made by editing the old one. `HashMap.fromIterable` would put the whole trie into every bundle. */
export const hashMap = (self: HashMap.HashMap<unknown, unknown>): Opened => {
  const keys = Array.from(self, ([key]) => key)
  return {
    elements: Array.from(self, ([, value]) => value),
    keys,
    refill: (values) => HashMap.mutate(self, (map) => keys.forEach((key, i) => HashMap.set(map, key, values[i])))
  }
}

const notAContainer = (kind: string): TypeError =>
  new TypeError(`Expected a container (an iterable, an Option, ${Result.described} or a record), got ${kind}`)

/** This goes by members, as TypeScript does, so it also recognises a map from another realm or library. */
const isReadonlyMap = (self: object): self is ReadonlyMap<unknown, unknown> =>
  "size" in self && ["get", "has", "keys", "values", "entries", "forEach"].every((name) => name in self)

const refuseOpaque = (self: object): void => {
  const name = opaqueName(self)
  if (name === "Dag")
    throw notAContainer("a Dag; use IO.scanDag, or Traverse.via(Traversables.dag, dag) to ignore its edges")
  if (name === "Stream") throw notAContainer("a Stream; use Stream.mapEffect, or collect it first with IO.fromStream")
  if (name !== undefined) throw notAContainer(`${/^[AEIOU]/.test(name) ? "an" : "a"} ${name}`)
}

/** `Option` and its kin come before `Iterable`, because their iterators are for `yield*` and not for their values. */
const openPipeable = (self: object): Opened | undefined => {
  if (Option.isOption(self)) return option(self)
  if (Result.isResult(self)) return result(self)
  if (Tree.isTree(self)) return tree(self)
  if (isLazyList(self)) return lazyList(self)
  if (Chunk.isChunk(self)) return chunk(self)
  if (HashMap.isHashMap(self)) return hashMap(self)
  const refill = ownRefill(self)
  return refill && sequential(self as Iterable<unknown>, refill)
}

/** Recognises a container. */
export const open = (input: unknown): Opened => {
  if (Array.isArray(input) || typeof input === "string") return array(input)
  if (isLiteral(input)) return record(input)
  const self = Object(input) as object
  const known = "pipe" in self ? openPipeable(self) : undefined
  if (known !== undefined) return known
  if (isVia(self)) return self[ViaId].open(self[ViaId].self)
  if ("pipe" in self || !(Symbol.iterator in self)) refuseOpaque(self)
  if (Symbol.iterator in self) return isReadonlyMap(self) ? map(self) : array(self as Iterable<unknown>)
  if (Symbol.asyncIterator in self) throw notAContainer("an AsyncIterable; use Stream.fromAsyncIterable")
  const tag = {}.toString.call(input).slice(8, -1)
  if (tag !== "Object") throw notAContainer(tag)
  const getter = getterOf(self)
  if (getter !== undefined) throw notAContainer(`an instance whose getter ${getter} would be lost; copy its fields`)
  return record(self as AnyRecord)
}
