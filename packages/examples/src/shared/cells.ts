/** Schemas for cells, which a file may give as text or as numbers. */

import { ParseResult, Schema } from "effect"

const Cell = Schema.Union(Schema.String, Schema.Number).annotations({ title: "text or a number" })

const Text = Schema.transform(Cell, Schema.String, { decode: String, encode: (text) => text })

/** Larger whole numbers have lost digits by the time `JSON.parse` returns them. */
const Exact = Schema.Unknown.pipe(
  Schema.filter(
    (cell) => !(typeof cell === "number" && Math.abs(cell) > 2 ** 53 - 1) || "is too long for a number; quote it"
  )
)

/** Text that is not empty. A number counts as its text, so `1` and `"1"` are one name. */
export const Name = Schema.compose(Exact, Text.pipe(Schema.filter((text) => text !== "" || "is empty")))

export const Amount = Schema.transformOrFail(Text, Schema.JsonNumber, {
  decode: (text, _, ast) =>
    /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)
      ? ParseResult.succeed(Number(text))
      : ParseResult.fail(new ParseResult.Type(ast, text, `${JSON.stringify(text)} is not a number`)),
  encode: (amount) => ParseResult.succeed(String(amount))
})
