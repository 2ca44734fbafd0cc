/** The contexts `reader` and `state` call a user's function at once, and one of their own programs in a loop. */

import { Applicatives, Traverse } from "@traversa/effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { check, tracked } from "../support.js"

/** A number stands for a user's function, and an array for a nested traversal. */
const { nest } = fc.letrec((tie) => ({
  nest: fc.array(fc.oneof({ maxDepth: 3 }, fc.nat(9), tie("nest")), { maxLength: 4 })
}))

const mapNest = (self, f) => (Array.isArray(self) ? self.map((part) => mapNest(part, f)) : f(self))

describe.each([
  ["an array", (parts) => parts],
  ["an iterator", (parts) => parts.values()]
])("over %s", (_, toSource) => {
  const programOf = (F, f) => {
    const visit = (part) => (Array.isArray(part) ? Traverse.traverse(F)(toSource(part), visit) : f(part))
    return visit
  }

  it("state goes from each function to the next, through any nesting and on each run", () => {
    const property = fc.property(nest, (numbers) => {
      const run = programOf(Applicatives.state, (n) => (log) => [log.length, `${log}${n}`])(numbers)
      for (const start of ["", "x"]) {
        let count = start.length
        expect(run(start)).toEqual([mapNest(numbers, () => count++), start + numbers.flat(Infinity).join("")])
      }
    })
    check(property)
  })

  it("reader gives every function all its arguments", () => {
    const property = fc.property(nest, fc.array(fc.nat(9), { maxLength: 3 }), (numbers, given) => {
      const describeCall =
        (n) =>
        (...args) =>
          `${n} ${args.length} ${args.join()}`
      const run = programOf(Applicatives.reader, describeCall)(numbers)
      expect(run(...given)).toEqual(mapNest(numbers, (n) => describeCall(n)(...given)))
    })
    check(property)
  })
})

it.each(["reader", "state"])("%s closes an iterator when a function throws", (name) => {
  const [source, log] = tracked()
  const run = Traverse.traverse(Applicatives[name])(source, () => () => JSON.parse(""))
  expect(() => run(0)).toThrow(SyntaxError)
  expect(log).toEqual({ pulled: 1, closed: true })
})
