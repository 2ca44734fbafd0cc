import * as Csv from "@traversa/effect/Csv"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { z } from "zod"
import { check, seed } from "../support.js"
import { cellsOf, collect, noticesAbout } from "./support.js"

/** The value of one cell, or the message about it. */
const read = async (text, a, options) => {
  const { error, rows } = await collect(
    Csv.read({ columns: { a }, ...options })(`a;b\n"${text.replaceAll('"', '""')}";x`)
  )
  if (error !== undefined) throw error
  return rows[0].issues.length > 0 ? { message: rows[0].issues[0].message } : rows[0].cells.a
}

const refusal = (text, reason) => ({ message: `${JSON.stringify(text)} ${reason}` })

describe("numbers", () => {
  const money = { type: "number", units: ["$", " US$", "USD", "%", "kr.", "m2"], accounting: true }

  it("take every space of Unicode between thousands, and no other white space", async () => {
    const blanks = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter((c) => /\s/.test(c))
    for (const blank of blanks) {
      expect((await read(`1${blank}234`, "number")) === 1234, JSON.stringify(blank)).toBe(/\p{Zs}/u.test(blank))
    }
  })

  it.each([
    ["1\u00a0234", 1234],
    ["1\u202f234\u202f567,25", 1234567.25],
    ["12'345.25", 12345.25],
    ["12’345,25", 12345.25],
    ["123.456.789", 123456789],
    ["+1,25E+12", 1.25e12],
    ["−,5e-1", -0.05],
    ["1.25e+30", 1.25e30],
    ["9007199254740992.5", 2 ** 53],
    ["\n12\n", 12]
  ])("reads %j", async (text, value) => expect(await read(text, "number")).toBe(value))

  it.each([
    ["$5", 5],
    ["-$5.25", -5.25],
    ["$-5", -5],
    ["+ US$ 5", 5],
    ["−5 USD", -5],
    ["$5 USD", 5],
    ["12%", 12],
    ["kr. 1.250,50", 1250.5],
    ["30 m2", 30],
    ["($1,204.50)", -1204.5],
    ["$(7.15)", -7.15],
    ["( 7.15 ) USD", -7.15],
    ["7.15-", -7.15],
    ["7.15 USD−", -7.15],
    ["7.15- USD", -7.15],
    ["1e-2", 0.01]
  ])("reads %j with units and accounting", async (text, value) => expect(await read(text, money)).toBe(value))

  it.each([
    ["100\n250", "number", "is not a number"],
    ["100\t250", "number", "is not a number"],
    ["1,2,3", "number", "is not a number"],
    ["0 123", "number", "is not a number"],
    ["free", "number", "is not a number"],
    ["1.5", "number", 'is not a number with the decimal mark ","'],
    ["$1.5", money, 'is not a number with the decimal mark ","'],
    ["$5.00", "number", "is not a plain number"],
    ["5%", "number", "is not a plain number"],
    ["(7,15)", { type: "number", units: ["$"] }, "is not a plain number"],
    ["7-", { type: "number", accounting: false }, "is not a plain number"],
    ["- 7", "number", "is not a plain number"],
    ["$7", { type: "number", accounting: true }, "is not a plain number"],
    ...["€5", "(-5)", "-5-", "(55", "55)", "5+", "$\n5", "$$5"].map((text) => [text, money, "is not a plain number"]),
    ["$", money, "is not a number"],
    ["9007199254740993", "number", "is too large for a number to hold exactly"]
  ])("refuses %j for its true cause", async (text, column, reason) =>
    expect(await read(text, column, { decimal: "," })).toEqual(refusal(text, reason))
  )
})

it("takes off the longest unit that fits", async () => {
  expect(await read("5EUR", { type: "number", units: ["R", "EUR"] })).toBe(5)
  expect(await read("5EUR", { type: "number", units: ["EUR", "R"] })).toBe(5)
})

