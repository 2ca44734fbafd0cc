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
export const Edit = <A, I, R, Id, IdI, IdR>(
  item: Schema.Schema<A, I, R>,
  id: Schema.Schema<Id, IdI, IdR>
): Schema.Schema<Forest.Edit<A, Id>, Forest.Edit<I, IdI>, R | IdR> => {
  // `null` comes first, so that it stands for a root even if the schema of ids would take it.
  const parentId = Schema.Union(Schema.Null, id)
  const position = Schema.optional(Schema.NonNegativeInt)
  return Schema.Union(
    Schema.TaggedStruct("Added", { id, parentId, value: item, position }),
    Schema.TaggedStruct("Removed", { id, value: Schema.optionalWith(item, { exact: true }) }),
    Schema.TaggedStruct("Moved", {
      id,
      parentId,
      previousParentId: Schema.optionalWith(parentId, { exact: true }),
      position
    }),
    Schema.TaggedStruct("Changed", { id, value: item, previous: Schema.optionalWith(item, { exact: true }) })
  )
}
