import * as Csv from "@traversa/effect/Csv"
import { Effect, Stream } from "effect"
import { expect } from "vitest"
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

/** The forms of a file that need no option. */
export const encoders = {
  text: (text) => text,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()
}

/** The cells of each row, or the line of one that has issues, and then the kind and line of an error. */
export const outline = async (source, options) => {
  const { error, rows } = await collect(Csv.read(options)(source))
  const all = rows.map(({ cells, issues, line }) => (issues.length === 0 ? cells : `rejected ${line}`))
  return error === undefined ? all : [...all, `${error.kind} ${error.line}`]
}

/** The outline of a text, which must be the same when it comes a character at a time. */
export const outlineInAnyChunks = async (text, options) => {
  const whole = await outline(text, options)
  expect(await outline(inChunks(text, 1), options)).toEqual(whole)
  return whole
}

export const inspect = (source, options) => Effect.runPromise(Csv.inspect(options)(source))

/** The messages of the guesses and the doubts about the start of a file. */
export const guessesAbout = async (source, options) => {
  const { rows } = await collect(Stream.fromEffect(Csv.inspect(options)(source)))
  return rows.flatMap(({ notices }) => notices.map(({ message }) => message))
}

/** What `onNotice` is told while the whole file is read. */
export const noticesAbout = async (source, options) => {
  const notices = []
  await collect(Csv.read({ ...options, onNotice: (notice) => notices.push(notice) })(source))
  return notices
}

export const rejectsOf = async (rows) => (await collect(Csv.rejects(rows))).rows.join("")