describe("dates", () => {
  it.each([
    ...[
      "7 Mar 2025",
      "March 7, 2025",
      "07-MAR-2025",
      "20250307",
      "7. March 2025",
      "7th March, 2025",
      "Mar. 7th 2025",
      "Mar-07-2025"
    ],
    ...[
      "07MAR2025",
      "2025-Mar-07",
      "2025.3.7",
      "07/Mar/2025",
      "7 Mar. 2025",
      "Mar7,2025",
      "7. 3. 2025",
      "\n2025-03-07"
    ],
    ...["T00:00:00.000Z", " 12:00:00 AM", " 0:00", "t00:00+02:00", ",  12 a.m.", " at 12:00\u202fAM"].map(
      (time) => `2025-03-07${time}`
    )
  ])("reads %j with no option", async (text) => expect(await read(text, "date", { dates: "dmy" })).toBe("2025-03-07"))

  it.each([
    ["21 Sept 2025", "2025-09-21"],
    ["Sep 21 0099", "0099-09-21"],
    ["0001-12-31", "0001-12-31"],
    ["0001/1/1", "0001-01-01"]
  ])("reads %j", async (text, date) => expect(await read(text, "date")).toBe(date))

  it.each([
    ["", "T00:00:00"],
    [" 9:05", "T09:05:00"],
    [" 12:05 am", "T00:05:00"],
    [" 12:05PM", "T12:05:00"],
    [" 1 pm", "T13:00:00"],
    ["T23:59:59,120", "T23:59:59.120"],
    ["T10:00:00.5Z", "T10:00:00.5Z"],
    [" 10:00 utc", "T10:00:00Z"],
    [" 10:00:00 -0530", "T10:00:00-05:30"],
    [" 10:00 GMT+02", "T10:00:00+02:00"],
    ["T10:00+23:59", "T10:00:00+23:59"]
  ])("reads the time %j", async (time, written) =>
    expect(await read(`2025-03-07${time}`, { type: "date", time: true })).toBe(`2025-03-07${written}`)
  )

  it.each([
    " 24:01",
    " 10:60",
    " 10:00:60",
    " 13:00 AM",
    " 13:00 PM",
    " 0:30 PM",
    " 10",
    " 10:00 EST",
    " 10:00 Zone",
    " 10:00 xZ",
    "T10:00+24:00",
    "T10:00+02:60",
    "T10:00+02:00x",
    "T10:00 x+02:00",
    "10:00",
    "x 10:00",
    " x10:00"
  ])("refuses the time %j", async (time) =>
    expect(await read(`2025-03-07${time}`, { type: "date", time: true })).toEqual(
      refusal(`2025-03-07${time}`, "is not a date")
    )
  )

  it.each([
    ["31.12.69", "2069-12-31"],
    ["1-1-70", "1970-01-01"],
    ["29-Feb-00", "2000-02-29"],
    ["Mar 7, 25", "2025-03-07"],
    ["13/1/1950", "1950-01-13"]
  ])("reads %j from the year 1970", async (text, date) =>
    expect(await read(text, { type: "date", firstYear: 1970 })).toBe(date)
  )

  it.each([
    ["2025-03-07 00:00:01", {}, "is not a plain date: it has a time of day"],
    ["2025-03-07T00:00:00.001", {}, "is not a plain date: it has a time of day"],
    ["3/13/2025 12:00 PM", {}, "is not a plain date: it has a time of day"],
    ["13/3/25", {}, "has a year of only two digits"],
    ["7 Mar 25 9:00", {}, "has a year of only two digits"],
    ["3/13/2025", { dates: "dmy" }, "is not a date with the day first"],
    ["13/3/25", { dates: "mdy" }, "is not a date with the month first"],
    ...[
      "7 Marc 2025",
      "7 Mar 202",
      "Mar 2025",
      "20251301",
      "202503071",
      "2025-03/07",
      "13/3-2025",
      "0000-01-01",
      "2025-00-10",
      "2025-01-00",
      "2025-03-077"
    ].map((text) => [text, {}, "is not a date"]),
    ...["2025-03-07", "20250307", "13/3/2025", "7 Mar 2025", "Mar 7 2025"].map((text) => [
      `# ${text}`,
      {},
      "is not a date"
    ])
  ])("refuses %j for its true cause", async (text, options, reason) =>
    expect(await read(text, "date", options)).toEqual(refusal(text, reason))
  )

  it("agrees with the calendar of the platform, in the forms that it writes", async () => {
    const styles = [
      ["en-US", "long"],
      ["en-US", "medium"],
      ["en-GB", "medium"],
      ["en-GB", "long"]
    ].map(([locale, dateStyle]) => new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: "medium", timeZone: "UTC" }))
    const dates = fc.sample(
      fc.date({ min: new Date("1600-01-01"), max: new Date("2500-01-01"), noInvalidDate: true }),
      { numRuns: 200, seed }
    )
    const text = `a;b\n${dates.map((date, i) => styles[i % 4].format(date)).join("\n")}`
    const cells = await cellsOf(text, { columns: { a: { type: "date", time: true } } })
    expect(cells.map(({ a }) => a)).toEqual(dates.map((date) => date.toISOString().slice(0, 19)))
  })

  it("takes just the days that the calendar of the platform has", async () => {
    const year = fc.oneof(fc.constantFrom(1900, 2000, 2100, 2024), fc.integer({ min: 1000, max: 9999 }))
    const days = fc.array(fc.tuple(year, fc.oneof(fc.constant(2), fc.nat(13)), fc.integer({ min: 28, max: 32 })), {
      minLength: 20,
      maxLength: 20
    })
    const property = fc.asyncProperty(days, async (days) => {
      const text = days.map(([year, month, day]) => `${year}-${String(month).padStart(2, "0")}-${day}`).join("\n")
      const { rows } = await collect(Csv.read({ columns: { a: "date" } })(`a\n${text}`))
      const exists = ([year, month, day]) => new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1
      expect(rows.map(({ issues }) => issues.length === 0)).toEqual(days.map(exists))
    })
    await check(property, 30)
  })
})

