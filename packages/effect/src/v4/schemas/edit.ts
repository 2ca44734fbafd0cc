import type * as Forest from "@traversa/core/Forest"
import * as Schema from "effect/Schema"

/**
 * The schema of a `Forest.Edit`, for edits that a client sends, and so also of a change that `Forest.diff` gives. The
 * encoded form has the fields of the edit itself, with values encoded by `item` and ids by `id`.
 *
 * @example
 * ```ts
 * const Edit = Schemas.Edit(Schema.Struct({ id: Schema.Number }), Schema.Number)
 * const edit = Schema.decodeUnknownSync(Edit)({ _tag: "Moved", id: 2, parentId: 1 })
 * const { roots } = Forest.patch([Tree.of({ id: 1 }), Tree.of({ id: 2 })], [edit], { id: (item) => item.id })
 * assert.deepStrictEqual(roots.map(Tree.size), [2])
 * ```
 *
 * @category schemas
 */
export const Edit = <S extends Schema.Constraint, Id extends Schema.Constraint>(
  item: S,
  id: Id
): Schema.Codec<
  Forest.Edit<S["Type"], Id["Type"]>,
  Forest.Edit<S["Encoded"], Id["Encoded"]>,
  S["DecodingServices"] | Id["DecodingServices"],
  S["EncodingServices"] | Id["EncodingServices"]
> => {
  // `null` comes first, so that it stands for a root even if the schema of ids would take it.
  const parentId = Schema.Union([Schema.Null, id])
  const position = Schema.optional(Schema.Int.check(Schema.isGreaterThanOrEqualTo(0)))
  // TypeScript cannot work out the fields of a struct while their schemas are type parameters.
  return Schema.Union([
    Schema.TaggedStruct("Added", { id, parentId, value: item, position }),
    Schema.TaggedStruct("Removed", { id, value: Schema.optionalKey(item) }),
    Schema.TaggedStruct("Moved", { id, parentId, previousParentId: Schema.optionalKey(parentId), position }),
    Schema.TaggedStruct("Changed", { id, value: item, previous: Schema.optionalKey(item) })
  ]) as never
}
