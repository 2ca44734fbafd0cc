import type * as Csv from "@traversa/effect4/Csv"

/** What the caller wants of a file. */
export interface Layout {
  /** For each column, the headings that it may have. Case, spaces, `_` and `-` do not count. */
  readonly columns: Readonly<Record<string, ReadonlyArray<string>>>
  /** The columns that a CSV header must have. */
  readonly required: ReadonlyArray<string>
  /** The column whose numbers may have a decimal comma or thousands separators. */
  readonly numeric: string
}

export interface Row {
  /** Such as `line 7`. */
  readonly place: string
  /** The cells that are not empty, by column. In JSON it is whatever stood in the place of an object. */
  readonly cells: unknown
  /** The columns that the row has a heading or key for. */
  readonly columns: ReadonlyArray<string>
  /** The row as it stood, with all its columns under their own headings. For a line that is no JSON, its text. */
  readonly original: () => unknown
  /** What it was made from, if the file is CSV. */
  readonly csv?: Csv.Row
}

/** In place of the cells of a row that could not be told apart. The reason follows the row's place in a sentence. */
export class Unreadable {
  constructor(
    readonly reason: string,
    readonly text?: string
  ) {}
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value)

const plain = (heading: string): string =>
  heading
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "")

/** A column, and the position of its heading. One heading may serve several, such as both `id` and `name`. */
type Named = readonly [column: string, position: number]

/** A function that finds the columns among the keys of a JSON object, as `Csv` finds them in a header. */
export const namer = ({ columns }: Layout): ((headings: ReadonlyArray<string>) => Array<Named>) => {
  const wanted = Object.entries(columns).map(([column, headings]) => [column, headings.map(plain)] as const)
  return (headings) =>
    headings
      .map(plain)
      .flatMap((heading, position) =>
        wanted.filter(([, accepted]) => accepted.includes(heading)).map(([column]): Named => [column, position])
      )
}

/** A cell with no heading, or with that of an earlier one, gets its column's number, so that none is lost. */
export const underHeadings = (headings: ReadonlyArray<string>, values: ReadonlyArray<unknown>): unknown =>
  Object.fromEntries(
    values.map((value, i) => [headings.indexOf(headings[i]!) === i ? headings[i]! : `column ${i + 1}`, value])
  )

/** Makes rows under these names. Other columns and empty cells are left out, and text is trimmed and has one spelling of each accent. */
export const rowMaker = (
  names: ReadonlyArray<Named>,
  headings: ReadonlyArray<string>
): ((place: string, values: ReadonlyArray<unknown>) => Row) => {
  const columns = names.map(([column]) => column)
  const twice = columns.find((name, i) => columns.indexOf(name) < i)
  return (place, values) => {
    const original = (): unknown => underHeadings(headings, values)
    if (twice !== undefined)
      return { place, cells: new Unreadable(`has more than one key for "${twice}"`), columns, original }
    const cells: Record<string, unknown> = {}
    for (const [column, i] of names) {
      const cell = typeof values[i] === "string" ? values[i].trim().normalize() : values[i]
      if (cell !== "" && cell !== null && cell !== undefined) cells[column] = cell
    }
    return { place, cells, columns, original }
  }
}
