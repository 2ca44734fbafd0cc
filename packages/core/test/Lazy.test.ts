import { Lazy } from "@traversa/core"
import { inspect } from "node:util"
import { expect, it, vi } from "vitest"
import { large, repeatedly } from "./support.js"

it("computes once, and only when forced", () => {
  const compute = vi.fn(() => undefined)
  const source = Lazy.make(compute)
  const derived = source.pipe(Lazy.flatMap(() => Lazy.map(source, String)))
  expect([String(derived), inspect(derived), JSON.stringify(derived)]).toEqual(["Lazy(?)", "Lazy(?)", '{"_id":"Lazy"}'])
  expect(compute).not.toHaveBeenCalled()
  expect([Lazy.force(derived), Lazy.force(source), Lazy.isEvaluated(source)]).toEqual(["undefined", undefined, true])
  expect(compute).toHaveBeenCalledTimes(1)
  expect([Lazy.isLazy(source), Lazy.isLazy(compute)]).toEqual([true, false])
})

it("tries again after a throw", () => {
  let calls = 0
  const flaky = Lazy.map(
    Lazy.make(() => (calls++ === 0 ? JSON.parse("") : 1)),
    (n) => n + 1
  )
  expect(() => Lazy.force(flaky)).toThrow(SyntaxError)
  expect(Lazy.force(flaky)).toBe(2)
})

it("refuses a value that needs itself", () => {
  const direct = Lazy.make(() => Lazy.force(direct))
  const chained = Lazy.suspend(() => chained)
  for (const lazy of [direct, chained]) expect(() => Lazy.force(lazy)).toThrow("depends on itself")
})

it("uses no stack for chains to the left or the right", () => {
  expect(Lazy.force(repeatedly(large, Lazy.of(0), (lazy) => Lazy.map(lazy, (n) => n + 1)))).toBe(large)
  const countDown = (n) => (n === 0 ? Lazy.of("done") : Lazy.flatMap(Lazy.of(n - 1), countDown))
  expect(Lazy.force(countDown(large))).toBe("done")
})
