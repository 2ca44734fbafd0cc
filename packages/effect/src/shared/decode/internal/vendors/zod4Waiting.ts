/** Tells from the `def` of a Zod 4 schema whether a parse might have to wait. Whatever is not listed here might. */

interface Part {
  readonly def?: Readonly<Record<string, unknown>> & {
    readonly type: string
    readonly checks?: ReadonlyArray<Check>
  }
}

/** Zod's types give the definition of a check only under this name. */
interface Check {
  readonly _zod?: { readonly def?: { readonly check?: string } }
}

const leaves =
  "string number boolean bigint symbol null undefined void never any unknown date nan file enum literal template_literal"

const wrappers = "optional nullable nonoptional default prefault catch readonly success"

/** For each other kind that cannot wait by itself, the members of its `def` that hold a schema or an array of them. */
const composites: Readonly<Record<string, ReadonlyArray<string>>> = {
  array: ["element"],
  tuple: ["items", "rest"],
  union: ["options"],
  intersection: ["left", "right"],
  record: ["keyType", "valueType"],
  map: ["keyType", "valueType"],
  set: ["valueType"],
  pipe: ["in", "out"]
}

/** `overwrite` is `trim` and its like. Zod does not wait for what that or a custom format returns, in any parse. */
const checks =
  "less_than greater_than multiple_of number_format bigint_format max_size min_size size_equals max_length min_length " +
  "length_equals string_format mime_type overwrite describe meta"

const isAmong = (names: string, name: string | undefined): boolean =>
  name !== undefined && names.split(" ").includes(name)

/** The schemas inside one, or `undefined` if it might wait by itself. */
const partsOf = ({ def }: Part): Array<unknown> | undefined => {
  // A codec is a pipe with a function between its two sides.
  if (def === undefined || def["transform"] !== undefined) return undefined
  if (!(def.checks ?? []).every((check) => isAmong(checks, check._zod?.def?.check))) return undefined
  if (isAmong(leaves, def.type)) return []
  if (isAmong(wrappers, def.type)) return [def["innerType"]]
  if (def.type !== "object") return composites[def.type]?.flatMap((member) => def[member])
  const shape = def["shape"] as Readonly<Record<PropertyKey, unknown>>
  return [...Reflect.ownKeys(shape).map((key) => shape[key]), def["catchall"]]
}

/** A getter in a shape may make a new schema at every level, so that there is no end to them. */
const maxParts = 10_000

export const mayWait = (schema: object): boolean => {
  const parts = new Set<Part>([schema])
  for (const part of parts) {
    const inner = partsOf(part)
    if (inner === undefined || parts.size > maxParts) return true
    for (const found of inner) if (found !== undefined && found !== null) parts.add(found)
  }
  return false
}