it("reads booleans", async () => {
  for (const text of ["true", "Yes", "1", "T", "y\n"]) expect(await read(text, "boolean")).toBe(true)
  for (const text of ["FALSE", "no", "0", "f", "N"]) expect(await read(text, "boolean")).toBe(false)
  expect(await read("on", "boolean")).toEqual(refusal("on", "is not true, false, yes, no, 1 or 0"))
})

it.each([
  ['="007"', "text", "007"],
  [' =" a ""b"" " ', "text", 'a "b"'],
  ['="12"', "number", 12],
  ['=""', "text", undefined],
  ...['="a"&"b"', '="a""b"&"c"', '="', '="ab', '=a"', 'x"a"'].map((text) => [text, "text", text])
])("reads the protected text %j", async (text, type, value) => expect(await read(text, type)).toBe(value))

describe("an empty cell", () => {
  const nullable = { type: "number", nullable: true }

  it("is null in a nullable column, also in a short row", async () => {
    const columns = { a: "text", b: nullable, c: { type: "text", nullable: false }, d: { ...nullable, optional: true } }
    expect(await cellsOf("a,b,c\nx, ,\ny", { columns })).toStrictEqual([
      { a: "x", b: null },
      { a: "y", b: null }
    ])
  })

  it("may be spelt as the option says", async () => {
    expect(await read(" NA", nullable, { empty: ["NA "] })).toBe(null)
    expect(await cellsOf("a,b,c\nNA,na,NAN", { empty: ["NA"] })).toEqual([{ b: "na", c: "NAN" }])
  })

  it("is absent under a key that objects inherit", async () => {
    const schema = z.object({ constructor: z.string().optional() })
    for (const columns of [undefined, { driver: "text", constructor: "text" }]) {
      const { rows } = await collect(Csv.table(schema, { columns })("driver,constructor\nx,\ny,z"))
      expect(rows.map(({ value }) => value)).toEqual([{}, { constructor: "z" }])
      expect(Object.getPrototypeOf(rows[1].input.cells)).toBe(Object.prototype)
    }
  })
})

describe("prepare", () => {
  it("is given each cell that is not empty, once, and may make it empty", async () => {
    const seen = []
    const prepare = (text) => seen.push(text) && text.replace(/pcs|none/, " ")
    const columns = { a: { type: "number", prepare, nullable: true } }
    const cells = await cellsOf("a;b\n 1,250 pcs\n;x\nNA\nnone\nsome pcs\n0,5\n3pcs;x;y", { columns, empty: ["NA"] })
    expect(cells.map(({ a }) => a)).toEqual([1.25, null, null, null, "some pcs", 0.5, "3pcs"])
    expect(seen).toEqual(["1,250 pcs", "none", "some pcs", "0,5"])
  })

  it("leaves the message to quote the cell as the file has it", async () =>
    expect(await read("x", { type: "number", prepare: () => "y" })).toEqual(refusal("x", "is not a number")))

  it("must give a string", async () =>
    expect(read("x", { type: "number", prepare: () => 1 })).rejects.toThrow(
      'prepare must give a string, got 1 for "x"'
    ))
})

