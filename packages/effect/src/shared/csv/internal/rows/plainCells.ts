import type { AnyRecord } from "../../../engine/record.js"
import type { CellReader } from "../cells/cellReader.js"
import type { Field } from "../cells/fields.js"

/** After a row that was not plain, this many are not tried, since its file probably has more of its kind. */
const rowsToSkip = 8

/** A short cut for a row in which every wanted cell is filled and plain. */
export class PlainCells {
  /** Copying an object that has all the keys is much quicker than adding them one by one. */
  private readonly template: AnyRecord
  private readonly width: number
  private skipped = rowsToSkip

  constructor(
    private readonly fields: ReadonlyArray<Field>,
    private readonly reader: CellReader
  ) {
    this.template = Object.fromEntries(fields.map(({ key }) => [key, undefined]))
    this.width = fields.reduce((width, { position }) => Math.max(width, position + 1), 0)
  }

  read(raw: ReadonlyArray<string>): AnyRecord | undefined {
    if (this.skipped++ < rowsToSkip || raw.length < this.width) return undefined
    const { fields, reader } = this
    const cells = { ...this.template }
    for (let i = 0; i < fields.length; i++) {
      const { format, key, position } = fields[i]!
      const value = reader.readPlain(raw[position]!, format)
      if (value === undefined) {
        this.skipped = 0
        return undefined
      }
      cells[key] = value
    }
    return cells
  }
}
