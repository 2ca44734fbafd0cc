import { toStringUnknown } from "effect/Inspectable"

// Control characters, line separators, lone surrogates and the marks that reorder a line.
const unprintable = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}]/gu

const shortEscapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }

/** Makes text safe to print on one line of a terminal. */
export const escape = (text: string): string =>
  text.replace(unprintable, (c) => shortEscapes[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)

/** The default label of an element: its own `toString` if it has one, JSON otherwise. */
export const show = (value: unknown): string => {
  if (typeof value !== "object" || value === null) return String(value)
  const { toString } = value as { readonly toString?: unknown }
  try {
    const text = typeof toString === "function" && !Array.isArray(value) ? String(toString.call(value)) : undefined
    // The default text is known by its form, since an object of another realm has another `Object.prototype`.
    return text === undefined || text === Object.prototype.toString.call(value) ? toStringUnknown(value, 0) : text
  } catch {
    return Object.prototype.toString.call(value)
  }
}

/** A value for an error message. A string is in quotes and a bigint has its `n`, so neither is taken for a number. */
export const quote = (value: unknown): string => {
  if (typeof value === "string") return `"${escape(value.replace(/["\\]/g, "\\$&"))}"`
  return typeof value === "bigint" ? `${value}n` : escape(show(value))
}
