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
import { parserOf, toTree, type TreeOptions } from "./tree.js"

/**
 * What the `Nested` schema takes.
 *
 * @category models
 */
export interface NestedOptions<out Key extends string> extends TreeOptions {
  /** The key under which a node has its children. */
  readonly children: Key
}

/**
 * A node as `Nested` reads and writes it: the item's own fields, with the children beside them.
 *
 * @category models
 */
export type NestedEncoded<I, Key extends string> = I & {
  readonly [K in Key]?: ReadonlyArray<NestedEncoded<I, Key>> | null
}

/** What can be seen of an item's encoded side without running it. */
export interface ItemShape {
  readonly names: ReadonlyArray<PropertyKey>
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

export const checkNested = (
  shape: ItemShape,
  options: NestedOptions<string>
): Required<NestedOptions<string>> & { readonly maxNodes: number } => {
  const { children, maxNodes = defaultLimit } = options ?? {}
  if (typeof children !== "string")
    throw new TypeError(`Schemas.Nested: children must name a key, got ${preview(children)}`)
  if (shape.names.includes(children)) {
    throw new TypeError(`Schemas.Nested: the item has a field ${preview(children)}, which is the key of the children`)
  }
  return { children, maxNodes: requireBound("Schemas.Nested", "maxNodes", maxNodes) }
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

const toObjects = (key: string, { issues, parents }: Outline, values: ReadonlyArray<unknown>, ast: AST): unknown => {
  const lists = values.map((): Array<unknown> => [])
  const objects = values.map((value, node) => {
    if (!isRecord(value) || Object.hasOwn(value, key)) {
      const message = `Expected an item that encodes to an object without the key ${preview(key)}`
      issues.push({ node, key: [], issue: Parsing.invalid(ast, value, message) })
      return undefined
    }
    const object = without(value, undefined)
    setField(object, key, lists[node])
    lists[parents[node]!]?.push(object)
    return object
  })
  return objects[0]
}

export interface Sides {
  readonly readsTree: boolean
  readonly writesTree: boolean
}

export const inlineParser = (
  { children, maxNodes }: ReturnType<typeof checkNested>,
  shape: ItemShape,
  { readsTree, writesTree }: Sides,
  parseAll: ParseAll<unknown>
): Parser<any> =>
  parserOf<unknown, unknown>(
    {
      form: formOf(children, shape),
      readsTree,
      empty: writesTree ? T.empty() : null,
      write: writesTree ? toTree : (nodes, values, ast) => toObjects(children, nodes, values, ast)
    },
    parseAll,
    maxNodes
  )
