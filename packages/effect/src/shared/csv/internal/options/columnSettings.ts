/** The options of a column, checked at the call. */

import { isBoolean, isFunction, isString } from "effect/Predicate"
import { preview } from "../../../internal/text.js"
import type { CellType, Column } from "../../model.js"
import type { CellFormat } from "../cells/format.js"
import { maxCells } from "../splitting/splitter.js"

export interface WantedColumn {
  readonly key: string
  /** The headings that it may have. They do not count if it has a position. */
  readonly names: ReadonlyArray<string>
  readonly position: number | undefined
  readonly isOptional: boolean
  readonly format: CellFormat
}

const cellTypes: ReadonlyArray<unknown> = ["text", "number", "date", "boolean"]

/** The options that only one type of column takes. */
const typeByOption = { units: "number", accounting: "number", time: "date", firstYear: "date" } as const

export const isObject = (u: unknown): u is object => typeof u === "object" && u !== null && !Array.isArray(u)

export const isStrings = (u: unknown): u is ReadonlyArray<string> => Array.isArray(u) && u.every(isString)

export const isIntegerIn = (u: unknown, min: number, max: number): boolean =>
  Number.isInteger(u) && (u as number) >= min && (u as number) <= max

/** A unit that could be part of a number would change its value. */
const isUnit = (unit: string): boolean => /[^\d\s.,+\-−()]/.test(unit) && !/^\s*\d/.test(unit)

const checkColumn = (name: string, column: Column, hasHeader: boolean): void => {
  const { firstYear, from, headings = [], prepare, type, units } = column
  if (!cellTypes.includes(type)) {
    throw new TypeError(`${name} must have the type "text", "number", "date" or "boolean", got ${preview(type)}`)
  }
  if (!isStrings(headings)) {
    throw new TypeError(`${name} must have an array of strings as its headings, got ${preview(headings)}`)
  }
  const check = (option: keyof Column, isValid: boolean, expected: string, Kind = RangeError): void => {
    if (column[option] === undefined || isValid) return
    throw new Kind(`${name}: ${option} must be ${expected}, got ${preview(column[option])}`)
  }
  for (const [option, owner] of Object.entries(typeByOption)) {
    check(option as keyof Column, type === owner, `left out, since it is for the type "${owner}"`, TypeError)
  }
  for (const option of ["nullable", "accounting", "time"] as const) {
    check(option, isBoolean(column[option]), "a boolean", TypeError)
  }
  const isPosition = isIntegerIn(from, 0, maxCells - 1)
  check("from", isPosition || (isString(from) && from.trim() !== ""), "a heading, or a position from 0")
  check("from", isPosition || hasHeader, "a position, since the file has no header")
  check("units", isStrings(units) && units.every(isUnit), "an array of strings that are no part of a number", TypeError)
  check("firstYear", isIntegerIn(firstYear, 100, 9900), "a year in full, such as 1970")
  check("prepare", isFunction(prepare), "a function", TypeError)
}

/** `place` is where the column is if it has no `from`. Only a file without a header has that. */
export const toColumn = (
  caller: string,
  key: string,
  given: CellType | Column,
  place: number | undefined
): WantedColumn => {
  const column: Column = isObject(given) ? given : { type: given }
  checkColumn(`${caller}: the column ${preview(key)}`, column, place === undefined)
  const { accounting, firstYear, from, headings = [], nullable, optional, prepare, time, type, units = [] } = column
  return {
    key,
    names: isString(from) ? [from] : [key, ...headings],
    position: typeof from === "number" ? from : place,
    isOptional: optional === true,
    format: {
      type,
      isNullable: nullable === true,
      units: units.map((unit) => unit.trim()).sort((a, b) => b.length - a.length),
      isAccounting: accounting === true,
      hasTime: time === true,
      firstYear,
      prepare
    }
  }
}
