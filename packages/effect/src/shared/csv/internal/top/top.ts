import type { Doubt } from "../errors.js"
import type { RejectsForm } from "../rejects/format.js"
import type { Place } from "../splitting/splitter.js"
import type { Kind } from "./kinds.js"
import type { TableDialect } from "./readings.js"

/** What was passed over on the way to a header that has all the columns. */
export interface Above {
  /** The lines that are as full as the header. */
  readonly lines: ReadonlyArray<{ readonly width: number; readonly kinds: () => ReadonlyArray<Kind> }>
  /** How many columns the header has that are known by a name. */
  readonly matches: number
  readonly endsInBlankLine: boolean
  /** Whether the header lies inside a quoted cell of a record that is not broken. */
  readonly isInsideRecord: boolean
}

/** What the top of a file says about the rest. */
export interface Top {
  readonly dialect: TableDialect
  /** The line of the header, or of the first row if there is none. */
  readonly line: number
  /** They may lack a wanted column. If there is no header, the rows have to show how many columns there are. */
  readonly headings: ReadonlyArray<string> | undefined
  readonly rejects: RejectsForm | undefined
  /** Whether the header was taken for its place alone, and may be a title or a row. */
  readonly isAssumed: boolean
  readonly above?: Above | undefined
  /** The doubts that the search has met. The first rows may show more. */
  readonly doubts: ReadonlyArray<Doubt>
  /** Whether the table follows the start of a Markdown block, whose end is then no row. */
  readonly isFenced: boolean
}

export interface Found extends Top {
  /** Where the rows start. */
  readonly rest: Place
}
