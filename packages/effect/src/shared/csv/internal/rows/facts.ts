/** What the option `message` is told about the place of an issue in a file, so that a translation need not read ours. */

import type { Facts } from "../../../decode/model.js"
import type { Finding } from "../../../internal/outcome.js"
import type { CellType, Row } from "../../model.js"
import { columnOf, headingOf } from "../cells/fields.js"

const mismatches: Readonly<Record<CellType, Facts["fault"]>> = {
  text: undefined,
  number: "NotNumber",
  date: "NotDate",
  boolean: "NotBoolean"
}

/** The issues that the reader itself has found in a row. */
export const findingsOf = (row: Row): ReadonlyArray<Finding> =>
  row.issues.map((issue) => {
    const [key] = issue.path
    const fault = key === undefined ? row.fault : mismatches[columnOf(row, key)!.type]
    return { ...issue, facts: { fault: fault! } }
  })

/** Adds to the facts of any issue of a row. `lineOf` gives the line of another row. */
export const factsInFile = (
  row: Row,
  { facts, path: [key] }: Pick<Finding, "facts" | "path">,
  lineOf: (index: PropertyKey) => number
): Facts => {
  const column = key === undefined ? undefined : columnOf(row, key)
  return {
    ...facts,
    line: row.line,
    ...(column !== undefined && { text: row.raw[column.position] ?? "", heading: headingOf(row, column.key)! }),
    ...(facts.otherRow !== undefined && { otherLine: lineOf(facts.otherRow) })
  }
}
