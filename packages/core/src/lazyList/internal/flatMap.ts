/** `flatMap`, which keeps the elements of arrays in a run, and goes on in cells from the first result that is no array. */

import { type Elements, elementsOf } from "../../internal/elements.js"
import type { Cell } from "./cell.js"
import { concat, uncons } from "./concat.js"
import { cellAt, cellsOf } from "./producers.js"
import { Reader, Run, selfReference, type Slot } from "./run.js"

type Expand<A, B> = (a: A, index: number) => Elements<B>

/**
 * A run would pass each element of an inner list up through every `flatMap` around it, which in a recursion is quadratic.
 * Concatenations are re-associated instead. This is a top-level function, since a closure could keep the head alive.
 */
const inCells = <A, B>(cell: Cell<A>, f: Expand<A, B>, index: number): Cell<B> =>
  uncons(cell, (head, tail) => concat(cellsOf<B>(f(head, index)), inCells(tail, f, index + 1)))

class FlatRun<A, B> extends Run<B> {
  constructor(
    private readonly outer: Reader<A>,
    private readonly expand: Expand<A, B>
  ) {
    super("map", outer, undefined, Infinity)
  }

  /** Appends all the elements of the next array that has any. */
  override pull(): Slot<unknown> | undefined {
    if (this.running) throw selfReference()
    this.running = true
    try {
      const { outer } = this
      for (let isEmpty = true; isEmpty;) {
        const needed = outer.look()
        if (needed !== undefined) return needed
        if (outer.ended) return this.endIn(undefined)
        const inner = elementsOf<B>(this.expand(outer.value, this.index))
        if (!Array.isArray(inner)) return this.goOnInCells(cellsOf<B>(inner))
        outer.advance()
        this.index++
        for (let i = 0; i < inner.length; i++) this.append(inner[i], false)
        isEmpty = inner.length === 0
      }
      return undefined
    } finally {
      this.running = false
    }
  }

  private goOnInCells(inner: Cell<B>): undefined {
    this.outer.advance()
    return this.endIn(concat(inner, inCells(cellAt(this.outer), this.expand, this.index + 1)))
  }

  private endIn(rest: Cell<B> | undefined): undefined {
    this.rest = rest
    this.ended = true
  }
}

export const flatMapping = <A, B>(self: Cell<A>, f: Expand<A, B>): Cell<B> =>
  cellAt(new Reader(undefined, new FlatRun(Reader.at(self), f)))
