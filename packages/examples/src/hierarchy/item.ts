import { ParseResult, Schema } from "effect"

const Cell = Schema.Union(Schema.String, Schema.Number).annotations({ title: "text or a number" })

const Text = Schema.transform(Cell, Schema.String, {
  decode: String,
  encode: (text) => text
})

const Filled = Text.pipe(Schema.filter((text) => text !== "" || "is empty"))

/** Larger whole numbers have lost digits by the time `JSON.parse` returns them. */
const Id = Schema.compose(
  Schema.Unknown.pipe(
    Schema.filter(
      (id) => !(typeof id === "number" && Math.abs(id) > 2 ** 53 - 1) || "is too long for a number; quote it"
    )
  ),
  Filled
)

const Size = Schema.transformOrFail(Text, Schema.JsonNumber, {
  decode: (text, _, ast) =>
    /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)
      ? ParseResult.succeed(Number(text))
      : ParseResult.fail(new ParseResult.Type(ast, text, `${JSON.stringify(text)} is not a number`)),
  encode: (size) => ParseResult.succeed(String(size))
})

/** A row of the hierarchy. Ids are compared as text, so `1` and `"1"` are one id. */
export const Item = Schema.Struct({
  id: Id,
  parent: Schema.optional(Id),
  name: Filled,
  size: Schema.optional(Size)
}).annotations({ title: "a row with id, parent and name" })

export type Item = typeof Item.Type
