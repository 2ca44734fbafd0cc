import { addEqualityTesters, expect, it } from "@effect/vitest"
import { LazyList } from "@traversa/core"
import { isScale } from "../support.js"

// Testers cannot be taken away again, and only at scale does a file have a process to itself.
it.runIf(isScale)(
  "toEqual compares lists that are not computed yet only with the equality testers of @effect/vitest",
  () => {
    const doubled = () => LazyList.map(LazyList.range(1, 3), (n) => 2 * n)
    expect(doubled()).not.toEqual(LazyList.make(2, 4, 6))
    addEqualityTesters()
    expect(doubled()).toEqual(LazyList.make(2, 4, 6))
    expect(doubled()).not.toEqual(LazyList.make(2, 4))
  }
)
