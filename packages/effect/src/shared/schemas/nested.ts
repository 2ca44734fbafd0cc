/**
 * `Schemas.Nested` is one declaration, so that a node is parsed once. Effect derives the encoded and the type side of a
 * declaration by changing its type parameters alone. So beside the item it has a gauge, a schema from string to number,
 * from which the parser sees whether it is to read and to write objects (string) or a `Tree` (number).
 */

import * as T from "@traversa/core/Tree"
import type { AST } from "effect/SchemaAST"
import * as Parsing from "#seam/parsing"
import { setField } from "../engine/record.js"
import { requireBound } from "../internal/arguments.js"
import { preview } from "../internal/text.js"
import { type Form, isRecord, type Outline } from "./outline.js"
import { defaultLimit, type ParseAll, type Parser } from "./parser.js"
import { isPresence, presenceIn, withField, withoutField } from "./presence.js"
import { parserOf, toTree, type TreeOptions } from "./tree.js"

/**
 * What the `Nested` schema takes.
 *
 * @category models
 */
export interface NestedOptions<out Key extends string, out Presence extends string = never> extends TreeOptions {
  /** The key under which a node has its children. */
  readonly children: Key
  /**
   * The name of a field that each value gets, for how its children were written: `"array"`, `"null"` or `"absent"`. A
   * leaf is written back in that way. Without it, every leaf is written with an empty array.
   */
  readonly presence?: Presence | undefined
}

/**
 * A value of a tree that `Nested` gives: the item's, with the field that the option `presence` names, if any.
 *
 * @category models
 */
export type NestedValue<A, Presence extends string = never> = [Presence] extends [never]
  ? A
  : A & { readonly [K in Presence]: "array" | "null" | "absent" }

/**
 * A node as `Nested` reads and writes it: the item's own fields, with the children beside them.
 *
 * @category models
 */
export type NestedEncoded<I, Key extends string> = I & {
  readonly [K in Key]?: ReadonlyArray<NestedEncoded<I, Key>> | null
}

/** What can be seen of an item without running it. `names` are those of the fields on its encoded side. */
export interface ItemShape {
  readonly names: ReadonlyArray<PropertyKey>
  readonly decodedNames: ReadonlyArray<PropertyKey>
  /** The schema that first meets the input, if it has a message of the user's. */
  readonly worded: AST | undefined
  /** It is a struct, which reads only its own fields. */
  readonly isStruct: boolean
}

/** The fields that a struct declares, or the structs of a union. */
export const namesOf = (ast: AST): Array<PropertyKey> => {
  if (ast._tag === "Union") return ast.types.flatMap(namesOf)
  return "propertySignatures" in ast ? ast.propertySignatures.map(({ name }) => name) : []
}

export interface NestedSettings {
  readonly children: string
  readonly maxNodes: number
  readonly presence: string | undefined
}

export const checkNested = (shape: ItemShape, options: NestedOptions<string, string>): NestedSettings => {
  const { children, maxNodes = defaultLimit, presence } = options ?? {}
  if (typeof children !== "string") {
    throw new TypeError(`Schemas.Nested: children must name a key, got ${preview(children)}`)
  }
  if (shape.names.includes(children)) {
    throw new TypeError(`Schemas.Nested: the item has a field ${preview(children)}, which is the key of the children`)
  }
  if (presence !== undefined && typeof presence !== "string") {
    throw new TypeError(`Schemas.Nested: presence must name a field, got ${preview(presence)}`)
  }
  if (presence !== undefined && shape.decodedNames.includes(presence)) {
    throw new TypeError(`Schemas.Nested: the item has a field ${preview(presence)}, which is the field for presence`)
  }
  return { children, presence, maxNodes: requireBound("Schemas.Nested", "maxNodes", maxNodes) }
}

const without = (source: Record<string, unknown>, omitted: string | undefined): Record<string, unknown> => {
  const copy: Record<string, unknown> = {}
  for (const key of Object.keys(source)) if (key !== omitted) setField(copy, key, source[key])
  return copy
}

