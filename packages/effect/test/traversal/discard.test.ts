import { Lazy } from "@traversa/core"
import { Applicatives, Trampoline, Traverse } from "@traversa/effect"
import { Effect } from "effect"
import { describe, expect, it } from "vitest"

describe.each([
  ["effect", Applicatives.effect(), Effect.sync, Effect.runSync],
  ["concurrent effect", Applicatives.effect({ concurrency: 2 }), Effect.sync, Effect.runSync],
  ["trampoline", Applicatives.trampoline, (f) => Trampoline.map(Trampoline.done(), f), Trampoline.run],
  ["lazy", Applicatives.lazy, Lazy.make, Lazy.force],
  ["reader", Applicatives.reader, (f) => f, (program) => program()],
  ["state", Applicatives.state, (f) => (state) => [f(), state], (program) => program(0)]
])("traverseDiscard in %s, after a failure,", (_, F, delay, run) => {
  const failingOnce = (elements) => {
    const done = []
    let hasFailed = false
    const send = (n) => {
      if (n !== 2 || hasFailed) return done.push(n)
      hasFailed = true
      throw new Error("busy")
    }
    const program = Traverse.traverseDiscard(F)(elements, (n) => delay(() => send(n)))
    expect(() => run(program)).toThrow("busy")
    return { done, program }
  }

  it("does not take the rest of an iterator for all of it", () =>
    expect(() => run(failingOnce([1, 2, 3].values()).program)).toThrow("An earlier run has used this iterator up"))

  it("starts again on what can be read again", () => {
    const { done, program } = failingOnce(new Set([1, 2, 3]))
    run(program)
    expect(done).toEqual([1, 1, 2, 3])
  })
})
