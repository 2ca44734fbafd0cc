/** From the bytes of a file to the number of rows that pass a schema. */

import * as Csv from "@traversa/effect/Csv"
import { parse } from "csv-parse/sync"
import { Effect, Schema, Stream } from "effect"
import Papa from "papaparse"
import { z } from "zod"
import { decodeWithEffectCsv } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

const lineOf = (i: number): string => `S-${i},"Item ${i}, large",${i % 1000}.5,2026-03-${10 + (i % 19)}\n`

/** Every cell is quoted, and each name has doubled quotes and a line end. */
const quotedLineOf = (i: number): string =>
  `"S-${i}","Item ${i}, ""large""\nand heavy","${i % 1000}.5","2026-03-${10 + (i % 19)}"\n`

/** The lines become bytes a thousand at a time, so that making the file does not count as the memory of reading it. */
const fileOf = (size: number, write: (i: number) => string): Buffer => {
  const parts = [Buffer.from("sku,name,price,due\n")]
  for (let first = 0; first < size; first += 1000) {
    const lines = upTo(Math.min(1000, size - first)).map((i) => write(first + i))
    parts.push(Buffer.from(lines.join("")))
  }
  return Buffer.concat(parts)
}

const columns = { sku: "text", name: "text", price: "number", due: "date" } as const

const countAccepted = (rows: Stream.Stream<{ readonly _tag: string }, unknown>): Promise<number> =>
  Effect.runPromise(Stream.runCount(Stream.filter(rows, ({ _tag }) => _tag === "Accepted")))

const checkedByZod = (title: string, write: (i: number) => string): Workload => ({
  title,
  prepare: (size) => {
    const bytes = fileOf(size, write)
    const check = Csv.table(z.object({ sku: z.string(), name: z.string(), price: z.number(), due: z.string() }), {
      columns
    })
    // The peers get text, so their schema reads the number and checks the date.
    const row = z.object({ sku: z.string(), name: z.string(), price: z.coerce.number(), due: z.iso.date() })
    const count = (records: Iterable<unknown>): Promise<number> => {
      let accepted = 0
      for (const record of records) if (row.safeParse(record).success) accepted++
      return Promise.resolve(accepted)
    }
    return {
      traversa: contender(() => countAccepted(check(bytes))),
      inEffect: {
        "`csv-parse` and `safeParse`": contender(() => count(parse(bytes, { columns: true }))),
        "Papa Parse and `safeParse`": contender(() =>
          count(Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data)
        )
      }
    }
  }
})

export const withZod: Workload = checkedByZod("`Csv.table` with Zod", lineOf)

export const quoted: Workload = checkedByZod("`Csv.table` with Zod, every cell quoted", quotedLineOf)

export const withSchema: Workload = {
  title: "`Csv.table` with Effect's `Schema`",
  needsEffect4: true,
  prepare: (size) => {
    const bytes = fileOf(size, lineOf)
    const Row = Schema.Struct({ sku: Schema.String, name: Schema.String, price: Schema.Number, due: Schema.String })
    const check = Csv.table(Row, { columns })
    const chunks = upTo(Math.ceil(bytes.length / 65_536)).map((i) => bytes.subarray(i * 65_536, (i + 1) * 65_536))
    const source = Stream.fromIterable(chunks)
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
