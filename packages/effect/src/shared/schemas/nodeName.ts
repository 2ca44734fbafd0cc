import * as Hash from "effect/Hash"
import type { AST } from "effect/SchemaAST"
import { insideOf } from "#seam/parsing"

/** Enough to tell items apart, and an end to a schema that makes a new one at each level. */
const maxParts = 10_000

/** All the data in a syntax tree. Its own `toJSON` overflows on one that leads back to itself. */
const textOf = (item: AST): string => {
  const seen = new Set<unknown>()
  const parts: Array<unknown> = [item]
  for (let i = 0; i < parts.length && i < maxParts; i++) {
    const part = parts[i]
    if (typeof part !== "object" || part === null || seen.size === seen.add(part).size) continue
    for (const inner of insideOf(part)) if (typeof inner !== "function") parts.push(inner)
  }
  return parts.map((part) => (typeof part === "object" && part !== null ? "{" : String(part))).join()
}

/** The name of a node's definition in JSON Schema. Each type of item needs its own, even one that has no identifier. */
export const nodeName = (item: AST, identifier: string | undefined, prefix = "TreeNode"): string =>
  `${prefix}_${identifier ?? (Hash.string(textOf(item)) >>> 0).toString(16)}`

/** What JSON Schema says about an item, and should then say about a node. */
export interface Labels {
  readonly identifier?: string | undefined
  readonly title?: string | undefined
  readonly description?: string | undefined
}

/** The annotations of a node that has the item's fields beside its children. */
export const nestedLabels = (
  item: AST,
  { description, identifier, title }: Labels,
  children: string
): Record<string, string> => ({
  identifier: nodeName(item, identifier, `Nested_${encodeURIComponent(children)}`),
  ...(title !== undefined && { title }),
  ...(description !== undefined && { description })
})
