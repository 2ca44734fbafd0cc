/**
 * Apostrophes that keep a spreadsheet from running or changing a cell. Users store files of rejects, so what these
 * patterns match is part of the format: a change to them needs a new version of it.
 */

import { monthOf } from "../cells/dates.js"
import { spaces } from "../cells/format.js"

/** It also matches after apostrophes, so that text which looks as if it had been guarded is guarded again. */
const formula = /^[\s']*[=+\-@＝＋－＠]/

/** Version 1 guarded only the start of a formula. */
export const unguardVersion1 = (text: string): string =>
  text.startsWith("'") && formula.test(text) ? text.slice(1) : text

const formulaAhead = `(?=[${spaces}'"]*[-=+@＝＋－＠])`

/** Where a formula would start a cell if the file were split at another separator, which ignores its quotes. */
const beforeInnerFormula = /* @__PURE__ */ new RegExp(`[,;|\t\r\n]${formulaAhead}`, "g")
const innerGuard = /* @__PURE__ */ new RegExp(`([,;|\t\r\n])'${formulaAhead}`, "g")

/** A spreadsheet saves these as they are. From twelve digits on, it saves an exponent. */
const shortInteger = /^(?:0|-?[1-9]\d{0,10})$/

/** A longer word counts as several. Its first part is then too long for a month, so nothing depends on the rest. */
const words = /\p{L}{1,30}/gu

/** The words that a number, date or time may have. */
const isPartOfValue = (word: string): boolean => /^(?:e|t|z|am|pm)$/i.test(word) || monthOf(word) > 0

/** A day and a month in any language, as in `1. Mai`. */
const dayAndWord = /^\d\d?[-./ ]{1,9}\p{L}{3,30}\.?(?:[-./ ]{1,9}\d{1,4})?$/u

/** Whether a spreadsheet may take the text for a number, date, time or boolean, and save that in a form of its own. */
const looksLikeValue = (text: string): boolean => {
  if (/^(?:true|false)$/i.test(text) || dayAndWord.test(text)) return true
  return /\d/.test(text) && !shortInteger.test(text) && (text.match(words) ?? []).every(isPartOfValue)
}

const needsGuard = (text: string): boolean =>
  /^[\s'"]*[=+\-@＝＋－＠]/.test(text) || looksLikeValue(text.replace(/^[\s']+/, "").trimEnd())

/**
 * A short cut for most text. It has no separator, and starts with a word that no value has: one letter that is no part of a
 * time or exponent, or several that start no month, boolean or half of the day.
 */
const plainText =
  /^(?!(?:[etz]|[ap]m)(?![a-z])|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|true|false)[a-z][^,;|\t\r\n]*$/i

/** Guards any text. A short negative integer is no formula, and stays a number. */
export const guard = (text: string): string => {
  if (plainText.test(text) || shortInteger.test(text)) return text
  const inside = text.replace(beforeInnerFormula, "$&'")
  return needsGuard(text) ? `'${inside}` : inside
}

/** A number or date is left for the spreadsheet to read, unless it would then round it. Excel keeps eleven places. */
export const guardValue = (text: string): string =>
  /^-?(?:[\d.,]{1,11}|\d{4}-\d\d-\d\d)$/.test(text) ? text : guard(text)

export const unguard = (cell: string): string => {
  const text = cell.replace(innerGuard, "$1")
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text
}
