/** Writes random tables as the programs of banks and shops do, reads them with the options for that, and then their rejects. */

import * as Csv from "@traversa/effect/Csv"
import fc from "fast-check"
import { expect, it } from "vitest"
import { S } from "#version"
import { check, isScale } from "../support.js"
import { collect, inChunks, rejectsOf } from "./support.js"

const row = fc.record({
  moment: fc.date({ min: new Date("1970-01-01"), max: new Date("2069-12-31"), noInvalidDate: true }),
  cents: fc.option(fc.integer({ min: -2e8, max: 2e8 })),
  note: fc.array(fc.constantFrom("a", "007", "'", '"', "\\", ",", ";", "=", "\n"), { maxLength: 3 }),
  isPaid: fc.boolean(),
  after: fc.constantFrom("", "", "total", "broken")
})

const dialect = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t"),
  quote: fc.constantFrom('"', "'", false),
  escape: fc.constantFrom(undefined, "\\"),
  header: fc.constantFrom(undefined, 3, false),
  isByPosition: fc.boolean(),
  locale: fc.constantFrom("en-US", "de-DE"),
  currencySign: fc.constantFrom("standard", "accounting"),
  dateStyle: fc.constantFrom("short", "medium"),
  chunkSize: fc.constantFrom(1, 3, 50, 100_000)
})

/** A note must be text that the dialect can hold. */
const noteOf = ({ note }, { escape, quote }) => `n${note.join("")}n`.replace(quote || escape ? "" : /[,;\n]/g, "")

const writeCell = (cell, { delimiter, escape, quote }) => {
  if (escape !== undefined) return cell.replace(/[\\,;\n'"]/g, "\\$&")
  if (quote !== false) return quote + cell.replaceAll(quote, quote + quote) + quote
  return cell.replaceAll(delimiter, "")
}

const writeFile = (rows, dialect) => {
  const { currencySign, dateStyle, delimiter, escape, header, locale, quote } = dialect
  const money = new Intl.NumberFormat(locale, { style: "currency", currency: "USD", currencySign })
  const time = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: "medium", timeZone: "UTC" })
  const write = (cells) => cells.map((cell) => writeCell(cell, dialect)).join(delimiter)
  const top = header === false ? [] : ["Statement", "", write(["No", "Up", "When", "Sum", "Note", "Paid"])]
  const lines = rows.flatMap((row, i) => {
    const amount = row.cents === null ? "NA" : money.format(row.cents / 100)
    const line = write([`#${i}`, "#0", time.format(row.moment), amount, noteOf(row, dialect), row.isPaid ? "Y" : "N"])
    if (row.after === "total") return [line, write(["Total", "1.5", "1,5"])]
    return row.after === "broken" && quote && !escape ? [line, `${quote}x${quote}y`] : [line]
  })
  return [...top, ...lines].join("\r\n")
}

const toOptions = ({ delimiter, escape, header, isByPosition, locale, quote }) => {
  const from = (heading, position) => (isByPosition || header === false ? position : heading)
  const id = { type: "number", prepare: (text) => text.slice(1) }
  return {
    ...{ delimiter, escape, header, quote },
    ...(locale === "de-DE" ? { dates: "dmy" } : { dates: "mdy" }),
    brokenQuotes: "reject",
    empty: ["NA"],
    skip: ([first]) => first === "Total",
    columns: {
      id: { ...id, from: from("no", 0) },
      up: { ...id, from: from("up", 1) },
      at: { type: "date", from: from("when", 2), time: true, firstYear: 1970 },
      amount: { type: "number", from: from("sum", 3), units: ["$"], accounting: true, nullable: true },
      note: { type: "text", from: from("note", 4) },
      isPaid: { type: "boolean", from: from("paid", 5) }
    }
  }
}

it("reads back what was written, and reads its rejects back to the same values", async () => {
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 5 }), dialect, async (rows, drawn) => {
    // With no way to quote a comma, the amounts need another delimiter.
    const dialect = drawn.quote || drawn.escape ? drawn : { ...drawn, delimiter: "\t" }
    const options = toOptions(dialect)
    const expected = rows.map((row, id) => ({
      id,
      up: 0,
      at: row.moment.toISOString().slice(0, 19),
      amount: row.cents === null ? null : row.cents / 100,
      note: noteOf(row, dialect),
      isPaid: row.isPaid
    }))
    const source = inChunks(writeFile(rows, dialect), dialect.chunkSize)
    const keys = { unique: ["id"], references: [{ fields: ["up"], key: ["id"] }] }
    const first = await collect(Csv.table(S.Unknown, { ...options, ...keys })(source))
    expect(first.error).toBeUndefined()
    expect(first.rows.flatMap((row) => row.value ?? [])).toEqual(expected)

    const refused = await collect(
      Csv.table(
        S.check(S.Unknown, () => false, "no"),
        options
      )(source)
    )
    const second = await collect(Csv.read(options)(inChunks(await rejectsOf(refused.rows), dialect.chunkSize)))
    expect(second.error).toBeUndefined()
    expect(second.rows).toHaveLength(first.rows.length)
    expect(second.rows.filter(({ issues }) => issues.length === 0).map(({ cells }) => cells)).toEqual(expected)
  })
  await check(property, isScale ? 1000 : 60)
})