describe("the notation", () => {
  const options = { columns: { a: "number", b: "date" } }

  it.each([
    [
      "1,250\n12,000\n1,25",
      /^only "1,25" on line 4 shows how to read the number "1,250" on line 2, which is a guess.*option decimal$/
    ],
    ["1,25\n1.250", /^only "1,25" on line 2/],
    [";1/2/2026\n;13/2/2026", /^only "13\/2\/2026" on line 3 shows how to read the date.*option dates$/]
  ])("is told where one cell of %j decides it for others", async (rows, guess) =>
    expect(await noticesAbout(`a;b\n${rows}`, options)).toMatchObject([{ message: expect.stringMatching(guess) }])
  )

  it.each(["1,250\n1,25\n0,5", "1,25\n7", "1,250"])("is not told for %j", async (rows) =>
    expect(await noticesAbout(`a;b\n${rows}`, options)).toEqual([])
  )

  it("holds for the cells after the first that shows it", async () => {
    expect(await cellsOf("a;b\n0.5\n1,250\n0.25\n2,500\nx", options)).toEqual(
      [0.5, 1250, 0.25, 2500, "x"].map((a) => ({ a }))
    )
    await expect(cellsOf("a;b\n0.5\n0.25\n0,5", options)).rejects.toThrow(
      '"0.5" on line 2 and "0,5" on line 4; set the option decimal to "." or ","'
    )
  })

  it("keeps rows in order while they wait for two notations", async () => {
    const { rows } = await collect(Csv.read(options)("a;b\n1,250\n2,500;1/2/2026\nx;y\n0,5\n;1/13/2026"))
    expect(rows.map(({ cells }) => cells)).toEqual([
      { a: 1.25 },
      { a: 2.5, b: "2026-01-02" },
      { a: "x", b: "y" },
      { a: 0.5 },
      { b: "2026-01-13" }
    ])
    expect(rows.map(({ issues }) => issues.map(({ kind, path }) => `${kind} ${path}`))).toEqual([
      [],
      [],
      ["Invalid a", "Invalid b"],
      [],
      []
    ])
  })

  it("gives the rows before the first that stays in doubt", async () => {
    const { error, rows } = await collect(Csv.read(options)("a;b\n1,250\n;1/2/2026\n0,5"))
    expect(rows.map(({ cells }) => cells)).toEqual([{ a: 1.25 }])
    expect(error.message).toContain('the date "1/2/2026" on line 3 is ambiguous')
  })

  it("is not guessed for a point outside a comma-separated file", async () =>
    expect(cellsOf("a;b\n1.250", options)).rejects.toThrow('the number "1.250" on line 2 is ambiguous'))

  it("is contradicted by a date in the other order", async () =>
    expect(cellsOf("a;b\n;13/1/2026\n;1/13/2026", options)).rejects.toThrow(/^the dates mix.* to "dmy" or "mdy"$/))

  it("is not contradicted after a point was taken as decimal", async () =>
    expect(cellsOf(`a,b\n1.250\n${"1\n".repeat(10_000)}"0,5"`, options)).rejects.toThrow('"1.250" on line 2 and "0,5"'))
})

it.each([
  ["1,23,456.50", 123456.5],
  ["-12,34,56,789", -123456789],
  ["1,23,45", "1,23,45"],
  ["123,45,678", "123,45,678"],
  ["1,23,456,789", "1,23,456,789"],
  ["1.23.456", "1.23.456"]
])("reads %s as in India, if it is grouped so", async (text, n) =>
  expect(await cellsOf(`n;x\n${text};1`, { columns: { n: "number" } })).toEqual([{ n }])
)

