/** Each is one character. With none of them, a record is a line and has one cell. */
export interface Dialect {
  readonly delimiter?: string | undefined
  readonly quote?: string | undefined
  readonly escape?: string | undefined
}

/** The delimiters that are looked for, the likeliest first. */
export const delimiters: ReadonlyArray<string> = [",", ";", "\t", "|"]

/** Takes out one of each two quotes. */
export const undouble = (raw: string, quote: string): string => {
  const pair = quote + quote
  // The loop is twice as quick as `replaceAll`. Both link a piece for each quote, which in a cell of millions would fill the heap.
  if (raw.length >= 10_000) return raw.split(pair).join(quote)
  let text = ""
  let from = 0
  for (let at = raw.indexOf(pair); at >= 0; at = raw.indexOf(pair, from)) {
    text += raw.slice(from, at + 1)
    from = at + 2
  }
  return text + raw.slice(from)
}

/** Takes out each escape character, and in a quoted cell one of each two quotes. */
export const unescape = (raw: string, { escape, quote }: Dialect, isQuoted: boolean): string => {
  if (escape === undefined) return undouble(raw, quote!)
  const parts: Array<string> = []
  let from = 0
  for (let at = 0; at < raw.length - 1; at++) {
    if (raw[at] !== escape && !(isQuoted && raw[at] === quote)) continue
    parts.push(raw.slice(from, at))
    at++
    from = at
  }
  parts.push(raw.slice(from))
  return parts.join("")
}
