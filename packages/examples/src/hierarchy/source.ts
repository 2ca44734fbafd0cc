import { InputError } from "../shared/cli.js"

/** Rows as a file gives them, with the line of each unless they are the elements of an array. */
export interface Source {
  readonly rows: ReadonlyArray<unknown>
  readonly lines?: ReadonlyArray<number>
}

const columns = ["id", "parent", "name", "size"]

/** The column that a heading names, whatever its case and spacing. `Parent ID` and `parent_id` are `parent`. */
export const columnOf = (heading: string): string | undefined => {
  const plain = heading
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^parentid$/, "parent")
  return columns.find((column) => column === plain)
}

/** Makes a function from cells to a row. Extra columns and empty cells are left out, and text is trimmed. */
export const rowMaker = (
  headings: ReadonlyArray<string>,
  place: string
): ((cells: ReadonlyArray<unknown>) => Record<string, unknown>) => {
  const names = headings.map(columnOf)
  const twice = names.find((name, i) => name !== undefined && names.indexOf(name) < i)
  if (twice !== undefined) throw new InputError({ message: `${place}: more than one column is named "${twice}"` })
  return (cells) => {
    const row: Record<string, unknown> = {}
    names.forEach((name, i) => {
      const cell = typeof cells[i] === "string" ? cells[i].trim() : cells[i]
      if (name !== undefined && cell !== "" && cell !== null && cell !== undefined) row[name] = cell
    })
    return row
  }
}
