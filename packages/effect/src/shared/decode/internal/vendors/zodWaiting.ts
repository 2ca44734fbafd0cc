/** Tells from the definition of a Zod schema whether a parse might have to wait. Whatever is not listed here might. */

type Definition = Readonly<Record<string, unknown>>

/** The schemas inside one, or `undefined` if it might wait by itself. */
type PartsOf = (schema: never) => Array<unknown> | undefined

/** For each kind that cannot wait by itself, the members of its definition that hold a schema or an array of them. */
type Kinds = Readonly<Record<string, ReadonlyArray<string>>>

const isAmong = (names: string, name: string | undefined): boolean =>
  name !== undefined && names.split(" ").includes(name)

const fieldsOf = (shape: unknown): Array<unknown> =>
  Reflect.ownKeys(shape as object).map((key): unknown => Reflect.get(shape as object, key))

interface Zod4Part {
  readonly def?: Definition & { readonly type: string; readonly checks?: ReadonlyArray<Zod4Check> }
}

/** Zod's types give the definition of a check only under this name. */
interface Zod4Check {
  readonly _zod?: { readonly def?: { readonly check?: string } }
}

const zod4Leaves =
  "string number boolean bigint symbol null undefined void never any unknown date nan file enum literal template_literal"

const zod4Wrappers = "optional nullable nonoptional default prefault catch readonly success"

const zod4Composites: Kinds = {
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
const zod4Checks =
  "less_than greater_than multiple_of number_format bigint_format max_size min_size size_equals max_length min_length " +
  "length_equals string_format mime_type overwrite describe meta"

const zod4PartsOf = ({ def }: Zod4Part): Array<unknown> | undefined => {
  // A codec is a pipe with a function between its two sides.
  if (def === undefined || def["transform"] !== undefined) return undefined
  if (!(def.checks ?? []).every((check) => isAmong(zod4Checks, check._zod?.def?.check))) return undefined
  if (isAmong(zod4Leaves, def.type)) return []
  if (isAmong(zod4Wrappers, def.type)) return [def["innerType"]]
  if (def.type === "object") return [...fieldsOf(def["shape"]), def["catchall"]]
  return zod4Composites[def.type]?.flatMap((member) => def[member])
}

/** Zod 3 exports the type of each definition, and `ZodFirstPartyTypeKind` lists the names. */
interface Zod3Part {
  readonly _def?: Definition & { readonly typeName?: string }
  readonly shape?: unknown
}

const zod3Leaves =
  "ZodString ZodNumber ZodNaN ZodBigInt ZodBoolean ZodDate ZodSymbol ZodUndefined ZodNull ZodAny ZodUnknown ZodNever " +
  "ZodVoid ZodLiteral ZodEnum ZodNativeEnum"

const zod3Wrappers = "ZodOptional ZodNullable ZodDefault ZodCatch ZodReadonly"

const zod3Composites: Kinds = {
  ZodArray: ["type"],
  ZodBranded: ["type"],
  ZodTuple: ["items", "rest"],
  ZodUnion: ["options"],
  ZodDiscriminatedUnion: ["options"],
  ZodIntersection: ["left", "right"],
  ZodRecord: ["keyType", "valueType"],
  ZodMap: ["keyType", "valueType"],
  ZodSet: ["valueType"],
  ZodPipeline: ["in", "out"]
}

const zod3PartsOf = (schema: Zod3Part): Array<unknown> | undefined => {
  const def = schema._def
  if (def?.typeName === undefined) return undefined
  if (isAmong(zod3Leaves, def.typeName)) return []
  if (isAmong(zod3Wrappers, def.typeName)) return [def["innerType"]]
  if (def.typeName === "ZodObject") return [...fieldsOf(schema.shape), def["catchall"]]
  return zod3Composites[def.typeName]?.flatMap((member) => def[member])
}

/** A getter in a shape may make a new schema at every level, so that there is no end to them. */
const maxParts = 10_000

const hasWaitingPart = (schema: object, partsOf: PartsOf): boolean => {
  const parts = new Set<unknown>([schema])
  for (const part of parts) {
    const inner = partsOf(part as never)
    if (inner === undefined || parts.size > maxParts) return true
    for (const found of inner) if (found !== undefined && found !== null) parts.add(found)
  }
  return false
}

export const mayWait = (schema: object, isZod3: boolean): boolean => {
  try {
    return hasWaitingPart(schema, isZod3 ? zod3PartsOf : zod4PartsOf)
  } catch {
    // A getter in a shape may throw, which Zod would report only for an input that reaches it.
    return true
  }
}
