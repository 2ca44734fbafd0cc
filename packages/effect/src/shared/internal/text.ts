import { toStringUnknown } from "effect/Inspectable"
import { isMapOrSet } from "./builtIns.js"

// Control characters, line separators, lone surrogates and the marks that reorder a line.
const unprintable = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}]/gu

const shortEscapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }

/** Makes text safe to print on one line of a terminal. `@traversa/core` escapes alike, and a test holds the two equal. */
export const escape = (text: string): string =>
  text.replace(unprintable, (c) => shortEscapes[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)

/** Cuts the middle out of long text, between code points. */
export const shorten = (text: string, limit: number): string => {
  if (text.length <= limit) return text
  const head = text.slice(0, Math.ceil(limit * 0.75)).replace(/\p{Cs}$/u, "")
  const tail = text.slice(-Math.floor(limit * 0.25)).replace(/^\p{Cs}/u, "")
  return `${head}…${tail}`
}

const longText = 200

/** Whether a value can be printed whole. It looks at no more than 100 parts, however large or cyclic the value is. */
export const isSmall = (value: unknown): boolean => {
  const parts = [value]
  for (const part of parts) {
    if (typeof part === "string" && part.length > longText) return false
    if (typeof part !== "object" || part === null) continue
    const isCollection = Array.isArray(part) || isMapOrSet(part) || ArrayBuffer.isView(part)
    for (const inner of isCollection && Symbol.iterator in part ? (part as Iterable<unknown>) : Object.values(part)) {
      if (parts.push(inner) > 100) return false
    }
  }
  return true
}

/** A string is in quotes and a bigint has its `n`, so neither is taken for a number. */
export const previewPrimitive = (value: unknown): string => {
  if (typeof value === "string") return `"${escape(shorten(value, longText).replace(/["\\]/g, "\\$&"))}"`
  return shorten(typeof value === "bigint" ? `${value}n` : String(value), longText)
}

/** A short description of any value. */
export const preview = (value: unknown): string => {
  if (typeof value !== "object" || value === null) return previewPrimitive(value)
  if (isSmall(value)) return toStringUnknown(value, 0)
  return Array.isArray(value) ? `an array of length ${value.length}` : "a large object"
}

/** A map's key may be anything, but a path holds only what can name a property. */
export const toKey = (key: unknown): PropertyKey =>
  typeof key === "number" || typeof key === "string" || typeof key === "symbol"
    ? key
    : typeof key === "bigint"
      ? String(key)
      : preview(key)
