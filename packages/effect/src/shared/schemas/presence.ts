/** The field that says how a node's children were written, for the option `presence` of `Schemas.Nested`. */

import * as T from "@traversa/core/Tree"
import type { Equivalence } from "effect/Equivalence"
import { keysOf, setField } from "../engine/record.js"

const presences = ["array", "null", "absent"] as const

export const isPresence = (u: unknown): boolean => presences.some((presence) => presence === u)

export const presenceIn = (source: Record<string, unknown>, children: string): (typeof presences)[number] => {
  if (Array.isArray(source[children])) return "array"
  return source[children] === null ? "null" : "absent"
}

/** A copy without the field. It keeps the prototype, so that an instance of a class stays one. */
export const withoutField = (value: object, field: string): Record<PropertyKey, unknown> => {
  const source = value as Record<PropertyKey, unknown>
  const copy = Object.create(Object.getPrototypeOf(value) as object | null) as Record<PropertyKey, unknown>
  for (const key of keysOf(source)) if (key !== field) setField(copy, key, source[key])
  return copy
}

export const withField = (value: object, field: string, presence: unknown): object => {
  const copy = withoutField(value, field)
  setField(copy, field, presence)
  return copy
}

/** Gives the values of a generated tree their field, if there is one. Its leaves take each presence in turn. */
export const withSomePresence = <A>(tree: T.Tree<A>, field: string | undefined): T.Tree<A> => {
  if (field === undefined || T.isEmpty(tree)) return tree
  let turn = tree.size
  return T.fold(tree, (value, children: Array<T.Node<A>>) => {
    const presence = children.length > 0 ? "array" : presences[turn++ % presences.length]
    return T.make(withField(value as object, field, presence) as A, children)
  })
}

export const comparingPresence = <A>(items: Equivalence<A>, field: string | undefined): Equivalence<A> => {
  if (field === undefined) return items
  return (self, that) => Reflect.get(self as object, field) === Reflect.get(that as object, field) && items(self, that)
}
