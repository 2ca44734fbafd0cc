/** Strings that can be kept without the chunk of a file that they were cut from. */

/** V8 copies a slice of up to this many characters. It makes a longer one a view, which keeps the whole text alive. */
const maxCopied = 12

/** The same text, as a copy. */
export const detach = (slice: string): string => (slice.length <= maxCopied ? slice : ` ${slice}`.slice(1))

/** A copy of part of a text. Joining two short slices takes half as long as copying a view. */
export const copyOf = (text: string, from: number, to: number): string => {
  const middle = from + maxCopied
  if (to <= middle) return text.slice(from, to)
  return to - middle <= maxCopied ? text.slice(from, middle) + text.slice(middle, to) : detach(text.slice(from, to))
}
