/** Words for the most common fault of an import. Schema libraries speak of keys and types, which the sender of a file never saw. */

import type { Finding } from "../../../internal/outcome.js"
import type { Facts } from "../../../issue/model.js"
import type { Row } from "../../model.js"
import { headingOf } from "../cells/fields.js"

/**
 * How the libraries say by themselves that there is no value. Not all of them tell whether a message is the user's, so only
 * a whole phrase counts. Any other message is kept, as is one in another language.
 */
const stockPhrases = [
  // Effect, also through its Standard Schema.
  /^(?:is missing|Missing key|Expected .+, (?:actual|got) (?:null|undefined))$/,
  /^Expected (?:(?:"[^"]*"|-?[\d.]+|number|string|boolean|true|false|null|undefined)(?: \| |$))+$/,
  // Zod 3 and 4.
  /^(?:Required|Invalid date|Invalid input|Expected .+, received (?:null|nan|undefined))$/,
  /^Invalid input: expected .+, received (?:undefined|null|NaN|Date|Invalid Date)$/,
  /^(?:Invalid input: expected|Invalid literal value, expected) (?:".*"|\S+)$/,
  /^(?:Invalid option: expected one of|Invalid discriminator value\. Expected) (?:["'].*["']|\S+(?: \| \S+)*)$/,
  // Valibot.
  /^Invalid (?:key|type): Expected .+ but received (?:undefined|null)$/,
  // Yup.
  /^\S+ is a required field$/
]

const isAboutEmptyCell = (row: Row, { kind, path }: Finding): boolean => {
  const key = String(path[0])
  if (path.length !== 1 || headingOf(row, key) === undefined) return false
  return Object.hasOwn(row.cells, key) ? (row.cells[key] as unknown) === null : kind === "Missing"
}

const hasStockWords = ({ isStock, isWorded, message }: Finding): boolean =>
  isWorded !== true && (isStock === true || stockPhrases.some((phrase) => phrase.test(message)))

/** The members of a union may each refuse the cell, and it is said only once. */
export const wordEmptyCells = (row: Row, findings: ReadonlyArray<Finding>): Array<Finding> => {
  const emptyKeys = new Set<PropertyKey | undefined>()
  return findings.flatMap((finding) => {
    if (!isAboutEmptyCell(row, finding)) return finding
    const facts: Facts = { ...finding.facts, fault: "Empty" }
    if (!hasStockWords(finding)) return { ...finding, facts }
    if (emptyKeys.has(finding.path[0])) return []
    emptyKeys.add(finding.path[0])
    return { ...finding, facts, message: "is empty" }
  })
}
