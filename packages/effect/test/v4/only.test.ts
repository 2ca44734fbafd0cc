/** Features that only Effect 4, or only its package, has. */

import { Tree } from "@traversa/core"
import { Decode, Schemas, Traverse, Typeclass } from "@traversa/effect"
import { Equal, Result, Schema } from "effect"
import { expect, it } from "vitest"
import { large, upTo } from "../support.js"

it("makes an Applicative that is linear and shallow, and keeps values that are pairs whole", () => {
  let products = 0
  const thunks = Typeclass.makeApplicative({
    of: (a) => () => a,
    map: (self, f) => () => f(self()),
    product: (a, b) => {
      products++
      return () => [a(), b()]
    }
  })
  expect(thunks.productAll(upTo(large).map((n) => thunks.of([n, n])))()).toEqual(upTo(large).map((n) => [n, n]))
  expect([products, Traverse.sequence(thunks)([])(), thunks.productMany(() => 1, [() => 2])()]).toEqual([
    large - 1,
    [],
    [1, 2]
  ])
})

it("quotes the input in a message only if reportInput is set, and then briefly", () => {
  const messageOf = (parseOptions) =>
    Decode.report(Decode.partition(Schema.Number, { parseOptions })(["secret", upTo(large)]).issues)
  expect(messageOf(undefined)).toBe("[0]: Expected number\n[1]: Expected number")
  expect(messageOf({ reportInput: true })).toBe(
    `[0]: Expected number, got "secret"\n[1]: Expected number, got an array of length ${large}`
  )
})

it("has a JSON codec for a tree of any depth, with the JSON form of its items", () => {
  const Json = Schema.toCodecJson(Schemas.Tree(Schema.BigInt))
  const chain = Tree.unfold(1n, (n) => (n < large ? [n + 1n] : []))
  const encoded = Schema.encodeSync(Json)(chain)
  expect([encoded.value, Equal.equals(Schema.decodeSync(Json)(encoded), chain)]).toEqual(["1", true])
  const FromSelf = Schema.toCodecJson(Schema.toType(Schemas.Tree(Schema.BigInt)))
  expect(Schema.encodeSync(FromSelf)(Tree.of(1n))).toEqual({ value: "1", children: [] })
  expect(Result.isFailure(Schema.decodeUnknownResult(Json)({ value: 1, children: [] }))).toBe(true)
})
