/** The containers inside a container, as one. */

import * as Seq from "@traversa/core/Seq"
import type { Opened } from "./container.js"
import { Replay } from "./replay.js"

/** The elements are walked once to be visited and again to be refilled, which an iterator would not survive. */
const toPart = (opened: Opened): Opened =>
  Array.isArray(opened.elements) ? opened : { elements: new Replay(opened.elements), refill: opened.refill }

/** Arrays have been computed already, so they are joined at once. Anything else is read only as far as it is needed. */
const elementsOf = (parts: Iterable<Opened>): Iterable<unknown> => {
  if (!Array.isArray(parts) || !parts.every(({ elements }: Opened) => Array.isArray(elements))) {
    return Seq.flatMap(parts, (part) => part.elements)
  }
  const all: Array<unknown> = []
  for (const part of parts as Array<Opened>) {
    for (const element of part.elements as Array<unknown>) all.push(element)
  }
  return all
}

export const nest = (outer: Opened, openInner: (self: never) => Opened): Opened => {
  const open = (inner: unknown): Opened => toPart(openInner(inner as never))
  const { elements } = outer
  const parts = Array.isArray(elements) ? Array.from(elements).map(open) : new Replay(Seq.map(elements, open))
  return {
    elements: elementsOf(parts),
    refill: (values) => {
      const refilled: Array<unknown> = []
      let end = 0
      for (const part of parts) {
        const start = end
        end += Array.isArray(part.elements) ? part.elements.length : Seq.size(part.elements)
        refilled.push(part.refill(values.slice(start, end)))
      }
      return outer.refill(refilled)
    }
  }
}
