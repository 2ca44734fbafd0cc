/**
 * One entry for each container. To add one, write its entry, recognise it in `open`, and extend `containerTypes.ts`.
 */

import * as LazyList from "@traversa/core/LazyList"
import * as Tree from "@traversa/core/Tree"
import * as Chunk from "effect/Chunk"
import { EffectTypeId } from "effect/Effectable"
import * as Either from "effect/Either"
import { identity } from "effect/Function"
import * as HashMap from "effect/HashMap"
import * as List from "effect/List"
import * as Option from "effect/Option"
import { hasProperty } from "effect/Predicate"
import { keyed, type Opened, sequential } from "./container.js"

export const array = (self: Iterable<unknown>): Opened => sequential(self, identity)

export const option = (self: Option.Option<unknown>): Opened => sequential(Option.toArray(self), Option.fromIterable)

export const either = (self: Either.Either<unknown, unknown>): Opened =>
  Either.isRight(self)
    ? { elements: [self.right], refill: (values) => Either.right(values[0]) }
    : { elements: [], refill: () => self }

export const tree = (self: Tree.Tree<unknown>): Opened => ({
  elements: self,
  refill: (values) => Tree.map(self, (_, index) => values[index]),
  compact: (values) => Tree.filterMap(self, (_, index) => values[index]!)
})

export const lazyList = (self: LazyList.LazyList<unknown>): Opened => sequential(self, LazyList.fromIterable)

export const chunk = (self: Chunk.Chunk<unknown>): Opened =>
  sequential(Chunk.toReadonlyArray(self), Chunk.unsafeFromArray)

export const list = (self: List.List<unknown>): Opened => sequential(self, List.fromIterable)

export const record = (self: Readonly<Record<PropertyKey, unknown>>): Opened => {
  const keys = Reflect.ownKeys(self).filter((key) => Object.prototype.propertyIsEnumerable.call(self, key))
  // `Object.fromEntries` defines properties where assignment would set them, so `__proto__` stays a key.
  return keyed(
    keys,
    keys.map((key) => self[key]),
    Object.fromEntries
  )
}

export const map = (self: ReadonlyMap<unknown, unknown>): Opened =>
  keyed(Array.from(self.keys()), Array.from(self.values()), (entries) => new Map(entries))

export const hashMap = (self: HashMap.HashMap<unknown, unknown>): Opened =>
  keyed(Array.from(HashMap.keys(self)), HashMap.toValues(self), HashMap.fromIterable)

const notAContainer = (kind: string): TypeError =>
  new TypeError(`Expected a container (an iterable, Option, Either or record), got ${kind}`)

/** Recognises a container. `Option` and `Either` come before `Iterable`, because they iterate as generator tokens. */
export const open = (self: unknown): Opened => {
  if (Array.isArray(self) || typeof self === "string") return array(self)
  if (Option.isOption(self)) return option(self)
  if (Either.isEither(self)) return either(self)
  if (Tree.isTree(self)) return tree(self)
  if (LazyList.isLazyList(self)) return lazyList(self)
  if (Chunk.isChunk(self)) return chunk(self)
  if (List.isList(self)) return list(self)
  if (HashMap.isHashMap(self)) return hashMap(self)
  if (self instanceof Map) return map(self)
  if (hasProperty(self, EffectTypeId)) throw notAContainer("an Effect")
  if (hasProperty(self, Symbol.iterator)) return array(self as Iterable<unknown>)
  if (hasProperty(self, Symbol.asyncIterator)) throw notAContainer("an AsyncIterable")
  const tag = Object.prototype.toString.call(self).slice("[object ".length, -1)
  if (tag !== "Object") throw notAContainer(tag)
  return record(self as Record<PropertyKey, unknown>)
}
