/** Words for the most common fault of an import. Schema libraries speak of keys and types, which the sender of a file never saw. */

import type { Finding } from "../../../internal/outcome.js"
import type { Row } from "../../model.js"
import { headingOf } from "../cells/fields.js"

/**
 * How the libraries say by themselves that there is no value. Not all of them tell whether a message is the user's, so any
 * other is kept, as is one in another language.
 */
const stockPhrases = [
  // Effect 3 and 4, and Zod 3.
  /^(?:is missing|Missing key|Required|Invalid date)$|^Expected /,
  // Zod and Valibot.
  /^Invalid (?:input|option|key|type|literal value|discriminator value)\b/,
  // ArkType and Yup.
  /^must be |\(was (?:missing|null|undefined)\)$| is a required field$/
]

const isAboutEmptyCell = (row: Row, { kind, path }: Finding): boolean => {
  const key = String(path[0])
  if (path.length !== 1 || headingOf(row, key) === undefined) return false
  return Object.hasOwn(row.cells, key) ? (row.cells[key] as unknown) === null : kind === "Missing"
}

const isStock = ({ isWorded, message }: Finding): boolean =>
  isWorded !== true && stockPhrases.some((phrase) => phrase.test(message))

/** The members of a union may each refuse the cell, and it is said only once. */
export const wordEmptyCells = (row: Row, findings: ReadonlyArray<Finding>): Array<Finding> => {
  const emptyKeys = new Set<PropertyKey | undefined>()
  return findings.flatMap((finding) => {
    if (!isAboutEmptyCell(row, finding) || !isStock(finding)) return finding
    if (emptyKeys.has(finding.path[0])) return []
    emptyKeys.add(finding.path[0])
    return { ...finding, message: "is empty" }
  })
}
