import type { Context, Job } from "../engine/context.js"
import { withoutGaps } from "../engine/elements.js"
import { replayable } from "../engine/replay.js"
import * as T from "./machine.js"

function* inOrder<A, B, C>(
  elements: Iterable<A>,
  { discard, f, finish }: Job<A, T.Trampoline<B>, B, C>
): Generator<T.Trampoline<B>, C, B> {
  const values: Array<B> = []
  let index = 0
  for (const a of elements) {
    const value = yield f(a, index++)
    if (!discard) values.push(value)
  }
  return finish(values)
}

export const trampoline: Context<T.TrampolineTypeLambda> = {
  of: T.done,
  map: T.map,
  run: (given) => {
    const job = withoutGaps(given, "a Trampoline")
    const elements = replayable(job)
    return T.coroutine(() => inOrder(elements, job))
  }
}
