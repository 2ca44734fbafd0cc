import type * as Tree from "@traversa/core/Tree"
import type { Validation } from "../validation/model.js"
import { open } from "../engine/containers.js"
import type { Container, NotBare, With } from "../engine/containerTypes.js"
import { toSyncDecoder } from "./internal/decoder.js"
import { forest as gatherForest } from "./internal/forest.js"
import * as gather from "./internal/gather.js"
import type { AnySchema, ForestOptions, Issue, Options, Partitioned, Type } from "./model.js"

/** The result is typed `never`, which fits whatever type the signature of the calling function states. */
const decodeRows = (
  caller: string,
  schema: AnySchema,
  options: Options | undefined,
  makeGatherer: gather.MakeGatherer<unknown>
): ((rows: unknown) => never) => {
  const decode = toSyncDecoder(caller, schema, options)
  const makeQuota = gather.quotaOf(caller, options)
  return (rows) => {
    const opened = open(rows)
    const { accept, finish } = makeGatherer(opened, makeQuota())
    let index = 0
    for (const row of opened.elements) accept(decode(row), row, index++)
    return finish() as never
  }
}

type DecodeValue = (input: unknown) => never

const decodeValue = (schema: AnySchema, options: Options | undefined): DecodeValue => {
  const decode = toSyncDecoder("Decode.value", schema, options)
  const makeQuota = gather.quotaOf("Decode.value", options)
  return (input) => gather.single(decode(input), makeQuota) as never
}

/** `Decode.value(schema)(input)` is often one expression, and would otherwise read the schema anew for each input. */
const withoutOptions = /* @__PURE__ */ new WeakMap<AnySchema, DecodeValue>()

/**
 * One value, or all its issues. An asynchronous schema is a `TypeError` here and in the other synchronous forms.
 *
 * @example
 * ```ts
 * assert.deepStrictEqual(Decode.value(Schema.NumberFromString)("1"), Validation.succeed(1))
 * ```
 *
 * @category decoding
 */
export const value = <S extends AnySchema>(
  schema: S,
  options?: Options
): ((input: unknown) => Validation<Type<S>, Issue>) => {
  if (options !== undefined) return decodeValue(schema, options)
  const known = withoutOptions.get(schema)
  if (known !== undefined) return known
  const decode = decodeValue(schema, undefined)
  withoutOptions.set(schema, decode)
  return decode
}

/**
 * The same container with each row decoded, or the issues of all rows.
 *
 * @example
 * ```ts
 * const result = Decode.each(Schema.Struct({ n: Schema.Number }))([{ n: 1 }, {}])
 * assert.deepStrictEqual(Validation.errors(result).map(({ kind, path }) => [kind, path]), [["Missing", [1, "n"]]])
 * ```
 *
 * @category decoding
 */
export const each = <S extends AnySchema>(
  schema: S,
  options?: Options
): (<T extends Container>(rows: NotBare<T>) => Validation<With<T, Type<S>>, Issue>) =>
  decodeRows("Decode.each", schema, options, gather.each)

/**
 * The rows that decode, and the issues of those that do not.
 *
 * @category decoding
 */
export const partition = <S extends AnySchema>(
  schema: S,
  options?: Options
): ((rows: Container) => Partitioned<Type<S>>) => decodeRows("Decode.partition", schema, options, gather.partition)

/**
 * Decodes rows and links them into trees, or gives every bad cell, duplicate id, missing parent and cycle, in row
 * order. It reports causes only: the children of a row that failed are not orphans.
 *
 * @example
 * ```ts
 * const Row = Schema.Struct({ id: Schema.Number, parent: Schema.NullOr(Schema.Number) })
 * const roots = Decode.forest(Row, { id: "id", parentId: "parent" })([{ id: 1, parent: null }, { id: 2, parent: 1 }])
 * assert.deepStrictEqual(Effect.runSync(Validation.toEffect(roots)).map(Tree.size), [2])
 * ```
 *
 * @category trees
 */
export const forest = <S extends AnySchema>(
  schema: S,
  options: ForestOptions<Type<S>>
): ((rows: Container) => Validation<Array<Tree.Node<Type<S>>>, Issue>) =>
  decodeRows("Decode.forest", schema, options, gatherForest("Decode.forest", options as ForestOptions<any>))
