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
  // An array that grows takes room for 17 elements at once, and each inner container would keep one.
  const all = new Array<unknown>(parts.reduce((size: number, part: Opened) => size + Seq.size(part.elements), 0))
  let index = 0
  for (const part of parts as Array<Opened>) {
    for (const element of part.elements as Array<unknown>) all[index++] = element
  }
  return all
}

/** `Array.prototype.map` would pass over holes, and `Array.from` takes several times as long. */
const mapArray = <A, B>(array: ReadonlyArray<A>, f: (a: A) => B): Array<B> => {
  const results = new Array<B>(array.length)
  for (let index = 0; index < results.length; index++) results[index] = f(array[index] as A)
  return results
}

export const nest = (outer: Opened, openInner: (self: never) => Opened): Opened => {
  const open = (inner: unknown): Opened => toPart(openInner(inner as never))
  const { elements } = outer
  const parts = Array.isArray(elements) ? mapArray(elements, open) : new Replay(Seq.map(elements, open))
  return {
    elements: elementsOf(parts),
    refill: (values) => {
      let end = 0
      const refillPart = (part: Opened): unknown => {
        const start = end
        end += Seq.size(part.elements)
        return part.refill(values.slice(start, end))
      }
      return outer.refill(mapArray(Array.isArray(parts) ? parts : Array.from(parts), refillPart))
    }
  }
}
