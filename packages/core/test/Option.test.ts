import { LazyList, Option, Seq } from "@traversa/core"
import * as EffectOption from "effect/Option"
import fc from "fast-check"
import { expect, it } from "vitest"
import { check } from "./support.js"

const { none, some } = Option

it("re-exports all of effect/Option unchanged", () => {
  for (const [name, value] of Object.entries(EffectOption)) expect(Option[name], name).toBe(value)
})

it.each([" 1", "1 ", "1\n", "1f", "1d", "1L", "0x1", "0b1", "١", "１", "--1", "+"])(
  "parses no number from %j",
  (text) => {
    for (const type of ["Byte", "Short", "Int", "Long", "Float32", "Double"])
      expect(Option[`parse${type}`](text)).toEqual(none())
  }
)

it("reads back every number that it is given as text", () => {
  check(
    fc.property(fc.bigIntN(64), (n) => {
      expect(Option.parseLong(String(n))).toEqual(some(n))
    })
  )
  check(fc.property(fc.float(), (n) => n === 0 || Object.is(Option.getOrThrow(Option.parseFloat32(String(n))), n)))
  expect(Option.parseLong("-9223372036854775808")).toEqual(some(-(2n ** 63n)))
  expect(Option.parseLong("-9223372036854775809")).toEqual(none())
  expect(Option.parseInt("0".repeat(1_000_000) + "7")).toEqual(some(7))
})

it("rounds to a float once, not by way of a double", () => {
  const midway = "1.000000059604644775390625"
  expect(Option.parseFloat32(midway)).toEqual(some(1))
  expect(Option.parseFloat32(midway + "0001")).toEqual(some(1 + 2 ** -23))
  expect(Option.parseFloat32("-1.0000001788139343261718749e0")).toEqual(some(-1 - 2 ** -23))
  expect(Option.parseFloat32("340282356779733661637539395458142568447")).toEqual(some(3.4028234663852886e38))
})

it("takes the somes of an infinite input", () => {
  const evens = Option.somes(Seq.map(LazyList.range(1), (n) => Option.when(n % 2 === 0, () => n)))
  expect([...Seq.take(evens, 2)]).toEqual([2, 4])
})

it("treats an option as zero or one element", () => {
  expect([[...Option.toIterable(some(undefined))], [...Option.toIterable(none())]]).toEqual([[undefined], []])
  expect([Option.size(some(0)), Option.size(none())]).toEqual([1, 0])
  expect([none(), some(1), some(0)].map(Option.every((n) => n > 0))).toEqual([true, true, false])
  expect(Option.when(false, () => expect.unreachable())).toEqual(none())
})

it("maps over any number of options", () => {
  expect(Option.mapN(...[1, 2, 3, 4, 5, 6, 7, 8].map((n) => some(n)), (...ns) => ns.join(""))).toEqual(some("12345678"))
  expect(Option.mapN((a, b) => a + b)(some(1), some(2))).toEqual(some(3))
  expect(Option.mapN(some(1), none(), () => expect.unreachable())).toEqual(none())
})

it("parses any safe integer, and rounds to 32 bits under both names", () => {
  const texts = ["9007199254740991", "-9007199254740991", "-0", "9007199254740992", "1.0", "1e3", ""]
  expect(texts.map((text) => Option.getOrNull(Option.parseInteger(text)))).toEqual([
    2 ** 53 - 1,
    1 - 2 ** 53,
    0,
    null,
    null,
    null,
    null
  ])
  expect(Option.parseFloat32("19.99")).toEqual(some(Math.fround(19.99)))
})
