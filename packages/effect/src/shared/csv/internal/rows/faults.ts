/** What can be wrong with a row as a whole. Its cells are then left as text. */

import type { Row } from "../../model.js"

export interface RowFault {
  readonly name: NonNullable<Row["fault"]>
  readonly message: string
}

const advice = "leave it out with the option skip"

export const totalsFault: RowFault = { name: "Totals", message: `is the total of the rows above; ${advice}` }

export const repeatedHeaderFault: RowFault = { name: "RepeatedHeader", message: `repeats the header; ${advice}` }

/** Whether there is nothing in the row to correct, since it was never meant as data. */
export const isNoData = ({ fault }: Row<unknown>): boolean => fault === "Totals" || fault === "RepeatedHeader"
