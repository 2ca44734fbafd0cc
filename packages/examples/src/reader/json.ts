import { Predicate } from "effect"
import { InputError } from "../shared/cli.js"
import { type Layout, namer, type Row, rowMaker, Unreadable } from "./columns.js"

/** What is not an object stays as it is, for the schema to report. */
const converter = (layout: Layout): ((place: string, value: unknown) => Row) => {
  const namesOf = namer(layout)
  // Rows mostly have the keys of the row before.
  let last: { readonly keys: string; readonly toRow: ReturnType<typeof rowMaker> } | undefined
  return (place, value) => {
    if (!Predicate.isRecord(value) || value instanceof Unreadable) {
      return { place, cells: value, columns: [], original: () => (value instanceof Unreadable ? value.text : value) }
    }
    const keys = JSON.stringify(Object.keys(value))
    if (last?.keys !== keys) last = { keys, toRow: rowMaker(namesOf(Object.keys(value)), Object.keys(value), place) }
    return last.toRow(place, Object.values(value))
  }
}

const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text)
  } catch (error) {
    return new Unreadable(`is not valid JSON: ${(error as Error).message}`, text)
  }
}

/** An array is one value, so it is read whole. */
export async function* readJsonArray(pieces: AsyncIterable<string>, layout: Layout): AsyncGenerator<Array<Row>> {
  let text = ""
  for await (const piece of pieces) text += piece
  const elements = parseJson(text) as Array<unknown> | Unreadable
  if (elements instanceof Unreadable) throw new InputError({ message: `the file ${elements.reason}` })
  const toRow = converter(layout)
  yield elements.map((element, index) => toRow(`element ${index}`, element))
}

export async function* readJsonLines(pieces: AsyncIterable<string>, layout: Layout): AsyncGenerator<Array<Row>> {
  const toRow = converter(layout)
  let line = 0
  const read = (text: string): Array<Row> => {
    line++
    return text.trim() === "" ? [] : [toRow(`line ${line}`, parseJson(text))]
  }
  let unfinished = ""
  for await (const piece of pieces) {
    const lines = piece.split("\n")
    lines[0] = unfinished + lines[0]
    unfinished = lines.pop()!
    yield lines.flatMap(read)
  }
  yield read(unfinished)
}
