/** From the bytes of a file to the number of rows that pass a schema. */

import * as Csv from "@traversa/effect/Csv"
import { parse } from "csv-parse"
import { Effect, Schema, Stream } from "effect"
import { Readable } from "node:stream"
import { finished } from "node:stream/promises"
import Papa from "papaparse"
import { inferSchema, initParser, type Parser } from "udsv"
import { z } from "zod"
import { decodeWithEffectCsv } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

/** The columns of a file, and how to write its lines. */
interface Shape {
  readonly columns: Readonly<Record<string, "text" | "number">>
  /** All the headings, if the file has other columns too. */
  readonly headings?: ReadonlyArray<string>
  readonly lineOf: (i: number) => string
}

const named = (prefix: string, count: number, type: "text" | "number"): Shape["columns"] =>
  Object.fromEntries(upTo(count).map((i) => [`${prefix}${i}`, type]))

const stock = { sku: "text", name: "text", qty: "number", price: "number" } as const

const words = ["open", "Ada Lovelace", "Lisbon", "waiting for a reply", "EUR", "someone@example.com", "north"]

const shapes = {
  short: {
    columns: stock,
    lineOf: (i) => `S${i},${i % 10 === 0 ? `"Item, ""big"" ${i}"` : `Item ${i}`},${i % 50},${(i % 997) / 4}`
  },
  decimals: {
    columns: { id: "text", ...named("x", 6, "number") },
    lineOf: (i) =>
      [`P${i}`, ...upTo(6).map((column) => (((i * 7919 + column * 104_729) % 1_000_003) / 97).toFixed(4))].join()
  },
  wide: {
    columns: { ...named("text", 12, "text"), ...named("n", 2, "number") },
    lineOf: (i) => [...upTo(12).map((column) => `${words[(i + column) % words.length]} ${i % 89}`), i, i % 7].join()
  },
  few: {
    columns: { c0: "number", c1: "text", c20: "text" },
    headings: upTo(40).map((column) => `c${column}`),
    lineOf: (i) =>
      upTo(40)
        .map((column) => [i % 1000, `word${i % 300}`, `some longer text ${i}`][column % 3])
        .join()
  },
  quoted: { columns: stock, lineOf: (i) => `"S${i}","Item ${i}","${i % 50}","${(i % 997) / 4}"` },
  lines: {
    columns: stock,
    lineOf: (i) => `"S${i}","Item ${i}, ""large""\nand heavy","${i % 50}","${(i % 997) / 4}"`
  }
} satisfies Record<string, Shape>

/** As a file on disk gives them. The lines become bytes a thousand at a time, so that making them takes little memory. */
const chunksOf = ({ columns, headings = Object.keys(columns), lineOf }: Shape, size: number): Array<Buffer> => {
  const parts = [Buffer.from(`${headings.join()}\r\n`)]
  for (let first = 0; first < size; first += 1000) {
    const lines = upTo(Math.min(1000, size - first)).map((i) => `${lineOf(first + i)}\r\n`)
    parts.push(Buffer.from(lines.join("")))
  }
  const bytes = Buffer.concat(parts)
  return upTo(Math.ceil(bytes.length / 65_536)).map((i) => bytes.subarray(i * 65_536, (i + 1) * 65_536))
}

const countAccepted = (rows: Stream.Stream<{ readonly _tag: string }, unknown>): Promise<number> =>
  Effect.runPromise(Stream.runCount(Stream.filter(rows, ({ _tag }) => _tag === "Accepted")))

/** Reads a file chunk by chunk, gives each record to `visit`, and keeps none. */
type Peer = (file: Readable, visit: (record: unknown) => void) => Promise<unknown>

const peers: Readonly<Record<string, Peer>> = {
  "Papa Parse": (file, visit) =>
    new Promise((complete) => {
      Papa.parse(file, { header: true, chunk: ({ data }) => data.forEach((record) => visit(record)), complete })
    }),
  uDSV: async (file, visit) => {
    const decoder = new TextDecoder()
    let parser: Parser | undefined
    for await (const chunk of file as AsyncIterable<Buffer>) {
      const text = decoder.decode(chunk, { stream: true })
      parser ??= initParser(inferSchema(text))
      parser.chunk<Record<string, string>>(text, parser.stringObjs, visit)
    }
    parser?.end()
  }
}

/** It takes several times as long as the others, so it reads only one shape. */
const withCsvParse: typeof peers = {
  ...peers,
  "`csv-parse`": (file, visit) => finished(file.pipe(parse({ columns: true })).on("data", visit))
}

const checkedByZod = (title: string, shape: Shape, others = peers): Workload => ({
  title: `\`Csv.table\` with Zod, ${title}`,
  prepare: (size) => {
    const { columns } = shape
    const chunks = chunksOf(shape, shape.headings === undefined ? size : size / 5)
    const rowWith = (number: z.ZodType): z.ZodType =>
      z.object(
        Object.fromEntries(Object.entries(columns).map(([key, type]) => [key, type === "text" ? z.string() : number]))
      )
    const check = Csv.table(rowWith(z.number()), { columns })
    // The peers get text, so their schema reads the numbers.
    const row = rowWith(z.coerce.number())
    const countWith = async (peer: Peer): Promise<number> => {
      let accepted = 0
      await peer(Readable.from(chunks), (record) => {
        if (row.safeParse(record).success) accepted++
      })
      return accepted
    }
    return {
      traversa: contender(() => countAccepted(check(Readable.from(chunks)))),
      inEffect: Object.fromEntries(
        Object.entries(others).map(([name, peer]) => [name, contender(() => countWith(peer))])
      )
    }
  }
})

export const short: Workload = checkedByZod("four short columns", shapes.short, withCsvParse)

export const decimals: Workload = checkedByZod("mostly decimals", shapes.decimals)

export const wide: Workload = checkedByZod("fourteen columns of mostly text", shapes.wide)

export const quoted: Workload = checkedByZod("every cell quoted", shapes.quoted)

export const lines: Workload = checkedByZod("cells with quotes and line ends", shapes.lines)

export const few: Workload = checkedByZod("3 of 40 columns, 20,000 rows", shapes.few)

export const withSchema: Workload = {
  title: "`Csv.table` with Effect's `Schema`",
  needsEffect4: true,
  prepare: (size) => {
    const Row = Schema.Struct({ sku: Schema.String, name: Schema.String, qty: Schema.Number, price: Schema.Number })
    const check = Csv.table(Row, { columns: stock })
    const source = Stream.fromIterable(chunksOf(shapes.short, size))
    return {
      traversa: contender(() => countAccepted(check(source))),
      inEffect: {
        "Effect's `Csv.decodeSchema`": contender(() =>
          Effect.runPromise(Stream.runCount(decodeWithEffectCsv(Row, source)))
        )
      }
    }
  }
}
