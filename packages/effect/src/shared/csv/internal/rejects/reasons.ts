import { report } from "../../../decode/report.js"
import type { Rejected, TableRow } from "../../../decode/table/model.js"
import { valueAt } from "../../../internal/paths.js"
import { preview, shorten } from "../../../internal/text.js"
import type { Row } from "../../model.js"
import { headingOf } from "../cells/fields.js"

export const requireChecked = <T extends TableRow<unknown, Row<unknown>>>(caller: string, row: T): T => {
  if (valueAt(row, ["input", "header"]) !== undefined) return row
  throw new TypeError(`${caller}: expected a row that Csv.table has given, got ${preview(row)}`)
}

const maxHeading = 80

/** A line for each issue of a row, with the file's own heading. `place` comes in front of that. */
export const reasonsOf = ({ input, issues }: Rejected<Row<unknown>>, place: string): Array<string> =>
  issues.map((issue) => {
    const [, key, ...inside] = issue.path
    const heading = key === undefined ? "" : shorten(headingOf(input, key) ?? String(key), maxHeading)
    const label = [place, heading].filter((part) => part !== "").join(", ")
    return report([{ ...issue, path: [0, ...inside] }], { rowLabel: () => label })
  })
