import * as Csv from "@traversa/effect/Csv"
import { Effect } from "effect"
import { drain } from "../support.js"

/** The rows of a stream, and the error or defect that it ends with. */
export const collect = async (stream) => {
  const { defects, errors, rows } = await Effect.runPromise(drain(stream))
  return { rows, error: errors?.[0] ?? defects?.[0] }
}

export const cellsOf = async (source, options) => {
  const { error, rows } = await collect(Csv.read(options)(source))
  if (error !== undefined) throw error
  return rows.map(({ cells }) => cells)
}

export const inChunks = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => whole.slice(i * size, (i + 1) * size))

const windows1252 = { "€": 0x80, "„": 0x84, "’": 0x92, "“": 0x93 }

export const encoders = {
  text: (text) => text,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 big-endian with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Uint8Array.from(text, (character) => windows1252[character] ?? character.charCodeAt(0))
}
