/** The options of reading, checked at the call. */

import { isBoolean, isFunction, isString } from "effect/Predicate"
import { preview } from "../../../internal/text.js"
import type { Options } from "../../model.js"
import type { Tell } from "../errors.js"
import { isIntegerIn, isObject, isStrings, toColumn, type WantedColumn } from "./columnSettings.js"
import { isKnownEncoding } from "../text/encoding.js"

export type { WantedColumn }

export interface Settings extends Pick<Options, "dates" | "decimal" | "delimiter" | "encoding" | "skip"> {
  readonly caller: string
  readonly columns: ReadonlyArray<WantedColumn> | undefined
  /** Whether the header is known by the names of the columns. Their positions do not tell it from a row. */
  readonly isHeaderNamed: boolean
  /** How many cells it takes to reach the columns that are wanted by their positions. */
  readonly minWidth: number
  readonly header: number | false | undefined
  readonly quote: string | undefined
  readonly isQuoteGiven: boolean
  readonly escape: string | undefined
  readonly rejectsBrokenQuotes: boolean
  readonly empty: ReadonlySet<string> | undefined
  readonly tell: Tell
}

const isCharacter = (u: unknown): u is string => isString(u) && /^[^\r\n\ufeff]$/.test(u)

const checkOptions = (caller: string, options: Options): void => {
  if (!isObject(options) || Symbol.iterator in options) {
    throw new TypeError(`${caller}: expected options, got ${preview(options)}; the source goes into a second call`)
  }
  const { brokenQuotes, columns, dates, decimal, delimiter, empty, encoding, escape, header, quote } = options
  const check = (name: keyof Options, isValid: boolean, expected: string, Kind = RangeError): void => {
    if (options[name] === undefined || isValid) return
    throw new Kind(`${caller}: ${name} must be ${expected}, got ${preview(options[name])}`)
  }
  const isMark = (u: unknown): boolean => isCharacter(u) && u !== delimiter && u.trim() !== ""
  const mark = "one character, and no space, line end or delimiter"
  check("columns", isObject(columns) && Object.keys(columns).length > 0, "a record of one or more columns", TypeError)
  check("delimiter", isCharacter(delimiter) && delimiter !== '"', "one character, and no quote or line end")
  check("quote", quote === false || isMark(quote), `false or ${mark}`)
  check("escape", isMark(escape), mark)
  check("header", isBoolean(header) || isIntegerIn(header, 1, Infinity), "a line from 1, or false")
  check("brokenQuotes", brokenQuotes === "fail" || brokenQuotes === "reject", `"fail" or "reject"`)
  check("encoding", isString(encoding) && isKnownEncoding(encoding), "a name that TextDecoder knows")
  check("decimal", decimal === "." || decimal === ",", `"." or ","`)
  check("dates", dates === "dmy" || dates === "mdy", `"dmy" or "mdy"`)
  check("empty", isStrings(empty), "an array of strings", TypeError)
  check("skip", isFunction(options.skip), "a function", TypeError)
  check("onNotice", isFunction(options.onNotice), "a function", TypeError)
}

export const toSettings = (caller: string, options: Options = {}): Settings => {
  checkOptions(caller, options)
  const { dates, decimal, delimiter, empty, encoding, escape, header, onNotice, quote = '"', skip } = options
  const entries = Object.entries(options.columns ?? {})
  const columns = entries.map(([key, column], i) => toColumn(caller, key, column, header === false ? i : undefined))
  const named = columns.filter(({ position }) => position === undefined)
  const placed = columns.filter(({ isOptional }) => header === false || !isOptional)
  return {
    caller,
    columns: options.columns && columns,
    isHeaderNamed: named.length === columns.length || named.some(({ isOptional }) => !isOptional),
    minWidth: placed.reduce((width, { position = -1 }) => Math.max(width, position + 1), 0),
    header: header === true ? undefined : header,
    delimiter,
    quote: quote === false ? undefined : quote,
    isQuoteGiven: options.quote !== undefined,
    // A quote escapes a quote in any case.
    escape: escape === quote ? undefined : escape,
    rejectsBrokenQuotes: options.brokenQuotes === "reject",
    encoding,
    decimal,
    dates,
    empty: empty && new Set(empty.map((text) => text.trim())),
    skip,
    tell: (notice) => onNotice?.(notice)
  }
}