const formOf = (children: string, { isStruct, worded }: ItemShape): Form => ({
  children,
  worded,
  expected: "an object",
  isInline: true,
  // A struct passes over the children by itself, unless it is told to look at unknown keys.
  itemOf: (source, { onExcessProperty = "ignore" }) =>
    isStruct && onExcessProperty === "ignore" ? source : without(source, children)
})

/** Without `presences`, every leaf gets an empty array. */
const toObjects = (
  key: string,
  { issues, parents }: Outline,
  values: ReadonlyArray<unknown>,
  ast: AST,
  presences?: ReadonlyArray<unknown>
): unknown => {
  const lists = values.map((): Array<unknown> => [])
  const objects = values.map((value, node) => {
    if (!isRecord(value) || Object.hasOwn(value, key)) {
      const message = `Expected an item that encodes to an object without the key ${preview(key)}`
      issues.push({ node, key: [], issue: Parsing.invalid(ast, value, message) })
      return undefined
    }
    const object = without(value, undefined)
    // In pre-order, a node has children if the next node is its child.
    const presence = parents[node + 1] === node ? "array" : presences?.[node]
    if (presence !== "absent") setField(object, key, presence === "null" ? null : lists[node])
    lists[parents[node]!]?.push(object)
    return object
  })
  return objects[0]
}

export interface Sides {
  readonly readsTree: boolean
  readonly writesTree: boolean
}

/** An item, and beside it how its node's children were written, which the item's schema must not see. */
interface Marked {
  readonly item: unknown
  readonly presence: unknown
}

const presenceParser = (
  { children, maxNodes }: NestedSettings,
  field: string,
  form: Form,
  { readsTree, writesTree }: Sides,
  parseAll: ParseAll<unknown>
): Parser<any> => {
  const itemOf: Form["itemOf"] = (source, options): Marked => ({
    item: form.itemOf(source, options),
    presence: presenceIn(source, children)
  })
  const mark = (value: unknown): Marked =>
    isRecord(value)
      ? { item: withoutField(value, field), presence: value[field] }
      : { item: value, presence: undefined }
  const parseMarked: ParseAll<Marked> = (values, options) => {
    const marked = readsTree ? (values as Array<unknown>).map(mark) : (values as Array<Marked>)
    const items = parseAll(
      marked.map(({ item }) => item),
      options
    )
    return Parsing.map(items, (parsed) => parsed.map((item, i) => ({ item, presence: marked[i]!.presence })))
  }
  const write = (nodes: Outline, marked: ReadonlyArray<Marked>, ast: AST): unknown => {
    marked.forEach(({ item, presence }, node) => {
      if (!isPresence(presence)) {
        nodes.issues.push({
          node,
          key: [field],
          issue: Parsing.invalid(ast, presence, `Expected "array", "null" or "absent"`)
        })
      } else if (writesTree && (!isRecord(item) || Object.hasOwn(item, field))) {
        const message = `Expected an item that decodes to an object without the key ${preview(field)}`
        nodes.issues.push({ node, key: [], issue: Parsing.invalid(ast, item, message) })
      }
    })
    if (nodes.issues.length > 0) return undefined
    if (writesTree)
      return toTree(
        nodes,
        marked.map(({ item, presence }) => withField(item as object, field, presence))
      )
    return toObjects(
      children,
      nodes,
      marked.map(({ item }) => item),
      ast,
      marked.map(({ presence }) => presence)
    )
  }
  const empty = writesTree ? T.empty() : null
  return parserOf<Marked, unknown>({ form: { ...form, itemOf }, readsTree, empty, write }, parseMarked, maxNodes)
}

export const inlineParser = (
  settings: NestedSettings,
  shape: ItemShape,
  sides: Sides,
  parseAll: ParseAll<unknown>
): Parser<any> => {
  const { children, maxNodes, presence } = settings
  const form = formOf(children, shape)
  if (presence !== undefined) return presenceParser(settings, presence, form, sides, parseAll)
  return parserOf<unknown, unknown>(
    {
      form,
      readsTree: sides.readsTree,
      empty: sides.writesTree ? T.empty() : null,
      write: sides.writesTree ? toTree : (nodes, values, ast) => toObjects(children, nodes, values, ast)
    },
    parseAll,
    maxNodes
  )
}