// A column that has `prepare` takes no short cut.
it("reads a plain cell just as it does any other, to the last bit and with the same doubts", async () => {
  const digits = (maxLength) => fc.array(fc.nat(9), { maxLength }).map((all) => all.join(""))
  const cell = fc
    .tuple(
      fc.constantFrom("", "", "", "-", "+", " ", "="),
      fc.oneof(digits(3), digits(18)),
      fc.constantFrom("", ".", ".", ".", ",", "..", "/", ":"),
      fc.oneof(digits(4), digits(16)),
      fc.constantFrom("", "", "", "", " ", "\u00a0", ".5", "e2")
    )
    .map((parts) => parts.join(""))
  const read = async (cells, decimal, more) => {
    const notices = []
    const columns = { n: { type: "number", ...more }, text: { type: "text", ...more } }
    const text = `n;text;x\n${cells.map((cell) => `${cell};${cell};x`).join("\n")}`
    const { error, rows } = await collect(
      Csv.read({ columns, decimal, onNotice: (notice) => notices.push(notice) })(text)
    )
    return { error: error?.message, notices, rows: rows.map(({ cells, issues }) => [cells, issues]) }
  }
  const property = fc.asyncProperty(
    fc.array(cell, { maxLength: 30, size: "max" }),
    fc.constantFrom(undefined, ".", ","),
    async (cells, decimal) => {
      expect(await read(cells, decimal, {})).toStrictEqual(await read(cells, decimal, { prepare: (text) => text }))
    }
  )
  await check(property, 200)
})

it.each(["", "-"])("takes a large whole number with the sign %j only if it is held exactly", async (sign) => {
  const { rows } = await collect(
    Csv.read({ columns: { n: "number" } })(`n\n${sign}9007199254740993\n${sign}9007199254740994`)
  )
  expect(rows.map(({ issues }) => issues.length)).toEqual([1, 0])
})

describe("a short cut gives what the general way does", () => {
  const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""))
  const oneOf = fc.constantFrom
  const [year, month, day] = [
    oneOf("2024", "2023", "0000", "1900"),
    oneOf("02", "12", "13", "00", "1"),
    oneOf("01", "29", "31", "00")
  ]
  const mark = oneOf("/", "/", ".", "-")
  const time = joined(
    oneOf("T", "T", " ", "t"),
    oneOf("00", "09", "23", "24", "25"),
    oneOf(":00:00", ":00:00", ":59:59", ":60:00", ":00:60", ":30"),
    oneOf("", "", ".000", ".5", ",5", "."),
    oneOf("", "Z", "z", "+02:00", "-23:59", "+24:00", "+02:60", "+02", "x")
  )
  const date = fc.oneof(
    joined(year, oneOf("-"), month, oneOf("-"), day),
    joined(day, mark, month, mark, year),
    joined(month, mark, day, mark, year)
  )
  const groups = fc.array(joined(oneOf(",", ",", "."), oneOf("000", "234", "234", "23", "2345")), { maxLength: 3 })

  it.each([
    ["date", {}, fc.oneof(date, joined(date, time)), "dates", ["dmy", "mdy"]],
    [
      "date",
      { time: true },
      fc.oneof(date, joined(date, time), joined(oneOf("2024-02-29"), time)),
      "dates",
      ["dmy", "mdy"]
    ],
    [
      "number",
      {},
      joined(
        oneOf("", "-"),
        oneOf("1", "0", "999", "1000", ""),
        groups.map((all) => all.join(""))
      ),
      "decimal",
      [".", ","]
    ],
    ["boolean", {}, joined(oneOf("true", "TRUE", "No", "y", "0", "2", "ｙ"), oneOf("", "", " ", "s")), "decimal", ["."]]
  ])("for a %s with %j", async (type, format, cell, option, choices) => {
    const read = async (cells, choice, more) => {
      const options = { columns: { a: { type, ...format, ...more } }, [option]: choice }
      const { error, rows } = await collect(Csv.read(options)(`a;x\n${cells.map((cell) => `${cell};x`).join("\n")}`))
      return { error: error?.message, rows: rows.map(({ cells, issues }) => [cells, issues]) }
    }
    const property = fc.asyncProperty(
      fc.array(cell, { maxLength: 40, size: "max" }),
      oneOf(undefined, ...choices),
      async (cells, choice) => {
        expect(await read(cells, choice, {})).toStrictEqual(await read(cells, choice, { prepare: (text) => text }))
      }
    )
    await check(property, 100)
  })
})
