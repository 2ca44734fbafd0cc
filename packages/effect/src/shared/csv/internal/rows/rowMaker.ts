/** From records to rows with typed cells. */

import type { Mutable } from "effect/Types"
import type { Issue } from "../../../decode/model.js"
import { setField } from "../../../engine/record.js"
import { preview } from "../../../internal/text.js"
import type { Notice, Row } from "../../model.js"
import type { Entry } from "./body.js"
import { CellReader, choiceFor, type Choices, Mismatch } from "../cells/cellReader.js"
import type { Field } from "../cells/fields.js"
import { prepared, textOf } from "../cells/format.js"
import { inDoubt } from "../cells/notation.js"
import type { Settings } from "../options/settings.js"
import type { Layout } from "../top/header.js"
import { repeatsHeader } from "../top/repeats.js"
import { repeatedHeaderFault, type RowFault, totalsFault } from "./faults.js"
import { HeldRows } from "./heldRows.js"
import { PlainCells } from "./plainCells.js"
import { Totals } from "./totals.js"

const noIssues: ReadonlyArray<Issue> = /* @__PURE__ */ Object.freeze([])

/** A cell that has two readings. `text` is what `shown` was prepared to. */
interface Doubt {
  readonly row: Mutable<Row>
  readonly field: Field
  readonly shown: string
  readonly text: string
}

/** Makes rows in order. `1,234` and `03/04/2026` have two readings, so such a row waits until another shows the notation. */
export class RowMaker {
  private readonly blankRow: Row
  private readonly fields: ReadonlyArray<Field>
  private readonly reader: CellReader
  /** The keys that every object seems to have, such as `constructor`. */
  private readonly inheritedKeys: ReadonlyArray<string>
  private readonly plainCells: PlainCells | undefined
  private readonly held: HeldRows
  private readonly isHeader: (cells: ReadonlyArray<string>) => boolean
  private readonly totals: Totals | undefined
  private doubts: Array<Doubt> = []

  constructor(
    { fields, header }: Layout,
    isOfRejects: boolean,
    private readonly settings: Settings,
    private readonly onRow: (row: Row) => void
  ) {
    this.blankRow = { line: 0, cells: {}, issues: noIssues, raw: [], header }
    this.fields = fields
    this.reader = new CellReader(settings, header.delimiter, settings.tell)
    const mayBePlain = settings.empty === undefined && !fields.some(({ staysAsWritten }) => staysAsWritten)
    this.plainCells = mayBePlain ? new PlainCells(fields, this.reader) : undefined
    this.held = new HeldRows(settings.columns?.length ?? 0)
    this.isHeader = repeatsHeader(header.headings)
    // A file of rejects has only some of the rows, so a sum there is one by chance.
    this.totals = isOfRejects ? undefined : new Totals(fields)
    this.inheritedKeys = (settings.columns ?? header.columns).map(({ key }) => key).filter((key) => key in {})
  }

  /** With a `fault`, the cells may not be in their columns, so they are left as text. */
  write(entry: Entry, fault: RowFault | undefined): void {
    const earlierDoubts = this.doubts.length
    // Even a row that has to wait behind another is read now, since it may be the one that shows the notation.
    const row = fault === undefined ? this.makeUnlessNoData(entry) : this.make(entry, fault)
    if (this.doubts.length === 0) return this.onRow(row)
    this.held.add(row, this.doubts.length - earlierDoubts)
    this.release()
    while (this.held.isFull) this.stopWaiting()
  }

  end(): void {
    this.release()
    while (!this.held.isEmpty) this.stopWaiting()
    this.reader.end()
  }

  questions(): Array<Notice> {
    return this.reader.questions()
  }

  /** Gives the held rows up to the first that is still in doubt. */
  private release(): void {
    const open = this.doubts.findIndex(({ field }) => !this.reader.knowsNotation(field.format))
    if (open === 0) return
    for (const { field, row, shown, text } of this.doubts.splice(0, open < 0 ? Infinity : open)) {
      this.setCell(row, field, shown, text, undefined)
    }
    for (const row of this.held.takeBefore(this.doubts[0]?.row)) this.onRow(row)
  }

