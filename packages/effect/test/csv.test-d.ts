import * as Csv from "@traversa/effect/Csv"
import { type Effect, Schema, type Stream } from "effect"
import * as v from "valibot"
import { runSync } from "effect/Effect"
import { expectTypeOf, it } from "vitest"
import { z } from "zod"

const Payment = z.object({
  day: z.string().transform((text) => new Date(text)),
  amount: z.number().nullable(),
  kind: z.enum(["in", "out"]).optional(),
  isPaid: z.boolean().default(false)
})
type Columns = Csv.ColumnsFor<typeof Payment>

it("ColumnsFor takes the columns that suit a schema's input, and keeps their types", () => {
  const columns = {
    day: { type: "date", from: 0, firstYear: 1970, prepare: (text) => text.trim() },
    amount: { type: "number", units: ["$"], nullable: true },
    isPaid: "boolean"
  } satisfies Columns
  type Cells = { readonly day?: string; readonly amount?: number | string | null; readonly isPaid?: boolean | string }
  expectTypeOf(Csv.read({ columns })("")).toEqualTypeOf<Stream.Stream<Csv.Row<Cells>, Csv.CsvError>>()
  Csv.table(Payment, { columns, header: false, skip: (raw) => raw[0] === "Total" })
})

it("ColumnsFor refuses the others", () => {
  // @ts-expect-error: the schema has no such key.
  void ({ day: "date", amount: "number", other: "text" } satisfies Columns)
  // @ts-expect-error: a required key is missing.
  void ({ day: "date" } satisfies Columns)
  // @ts-expect-error: the field takes no text.
  void ({ day: "date", amount: "text" } satisfies Columns)
  // @ts-expect-error: the field takes no number.
  void ({ day: { type: "number" }, amount: "number" } satisfies Columns)
  // @ts-expect-error: the field takes no null.
  void ({ day: { type: "date", nullable: true }, amount: "number" } satisfies Columns)
  // @ts-expect-error: no date is one of these literals.
  void ({ day: "date", amount: "number", kind: "date" } satisfies Columns)
  void ({ day: "text", amount: "number", kind: "text" } satisfies Columns)
})

it("ColumnsFor reads the input of any schema", () => {
  const Row = Schema.Struct({ n: Schema.NumberFromString, note: Schema.optional(Schema.Unknown) })
  void ({ n: "text", note: "date" } satisfies Csv.ColumnsFor<typeof Row>)
  // @ts-expect-error: the encoded side is text.
  void ({ n: "number" } satisfies Csv.ColumnsFor<typeof Row>)
  expectTypeOf<Csv.ColumnsFor<typeof Schema.Unknown>>().toEqualTypeOf<Csv.Columns>()

  const Either = v.union([v.object({ kind: v.literal("a"), a: v.number() }), v.object({ kind: v.literal("b") })])
  void ({ kind: "text" } satisfies Csv.ColumnsFor<typeof Either>)
  void ({ kind: "text", a: "number" } satisfies Csv.ColumnsFor<typeof Either>)
  // @ts-expect-error: every member has this key.
  void ({ a: "number" } satisfies Csv.ColumnsFor<typeof Either>)
  expectTypeOf([Row, Either]).toBeArray()
})

it("an inspection has the keys of the columns, and the error of the source", () => {
  const source = null as unknown as Stream.Stream<string, "disk">
  expectTypeOf(Csv.inspect({ columns: { a: "text", b: "number" } })(source)).toEqualTypeOf<
    Effect.Effect<Required<Csv.Inspection<"a" | "b">>, "disk" | Csv.CsvError>
  >()
})

it("an inspection has notices, and a header or a row that was stored needs no new field", () => {
  const found = runSync(Csv.inspect()("a"))
  expectTypeOf(found.notices).toEqualTypeOf<ReadonlyArray<Csv.Notice>>()
  expectTypeOf(found).toExtend<Csv.Inspection>()
  const header: Csv.Header = { headings: ["a"], delimiter: ",", columns: [{ key: "a", type: "text", position: 0 }] }
  expectTypeOf({ line: 2, cells: {}, issues: [], raw: [], header }).toExtend<Csv.Row>()
  expectTypeOf(new Csv.CsvError({ kind: "Empty", message: "", reason: "" }).option).toEqualTypeOf<
    keyof Csv.Options | undefined
  >()
})
