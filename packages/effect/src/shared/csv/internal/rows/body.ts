/** The records below the header that count as rows. */

import { preview } from "../../../internal/text.js"
import type { Choices } from "../cells/cellReader.js"
import { isBlank } from "../cells/format.js"
import { messageOf } from "../errors.js"
import { choicesIn, restore } from "../rejects/format.js"
import type { Settings } from "../options/settings.js"
import { BrokenRecord, type Place, type Split, Splitter } from "../splitting/splitter.js"
import type { Text } from "../text/text.js"
import type { Top } from "../top/top.js"
import type { RowFault } from "./faults.js"

/** A record that is to become a row. */
export interface Entry {
  readonly raw: ReadonlyArray<string>
  readonly line: number
  /** Why it is rejected, if it has a broken quote or a zero character. */
  readonly fault: RowFault | undefined
  /** What a file of rejects says about the notation of this row. */
  readonly choices: Choices | undefined
}

export class Body {
  readonly splitter: Splitter

  constructor(
    private readonly text: Text,
    private readonly top: Top,
    start: Place,
    private readonly settings: Settings
  ) {
    this.splitter = new Splitter(text, top.dialect, start)
  }

  /** Gives `"left out"` for a record that is no row, and `undefined` if the text has no whole record. */
  next(): Entry | "left out" | undefined {
    const split = this.splitter.next()
    if (split === undefined) return undefined
    const entry = this.toEntry(split)
    return this.isLeftOut(entry) ? "left out" : entry
  }

  private toEntry(split: Split): Entry {
    const { dialect, rejects } = this.top
    const isBroken = split instanceof BrokenRecord
    if (isBroken && !this.settings.rejectsBrokenQuotes) throw split.toError()
    const cells = isBroken ? split.cells(dialect.delimiter) : split
    return {
      raw: rejects === undefined ? cells : restore(cells, rejects),
      line: this.splitter.line,
      fault: isBroken ? { name: "BrokenQuote", message: messageOf(split.fault) } : this.zeroIn(cells),
      choices: rejects && choicesIn(cells, rejects)
    }
  }

  private zeroIn(cells: ReadonlyArray<string>): RowFault | undefined {
    const cell = this.text.hasZero ? cells.find((cell) => cell.includes("\0")) : undefined
    return cell === undefined ? undefined : { name: "Nul", message: `has a zero character in ${preview(cell)}` }
  }

  private isLeftOut({ raw }: Entry): boolean {
    const { isFenced, rejects } = this.top
    if (raw.every(isBlank)) return true
    if (isFenced && raw.length === 1 && raw[0]!.trim() === "```") return true
    // The rows of a file of rejects have passed `skip` once, and their numbers and dates have been rewritten since.
    const { skip } = this.settings
    return skip !== undefined && rejects === undefined && Boolean(skip(raw))
  }
}
