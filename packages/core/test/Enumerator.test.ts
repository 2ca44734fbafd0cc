import { Enumerator, LazyList, Option } from "@traversa/core"
import { expect, it } from "vitest"
import { ascending } from "./support.js"

const { bigint, codePoint, number, range } = Enumerator

it("includes a bound that it meets, and is empty when it points away from it", () => {
  expect([...range(number, 0, { to: 6, step: 3 })]).toEqual([0, 3, 6])
  expect([...range(0, { to: -5, step: -2 })(number)]).toEqual([0, -2, -4])
  expect([...range(number, 3, { to: 0 })]).toEqual([])
  expect([...range(number, 0, { to: 3, step: -1 })]).toEqual([])
})

it("runs to the end of the type when it has no bound", () => {
  expect([...range(number, Number.MAX_SAFE_INTEGER - 1)]).toEqual([2 ** 53 - 2, 2 ** 53 - 1])
  expect([...range(codePoint, "\u0001", { step: -1 })]).toEqual(["\u0001", "\u0000"])
  expect([...range(codePoint, "\u{10fffe}")]).toEqual(["\u{10fffe}", "\u{10ffff}"])
  expect([...LazyList.take(range(bigint, 2n ** 64n), 2)]).toEqual([2n ** 64n, 2n ** 64n + 1n])
})

it("steps over surrogates", () => {
  expect([...range(codePoint, "\ud7ff", { to: "\ue000" })]).toEqual(["\ud7ff", "\ue000"])
})

it("steps through a user's type", () => {
  const days = ["mon", "tue", "wed", "thu", "fri"]
  const at = (i) => Option.when(i in days, () => days[i])
  const weekday = Enumerator.make({
    order: (a, b) => ascending(days.indexOf(a), days.indexOf(b)),
    successor: (day) => at(days.indexOf(day) + 1),
    predecessor: (day) => at(days.indexOf(day) - 1)
  })
  expect([...range(weekday, "mon", { step: 2 })]).toEqual(["mon", "wed", "fri"])
  expect([...range(weekday, "thu", { to: "tue", step: -1 })]).toEqual(["thu", "wed", "tue"])
  const seconds = Enumerator.imap(
    number,
    (n) => new Date(n * 1000),
    (date) => date.getTime() / 1000
  )
  expect([...range(seconds, new Date(0), { to: new Date(1000) })]).toEqual([new Date(0), new Date(1000)])
})

it("refuses bad arguments at the call", () => {
  for (const step of [0, 0.5, NaN]) expect(() => range(number, 0, { step })).toThrow(/Enumerator.range: step/)
  expect(() => range(number, 0, { to: NaN })).toThrow(RangeError)
  expect(() => range(codePoint, "ab")).toThrow('one code point, got "ab"')
})
