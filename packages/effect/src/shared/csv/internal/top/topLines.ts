/** Goes through the lines at the top of a file, and reads each with every delimiter that the file may have. */

import { isBlank } from "../cells/format.js"
import type { Settings } from "../options/settings.js"
import { delimiters } from "../splitting/dialect.js"
import { offsetOf, type Place, Splitter } from "../splitting/splitter.js"
import type { Text } from "../text/text.js"
import { nextRecord, readAt, type Reading, type Waiting } from "./readings.js"

type Quoting = Pick<Settings, "escape" | "quote">

/** How many characters a search goes on for. It keeps them all, and blank lines have no other limit. */
const maxSearchLength = 10_000_000

export class TopLines {
  /** Whether a line so far has started a Markdown block. */
  isFenced = false
  private readonly lines: Splitter
  /** One for each delimiter. Each reads a line only once, and remembers where broken records have led. */
  private readonly splitters = new Map<string, Splitter>()
  private delimiter: string | undefined
  private mayBeRejects: boolean

  constructor(
    private readonly text: Text,
    private readonly settings: Settings
  ) {
    this.lines = new Splitter(text, {})
    this.delimiter = settings.delimiter
    this.mayBeRejects = settings.header !== undefined || settings.quote !== '"' || settings.escape !== undefined
  }

  /** Where the next line starts. */
  get place(): Place {
    return this.lines.place
  }

  /** Where a search that starts here has to give up. */
  get maxOffset(): number {
    return offsetOf(this.place) + maxSearchLength
  }

  moveTo(place: Place): void {
    this.lines.moveTo(place)
  }

  /** Another reader of the lines from a place on. What it takes for a preamble does not count for this one. */
  from(place: Place): TopLines {
    const other = new TopLines(this.text, { ...this.settings, delimiter: this.delimiter })
    other.moveTo(place)
    return other
  }

  /** The readings of the next line that is not blank, from `firstLine` on. For a file of rejects there is just one. */
  *next(firstLine: number, maxOffset = Infinity): Waiting<ReadonlyArray<Reading> | undefined> {
    while (offsetOf(this.place) <= maxOffset) {
      const start = this.place
      const split = (yield* nextRecord(this.text, this.lines)) as [string] | undefined
      if (split === undefined) break
      const [line] = split
      if (this.takePreamble(line) || isBlank(line)) continue
      const rejects = this.mayBeRejects ? yield* this.readAsRejects(start) : undefined
      if (rejects !== undefined) return [rejects]
      if (start.line < firstLine) continue
      const readings = yield* this.readAll(start, this.settings, this.splitters)
      const spansLines = readings.some(({ rest }) => rest.line > start.line + 1)
      if (spansLines || this.hasText(line, readings)) return readings
    }
    return undefined
  }

  /** The readings of a line that `next` has given. */
  *readAgain(start: Place): Waiting<ReadonlyArray<Reading>> {
    const rejects = yield* this.readAsRejects(start)
    return rejects === undefined ? yield* this.readAll(start, this.settings, new Map()) : [rejects]
  }

  /** A file of rejects starts with its header and has the usual quotes, whatever the options say of its original. */
  private *readAsRejects(start: Place): Waiting<Reading | undefined> {
    this.mayBeRejects = false
    const readings = yield* this.readAll(start, { quote: '"', escape: undefined }, new Map())
    return readings.find(({ rejects }) => rejects !== undefined)
  }

  private *readAll(
    start: Place,
    { escape, quote }: Quoting,
    splitters: Map<string, Splitter>
  ): Waiting<Array<Reading>> {
    const possible = delimiters.filter((delimiter) => delimiter !== quote && delimiter !== escape)
    const readings: Array<Reading> = []
    for (const delimiter of this.delimiter === undefined ? possible : [this.delimiter]) {
      if (!splitters.has(delimiter)) splitters.set(delimiter, new Splitter(this.text, { delimiter, quote, escape }))
      readings.push(yield* readAt(this.text, splitters.get(delimiter)!, start))
    }
    return readings
  }

  /** Whether a line starts a Markdown block, or is Excel's hint at the delimiter. */
  private takePreamble(line: string): boolean {
    const hinted = /^"?sep=([^"])"?[,;\s]*$/i.exec(line)?.[1]
    if (hinted !== undefined) this.delimiter ??= hinted
    const isFence = /^```\w*\s*$/.test(line)
    if (isFence) this.isFenced = true
    return hinted !== undefined || isFence
  }

  /** A line of only delimiters and quotes is no header. It may be a row though, if a delimiter is the text of a cell. */
  private hasText(line: string, readings: ReadonlyArray<Reading>): boolean {
    const { delimiter = ",", settings } = this
    if (settings.header === false) {
      return !readings.some(({ headings }) => headings.length > 0 && headings.every(isBlank))
    }
    return /[^\s",;|]/.test(line.replaceAll(delimiter, "").replaceAll(settings.quote ?? "", ""))
  }
}
