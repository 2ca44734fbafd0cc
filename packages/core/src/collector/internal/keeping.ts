import * as Option from "effect/Option"
import { type Collector, make } from "../model.js"
import { changed, kindOf, named } from "./checks.js"

/** At most one value. Unlike an `Option`, an array survives being posted. */
export interface Kept<B> {
  readonly of: string
  values: Array<B>
  /** What the value was, to see later whether it still is. */
  kind: string
}

/** Keeps one value. `judged` is the part of it that `combine` goes by. */
export const keeping = <A, B, R>(
  of: string,
  from: (a: A) => B,
  combine: (left: B, right: B) => B,
  finish: (kept: Option.Option<B>) => R,
  judged: (b: B) => unknown = (b) => b
): Collector<A, R> => {
  const put = (kept: Kept<B>, b: B): Kept<B> => {
    // Adding to an empty array would make V8 reserve room for 17 values, and a grouping has one of these for each key.
    if (kept.values.length === 0) kept.values = [b]
    else kept.values[0] = combine(kept.values[0] as B, b)
    kept.kind = kindOf(judged(kept.values[0] as B))
    return kept
  }
  return make({
    start: (): Kept<B> => ({ of, values: [], kind: "" }),
    step: (kept, a: A) => put(kept, from(a)),
    merge: (left, { values }) => (values.length === 0 ? left : put(left, values[0] as B)),
    finish: ({ values }) => finish(values.length === 0 ? Option.none() : Option.some(values[0] as B)),
    checkPart: named(of, ({ kind, values }: Kept<B>) =>
      values.length === 0 ? undefined : changed("its value", kind, judged(values[0] as B))
    )
  })
}
