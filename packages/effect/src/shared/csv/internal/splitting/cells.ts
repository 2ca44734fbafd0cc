/** The strings and arrays of a record, made so that they are cheap to keep and to drop. */

/** V8 copies a slice of up to this many characters. It makes a longer one a view, which keeps the whole piece alive. */
const maxCopied = 12

/** The same text, as a copy. */
export const detach = (slice: string): string => (slice.length <= maxCopied ? slice : ` ${slice}`.slice(1))

/** A copy of part of a text. Joining two short slices takes half as long as copying a view. */
export const copyOf = (text: string, from: number, to: number): string => {
  const middle = from + maxCopied
  if (to <= middle) return text.slice(from, to)
  return to - middle <= maxCopied ? text.slice(from, middle) + text.slice(middle, to) : detach(text.slice(from, to))
}

const noCells: ReadonlyArray<string> = []

/** With an array literal, V8 would soon put every record straight into its old generation, which is slow to clear. */
export const newCells = (): Array<string> => noCells.slice()
