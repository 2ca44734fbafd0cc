import { hasProperty } from "effect/Predicate"
import { escape, shorten } from "./text.js"

type Path = ReadonlyArray<PropertyKey>

export const isKey = (key: unknown): key is PropertyKey => ["string", "number", "symbol"].includes(typeof key)

export const valueAt = (input: unknown, path: Path): unknown =>
  path.reduce((at, key) => (hasProperty(at, key) ? at[key] : undefined), input)

const maxMessage = 300

const maxKey = 40
const keysAtEachEnd = 6

const showKeys = (keys: Path, limit: number, firstLimit = limit): string =>
  keys
    .map((key, index) => {
      const text = shorten(String(key), index === 0 ? firstLimit : limit)
      if (typeof key !== "string") return `[${text}]`
      return /^[\p{L}_$][\p{L}\d_$]*$/u.test(text) ? `.${text}` : `[${JSON.stringify(text)}]`
    })
    .join("")

/**
 * A path for a person to read. Long keys, and a long path, lose their middle. The first key may name a file, so it has the
 * room of a message.
 */
export const showPath = (path: Path): string => {
  const hidden = path.length - 2 * keysAtEachEnd
  const ends = hidden > 1 ? [path.slice(0, keysAtEachEnd), path.slice(-keysAtEachEnd)] : [path]
  return ends
    .map((keys, end) => showKeys(keys, maxKey, end === 0 ? maxMessage : maxKey))
    .join(`…(${hidden} more)…`)
    .replace(/^\./, "")
}

/** One line of a report, which is safe to print. `label` names a row, or is empty, and `path` starts inside that. */
export const lineOf = (label: string, path: Path, message: string): string => {
  const inside = path.length === 0 ? "" : showPath(path)
  const place = label === "" || inside === "" ? label + inside : `${label}, ${inside}`
  return escape((place === "" ? "" : `${place}: `) + shorten(message, maxMessage))
}

/** A path in full, so that two fields never get one name. */
export const fieldOf = (path: Path): string => escape(showKeys(path, Infinity).replace(/^\./, ""))