  private stopWaiting(): void {
    const { field, row, text } = this.doubts[0]!
    this.reader.settle({ text: text.trim(), line: row.line }, field.format)
    this.release()
  }

  /** The header again and a row of totals get a fault. */
  private makeUnlessNoData(entry: Entry): Row {
    if (this.isHeader(entry.raw)) {
      this.totals?.startSection()
      return this.make(entry, repeatedHeaderFault)
    }
    const earlierDoubts = this.doubts.length
    const row = this.make(entry, undefined)
    if (this.totals?.take(row, this.textsInDoubt(earlierDoubts)) !== true) return row
    // Its cells stay text, so they need not wait for a notation.
    this.doubts.length = earlierDoubts
    return this.make(entry, totalsFault)
  }

  /** The cells of the doubts from this one on. */
  private textsInDoubt(first: number): Map<Field, string> | undefined {
    if (first === this.doubts.length) return undefined
    return new Map(this.doubts.slice(first).map(({ field, text }) => [field, text]))
  }

  private make({ choices, line, raw }: Entry, fault: RowFault | undefined): Row {
    // With a literal in the place of this copy, V8 would soon put every row into the old generation, which is slow to clear.
    const row: Mutable<Row> = { ...this.blankRow }
    const plain = fault === undefined ? this.plainCells?.read(raw) : undefined
    const cells = plain ?? {}
    row.line = line
    row.cells = cells as Row["cells"]
    row.raw = raw
    if (fault !== undefined) {
      row.issues = [{ kind: "Invalid", path: [], message: fault.message }]
      row.fault = fault.name
    }
    if (plain === undefined) this.addCells(row, fault, choices)
    // A schema would take what an object inherits for the value of an empty cell.
    for (const key of this.inheritedKeys) {
      if (!Object.hasOwn(cells, key)) Object.setPrototypeOf(cells, null)
    }
    return row
  }

  private addCells(row: Mutable<Row>, fault: RowFault | undefined, choices: Choices | undefined): void {
    const { fields } = this
    const { cells, raw } = row
    // Without `columns`, the fields are in the order of the file, and a short row does not pay for a wide header.
    const count = this.settings.columns === undefined ? Math.min(raw.length, fields.length) : fields.length
    const mayBePlain = fault === undefined && this.settings.empty === undefined
    for (let i = 0; i < count; i++) {
      const field = fields[i]!
      const cell = field.position < raw.length ? raw[field.position]! : ""
      const plain = mayBePlain && !field.staysAsWritten ? this.reader.readPlain(cell, field.format) : undefined
      if (plain !== undefined) setField(cells, field.key, plain)
      else this.addCell(row, field, cell, fault, choices)
    }
  }

  private addCell(
    row: Mutable<Row>,
    field: Field,
    cell: string,
    fault: RowFault | undefined,
    choices: Choices | undefined
  ): void {
    const shown = textOf(cell)
    const isEmpty = shown === "" || this.settings.empty?.has(shown) === true
    const text = isEmpty ? "" : fault === undefined ? prepared(shown, field.format) : shown
    if (text === "") {
      if (field.format.isNullable) setField(row.cells, field.key, null)
    } else if (fault === undefined) {
      this.setCell(row, field, shown, text, field.staysAsWritten ? choices : undefined)
    } else {
      setField(row.cells, field.key, text)
    }
  }

  /** A cell that is not of its type, or is in doubt, is given the text that the file shows. */
  private setCell(row: Mutable<Row>, field: Field, shown: string, text: string, own: Choices | undefined): void {
    const reading = this.reader.read(text, row.line, field.format, own)
    const isValue = reading !== inDoubt && !(reading instanceof Mismatch)
    setField(row.cells, field.key, isValue ? reading : shown)
    if (reading === inDoubt) {
      this.doubts.push({ row, field, shown, text })
    } else if (reading instanceof Mismatch) {
      const issues = row.issues === noIssues ? [] : (row.issues as Array<Issue>)
      issues.push({ kind: "Invalid", path: [field.key], message: `${preview(shown.trim())} ${reading.reason}` })
      row.issues = issues
    } else if (field.staysAsWritten) {
      const choice = choiceFor(text.trim(), reading, field.format)
      if (choice !== undefined) row.notation = { ...row.notation, ...choice }
    }
  }
}
