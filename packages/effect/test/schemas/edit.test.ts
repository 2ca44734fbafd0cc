import { Forest, Tree } from "@traversa/core"
import { Decode, Schemas } from "@traversa/effect"
import { Schema } from "effect"
import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { S } from "#version"
import { faults } from "../support.js"

const Edits = S.Array(Schemas.Edit(S.Struct({ id: S.Int }), S.Int))
const options = { id: (item) => item.id }
const before = [Tree.make({ id: 1 }, [Tree.of({ id: 2 })])]

it("opens the edits of format version 1, and writes them the same", () => {
  const stored = JSON.parse(readFileSync(new URL("../fixtures/edits-v1.json", import.meta.url), "utf8"))
  const edits = Schema.decodeUnknownSync(Edits)(stored)
  const { problems, roots } = Forest.patch(before, edits, options)
  expect(problems).toEqual([])
  expect(roots.map(Tree.toLispString(({ id }) => String(id)))).toEqual(["(3 2)"])
  expect(Schema.encodeSync(Edits)(edits)).toStrictEqual(stored)
})

it("carries what diff gives through JSON", () => {
  const after = [Tree.make({ id: 2 }, [Tree.of({ id: 5 })])]
  const changes = Forest.diff(before, after, { ...options, order: true, equivalence: () => false })
  const json = JSON.parse(JSON.stringify(Schema.encodeSync(Edits)(changes)))
  expect(Schema.decodeUnknownSync(Edits)(json)).toEqual(changes)
})

it.each([
  [null, "Invalid 0"],
  [{ _tag: "Renamed", id: "1" }, "Invalid 0._tag"],
  [{ _tag: "Changed", id: "1" }, "Missing 0.value"],
  [{ _tag: "Moved", id: "1" }, "Missing 0.parentId"],
  [{ _tag: "Moved", id: "1", parentId: null, position: -1 }, "Invalid 0.position"],
  [{ _tag: "Added", id: "1", parentId: null, value: {} }, "Missing 0.value.id"]
])("refuses %j at its place", (edit, place) => expect(faults(Decode.value(Edits)([edit]))).toEqual([place]))
