import { Predicate } from "effect"
import { InputError } from "../shared/cli.js"
import { rowMaker, type Source } from "./source.js"

const parseJson = (text: string, place: string): unknown => {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new InputError({ message: `${place}: ${(error as Error).message}` })
  }
}

/** What is not an object stays as it is, for the schema to report. */
const toRow = (value: unknown, place: string): unknown =>
  Predicate.isRecord(value) ? rowMaker(Object.keys(value), place)(Object.values(value)) : value

export const readJson = (text: string): Source => {
  if (text.trimStart().startsWith("[")) {
    const elements = parseJson(text, "not valid JSON") as Array<unknown>
    return { rows: elements.map((element, index) => toRow(element, `element ${index}`)) }
  }
  if (/^\s*\{[ \t]*\n/.test(text)) {
    throw new InputError({ message: "expected a JSON array, or one object on each line, but an object spans lines" })
  }
  const filled = text.split("\n").flatMap((json, i) => (json.trim() === "" ? [] : [{ json, line: i + 1 }]))
  return {
    rows: filled.map(({ json, line }) => toRow(parseJson(json, `line ${line} is not valid JSON`), `line ${line}`)),
    lines: filled.map(({ line }) => line)
  }
}
