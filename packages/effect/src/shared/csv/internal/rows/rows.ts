/** Makes rows of the records of a file, as wide as its header and its first rows say that they may be. */

import type { Notice, Row } from "../../model.js"
import type { Entry } from "./body.js"
import { isBlank } from "../cells/format.js"
import type { Consumer, Steps } from "./consumer.js"
import { errorOf } from "../errors.js"
import type { RowFault } from "./faults.js"
import { RowMaker } from "./rowMaker.js"
import type { Settings } from "../options/settings.js"
import { doubtsAbout, mayRaiseDoubt } from "../top/doubts.js"
import { blankHeadings, toLayout } from "../top/header.js"
import type { Top } from "../top/top.js"
import { sampleSize } from "../top/readings.js"

/** How many blank cells end a row past a header of this width. */
const blanksPast = (width: number, raw: ReadonlyArray<string>): number => {
  let end = raw.length
  while (end > width && isBlank(raw[end - 1]!)) end--
  return raw.length - end
}

/** The most blank cells past the header that more than half of these rows have. */
const usualBlanks = (width: number, sample: ReadonlyArray<Entry>): number => {
  const counts = sample.map(({ raw }) => blanksPast(width, raw)).sort((a, b) => b - a)
  return counts[Math.floor(counts.length / 2)] ?? 0
}

export class Rows implements Consumer {
  readonly isDone = false
  /** The first rows, until there are enough to judge by. */
  private sample: Array<Entry> | undefined = []
  /** How many of them did not have to wait for that. */
  private passed = 0
  private maker: RowMaker | undefined = undefined
  private width = 0
  private allowedBlanks = 0

  constructor(
    private readonly top: Top,
    private readonly settings: Settings,
    private readonly onRow: (row: Row) => void,
    /** An inspection tells the doubts about the top by itself, and goes on. */
    private readonly failsAtDoubt = true
  ) {
    if (top.headings !== undefined) this.start(top.headings)
    // A spreadsheet pads every row of a file of rejects as far as the longest.
    if (top.rejects !== undefined) this.allowedBlanks = Infinity
  }

  write(entry: Entry): Steps | undefined {
    const { sample } = this
    if (sample === undefined) {
      this.pass(entry)
      return undefined
    }
    const isNext = this.passed === sample.length
    sample.push(entry)
    if (isNext && !this.hasToWait(entry)) {
      this.passed++
      this.pass(entry)
    }
    return sample.length === sampleSize ? this.judge() : undefined
  }

  *end(): Steps {
    yield* this.judge()
    this.maker?.end()
  }

  *abandon(): Steps {
    try {
      yield* this.judge()
    } finally {
      this.maker?.end()
    }
  }

  /** One notice for each notation that the rows so far have left open. */
  *questions(): Generator<void, Array<Notice>> {
    yield* this.judge()
    return this.maker!.questions()
  }

  private hasToWait(entry: Entry): boolean {
    if (this.maker === undefined || blanksPast(this.width, entry.raw) > this.allowedBlanks) return true
    return mayRaiseDoubt(this.top, entry, this.passed === 0, this.settings)
  }

  private start(headings: ReadonlyArray<string>): void {
    this.width = headings.length
    const layout = toLayout(this.top, headings, this.settings)
    this.maker = new RowMaker(layout, this.top.rejects !== undefined, this.settings, this.onRow)
  }

  /** Each row that has waited is a step of its own, since it may be very wide. */
  private *judge(): Steps {
    const { sample, settings, top } = this
    if (sample === undefined) return
    this.sample = undefined
    const [doubt] = this.failsAtDoubt ? doubtsAbout(top, sample, settings) : []
    if (doubt !== undefined) throw errorOf(doubt, doubt.line)
    const records = sample.map(({ raw }) => raw)
    if (this.maker === undefined) this.start(blankHeadings(records, settings))
    this.allowedBlanks = Math.max(this.allowedBlanks, usualBlanks(this.width, sample))
    for (const entry of sample.slice(this.passed)) {
      yield
      this.pass(entry)
    }
  }

  private pass(entry: Entry): void {
    this.maker!.write(entry, entry.fault ?? this.tooManyCells(entry))
  }

  /** An unquoted delimiter in a cell, as in 1,5, pushes the later cells along, also if the last of them is blank. */
  private tooManyCells({ raw }: Entry): RowFault | undefined {
    const { width } = this
    const surplus = raw.length - width
    if (surplus <= 0 || surplus <= Math.min(blanksPast(width, raw), this.allowedBlanks)) return undefined
    const owner = this.settings.header === false ? "table" : "header"
    const advice = width === 1 ? ", or set the option delimiter" : ""
    const message = `has more cells than the ${owner}'s ${width}; quote a cell that holds a delimiter${advice}`
    return { name: "TooManyCells", message }
  }
}
