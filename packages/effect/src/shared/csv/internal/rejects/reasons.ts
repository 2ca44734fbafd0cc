import { hasProperty } from "effect/Predicate"
import type { Rejected, TableRow } from "../../../decode/table/model.js"
import { lineOf } from "../../../internal/paths.js"
import { preview, shorten } from "../../../internal/text.js"
import type { Row } from "../../model.js"
import { headingOf } from "../cells/fields.js"

export const requireChecked = <T extends TableRow<unknown, Row<unknown>>>(caller: string, row: T): T => {
  if (hasProperty(row, "input") && hasProperty(row.input, "header")) return row
  throw new TypeError(`${caller}: expected a row that Csv.table has given, got ${preview(row)}`)
}

const maxHeading = 80

/** A line for each issue of a row, with the file's own heading. `place` comes in front of that. */
export const reasonsOf = ({ input, issues }: Rejected<Row<unknown>>, place: string): Array<string> =>
  issues.map(({ message, path }) => {
    const key = path[1]
    const heading = key === undefined ? "" : shorten(headingOf(input, key) ?? String(key), maxHeading)
    return lineOf(place === "" || heading === "" ? place + heading : `${place}, ${heading}`, path.slice(2), message)
  })
