import { Dag } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { Schema } from "effect"
import fc from "fast-check"
import { expect, it } from "vitest"
import { check } from "./support.js"

const { dag } = Dag.build([], { id: (id) => id, dependsOn: () => [] })
const table = Decode.table(Schema.Unknown, { references: { id: [] } })

it("prints a value in a message as core does", () => {
  const awkward = fc.stringOf(fc.constantFrom(...'a1"\\\n\r\t\b\f\u001b\u007f\u2028\u202e\ud800é'))
  const property = fc.property(fc.oneof(awkward, fc.double(), fc.bigInt(), fc.boolean()), (id) => {
    const [{ message }] = table([{ id }]).rejected[0].issues
    const printed = message.slice(0, -" is not a known id".length)
    expect(() => Dag.affected(dag, [id])).toThrow(new RangeError(`Dag.affected: no node has the id ${printed}`))
  })
  check(property)
})
