/** The options of reading, checked at the call. */

import { preview } from "../../internal/text.js"
import type { CellType, Column, Options } from "../model.js"
import { makeTextDecoder } from "./encoding.js"

export interface WantedColumn {
  readonly key: string
  readonly type: CellType
  readonly headings: ReadonlyArray<string>
  readonly isOptional: boolean
}

export interface Settings extends Omit<Options, "columns"> {
  readonly caller: string
  readonly columns: ReadonlyArray<WantedColumn> | undefined
}

const cellTypes: ReadonlyArray<unknown> = ["text", "number", "date", "boolean"]

const isObject = (u: unknown): u is object => typeof u === "object" && u !== null && !Array.isArray(u)

const toColumn = (caller: string, key: string, given: CellType | Column): WantedColumn => {
  const { headings = [], optional, type } = isObject(given) ? given : { type: given }
  const name = `${caller}: the column ${preview(key)}`
  if (!cellTypes.includes(type)) {
    throw new TypeError(`${name} must have the type "text", "number", "date" or "boolean", got ${preview(type)}`)
  }
  if (!Array.isArray(headings) || !headings.every((heading) => typeof heading === "string")) {
    throw new TypeError(`${name} must have an array of strings as its headings, got ${preview(headings)}`)
  }
  return { key, type, headings: Array.from(headings), isOptional: optional === true }
}

const isKnownEncoding = (name: string): boolean => {
  try {
    makeTextDecoder(name)
    return true
  } catch {
    return false
  }
}

export const toSettings = (caller: string, options: Options = {}): Settings => {
  if (!isObject(options) || Symbol.iterator in options) {
    throw new TypeError(`${caller}: expected options, got ${preview(options)}; the source goes into a second call`)
  }
  const { columns, dates, decimal, delimiter, encoding, onGuess } = options
  const check = (name: keyof Options, isValid: boolean, expected: string, Kind = RangeError): void => {
    if (options[name] === undefined || isValid) return
    throw new Kind(`${caller}: ${name} must be ${expected}, got ${preview(options[name])}`)
  }
  check("columns", isObject(columns) && Object.keys(columns).length > 0, "a record of one or more columns", TypeError)
  check(
    "delimiter",
    typeof delimiter === "string" && /^[^"\r\n\ufeff]$/.test(delimiter),
    "one character, and no quote or line end"
  )
  check("encoding", typeof encoding === "string" && isKnownEncoding(encoding), "a name that TextDecoder knows")
  check("decimal", decimal === "." || decimal === ",", `"." or ","`)
  check("dates", dates === "dmy" || dates === "mdy", `"dmy" or "mdy"`)
  check("onGuess", typeof onGuess === "function", "a function", TypeError)
  const wanted = columns && Object.entries(columns).map(([key, column]) => toColumn(caller, key, column))
  return { caller, columns: wanted, dates, decimal, delimiter, encoding, onGuess }
}
