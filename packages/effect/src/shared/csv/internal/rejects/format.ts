/** What a file of rejects adds to its original, and how a reader takes that away again. */

import type { Choices } from "../cells/cellReader.js"
import { trimHeading } from "../cells/format.js"
import { unguard, unguardVersion1 } from "./guards.js"

const lineHeading = "Rejected at line"

/** The heading of the reasons says which version of the format a file has, since a spreadsheet keeps nothing but cells. */
const reasonsHeadings = { 1: "Reasons for rejection", 2: "Reasons for rejection (v2)" }

/** The headings of the two columns that are added. A reader knows a file of rejects by them. */
export const addedHeadings: ReadonlyArray<string> = [lineHeading, reasonsHeadings[2]]

export interface RejectsForm {
  /** The position of the first of the added columns. */
  readonly added: number
  readonly unguard: (cell: string) => string
}

/** Gives nothing for the header of any other file. */
export const rejectsFormOf = (headings: ReadonlyArray<string>): RejectsForm | undefined => {
  for (let added = 0; added < headings.length - 1; added++) {
    if (headings[added]!.trim() !== lineHeading) continue
    const reasons = headings[added + 1]!.trim()
    if (reasons === reasonsHeadings[1]) return { added, unguard: unguardVersion1 }
    if (reasons === reasonsHeadings[2]) return { added, unguard }
  }
  return undefined
}

/** A record of a file of rejects as it was in the original. */
export const restore = (cells: ReadonlyArray<string>, { added, unguard }: RejectsForm): Array<string> =>
  [...cells.slice(0, added), ...cells.slice(added + addedHeadings.length)].map(unguard)

/** The headings of any file, without what a file of rejects adds. */
export const originalHeadings = (cells: ReadonlyArray<string>, form: RejectsForm | undefined): Array<string> => {
  const headings = (form === undefined ? cells : restore(cells, form)).map(trimHeading)
  // A spreadsheet pads the header as far as the longest row, which in a file of rejects may be one with too many cells.
  while (form !== undefined && headings.length > form.added && headings.at(-1) === "") headings.pop()
  return headings
}

const decimalNotes = { ".": "decimal point", ",": "decimal comma" }
const dateNotes = { dmy: "day first", mdy: "month first" }

/** The cell for the line. It also gives the notation of the row's cells that had to stay as they were written. */
export const lineCell = (line: number, { dates, decimal }: Choices): string => {
  const notes = [decimal && decimalNotes[decimal], dates && dateNotes[dates]].filter((note) => note !== undefined)
  return [line, ...notes.map((note) => `(${note})`)].join(" ")
}

export const choicesIn = (cells: ReadonlyArray<string>, { added }: RejectsForm): Choices => {
  const noted = <Choice extends string>(notes: Record<Choice, string>): Choice | undefined =>
    (Object.keys(notes) as Array<Choice>).find((choice) => cells[added]?.includes(notes[choice]))
  return { decimal: noted(decimalNotes), dates: noted(dateNotes) }
}
