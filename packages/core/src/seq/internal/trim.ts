import * as Option from "effect/Option"
import { Frame } from "./frame.js"
import { isOneShot } from "./oneShot.js"
import { Derived, Range, Walk } from "./pipeline.js"
import { concat, drop, dropRight } from "./stages.js"

interface Started<A> {
  readonly iterator: Walk<A>
  readonly seen: Array<A>
}

interface Ends<A> {
  readonly source: Iterable<A>
  readonly front: number
  readonly back: number
  started?: Started<A> | undefined
}

/**
 * A source less `front` elements at its start and `back` at its end. Proving that it had those to lose took a look at
 * them. The first walk carries on from that look, so a generator loses nothing and no element is computed twice.
 */
class Trimmed<A> extends Derived<A> {
  constructor(
    readonly source: Iterable<A>,
    readonly front: number,
    readonly back: number,
    public started: Started<A> | undefined
  ) {
    super(isOneShot(source))
  }

  unfold(): Iterable<A> {
    const { back, front, source, started } = this
    this.started = undefined
    return dropRight(drop(started === undefined ? source : concat(started.seen, started.iterator), front), back)
  }
}

class TrimmedArray<A> extends Range<A> {
  constructor(
    readonly source: Array<A>,
    readonly front: number,
    readonly back: number
  ) {
    super(source, (length) => [front, length - back])
  }
}

/** Takes one element off an end, if there is one. Trimming a trimmed source does not nest, so a chain is linear. */
export const trim = <A>(self: Iterable<A>, end: "front" | "back"): Option.Option<Iterable<A>> => {
  const isTrimmed = self instanceof Trimmed || self instanceof TrimmedArray
  const base: Ends<A> = isTrimmed ? (self as Trimmed<A> | TrimmedArray<A>) : { source: self, front: 0, back: 0 }
  const { source } = base
  const front = base.front + (end === "front" ? 1 : 0)
  const back = base.back + (end === "back" ? 1 : 0)
  if (Array.isArray(source)) {
    return front + back > source.length ? Option.none() : Option.some(new TrimmedArray(source as Array<A>, front, back))
  }
  const started = base.started ?? { iterator: new Walk(source, new Frame("map", (a) => a)), seen: [] }
  base.started = undefined
  while (started.seen.length < front + back) {
    const result = started.iterator.next()
    if (result.done === true) return Option.none()
    started.seen.push(result.value)
  }
  return Option.some(new Trimmed(source, front, back, started))
}
