import { Decode } from "@traversa/effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { S } from "#version"
import { arkTypeVersion, libraries } from "../libraries.js"
import { check, errorOf, faults } from "../support.js"

/** A description of a schema, in no library's words. `self` is the whole schema again, and only an array holds it. */
const { shape } = fc.letrec((tie) => {
  const fields = (prefix) =>
    fc
      .array(tie("field"), { minLength: 1, maxLength: 3 })
      .map((all) => Object.fromEntries(all.map((field, i) => [prefix + i, field])))
  const leaf = fc.constantFrom(
    { is: "number" },
    { is: "string" },
    { is: "choice" },
    { is: "array", item: { is: "self" } }
  )
  return {
    field: fc.oneof({ maxDepth: 2, withCrossShrink: true }, leaf, leaf, tie("shape"), tie("wrapper")),
    wrapper: fc.record({ is: fc.constantFrom("array", "nullable"), item: tie("field") }),
    shape: fc.oneof(
      fields("f").map((fields) => ({ is: "struct", fields })),
      // The members of a tagged union share the names of their fields, and those of an untagged one do not.
      fc.array(fields("f"), { minLength: 2, maxLength: 3 }).map((members) => ({ is: "tagged", members })),
      fc.tuple(fields("a"), fields("b")).map((members) => ({ is: "untagged", members }))
    )
  }
})

const hasThreeMembers = (text) => {
  let found = false
  JSON.parse(text, (key, value) => {
    if (key === "members" && value.length === 3) found = true
    return value
  })
  return found
}

const mapFields = (fields, f) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, f(field, key)]))

const schemaIn = (L, root) => {
  const struct = (fields, extra) => L.struct({ ...extra, ...mapFields(fields, build) })
  const build = (node) =>
    ({
      number: () => L.number,
      string: () => L.string,
      choice: () => L.literals(["s", "m"]),
      self: () => L.lazy(() => schema),
      array: () => L.array(build(node.item)),
      nullable: () => L.nullable(build(node.item)),
      struct: () => struct(node.fields),
      tagged: () => L.union(node.members.map((fields, i) => struct(fields, { tag: L.literal(`t${i}`) }))),
      untagged: () => L.union(node.members.map((fields) => struct(fields)))
    })[node.is]()
  const schema = build(root)
  return L.ready(schema)
}

/** A valid value, with the paths of its cells. */
const sample = (root, random) => {
  const cells = []
  const make = (node, path) => {
    const struct = (fields) => mapFields(fields, (field, key) => make(field, [...path, key]))
    const member = random() % (node.members?.length ?? 1)
    if (path.length > 0) cells.push(path)
    if (node.is === "tagged") cells.push([...path, "tag"])
    return {
      number: () => 1,
      string: () => "text",
      choice: () => "m",
      self: () => make(root, path),
      array: () => Array.from({ length: path.length > 5 ? 0 : random() % 3 }, (_, i) => make(node.item, [...path, i])),
      nullable: () => (random() % 4 === 0 ? null : make(node.item, path)),
      struct: () => struct(node.fields),
      tagged: () => ({ tag: `t${member}`, ...struct(node.members[member]) }),
      untagged: () => struct(node.members[member])
    }[node.is]()
  }
  return { value: make(root, []), cells }
}

// ArkType 2 tries members by other cells than their tag, and then its own report does not say which one was meant.
// An Effect schema that was made a Standard Schema lists the issues of all members, as its `validate` does.
const namesMembers = ([name]) => (name === "ArkType" ? arkTypeVersion >= 3 : !name.includes("as a Standard Schema"))

describe.each(Object.entries(libraries).filter(namesMembers))("with %s", (name, L) => {
  // ArkType has recursion only by name, in a scope, and merges the members of a union before it checks a value.
  const isArkType = name === "ArkType"

  it("one spoilt cell is one issue, at that cell", () => {
    const property = fc.property(shape, fc.infiniteStream(fc.nat()), (root, numbers) => {
      fc.pre(!isArkType || !/self|untagged/.test(JSON.stringify(root)))
      const random = () => numbers.next().value
      const { cells, value } = sample(root, random)
      const decode = Decode.partition(schemaIn(L, root))
      expect(decode([value]).issues).toEqual([])
      const cell = cells[random() % cells.length]
      cell.slice(0, -1).reduce((at, key) => at[key], value)[cell.at(-1)] = true
      const paths = decode([value]).issues.map(({ path }) => path)
      // Behind a `lazy`, Valibot's issues can often be split among the members in several ways. It then stops at the union.
      // So does ArkType, where it has ruled out some of three members by itself and does not say which.
      const text = JSON.stringify(root)
      const maySayLess = name === "Valibot" ? text.includes("self") : isArkType && hasThreeMembers(text)
      expect(paths).toEqual([[0, ...cell].slice(0, maySayLess ? paths[0].length : undefined)])
    })
    check(property, 300)
  })

  const faultsOf = (members, input) =>
    faults(Decode.value(L.ready(L.union(members.map((fields) => L.struct(fields)))))(input))
  const card = { type: L.literals(["card", "debit"]), number: L.string }
  const cash = { type: L.literal("cash"), amount: L.number }

  it("a valid tag is never blamed", () => {
    expect(faultsOf([card, { type: cash.type }], { type: "card", number: 5 })).toEqual(["Invalid number"])
    expect(faultsOf([card, cash], { type: "cash" })).toEqual(["Missing amount"])
    expect(faultsOf([{ _tag: L.literal("Ref"), id: L.number }, { name: L.string }], { name: 5 })).toEqual([
      "Invalid name"
    ])
    expect(
      faultsOf(
        [
          { version: L.literal(1), type: L.literal("b") },
          { type: L.literal("a"), x: L.number }
        ],
        { type: "a", x: "" }
      )
    ).toEqual(["Invalid x"])
  })

  it("an unknown tag is one issue, which names the tags", () => {
    const issues = errorOf(
      Decode.value(L.ready(L.union([L.struct(card), L.struct(cash)])))({ type: "cheque", amount: 1 })
    )
    expect(issues).toEqual([
      { kind: "Invalid", path: ["type"], message: expect.stringMatching(/(?=.*card)(?=.*debit)(?=.*cash)/) }
    ])
  })

  it("every fault of the member that speaks is kept", () => {
    expect(faultsOf([cash, { ...card, size: L.literals(["s", "m"]) }], { type: "card", number: 1, size: "x" })).toEqual(
      ["Invalid number", "Invalid size"]
    )
  })
})

// The property above makes no allowance for this, so another seed may come upon it.
it.runIf(arkTypeVersion >= 3)(
  "with ArkType, a fault in an inner union that it leaves undecided stays at the outer one",
  () => {
    const L = libraries.ArkType
    const tagged = (...fields) => L.union(fields.map((field, i) => L.struct({ tag: L.literal(`t${i}`), field })))
    const decode = Decode.value(tagged(tagged(L.number, L.literals(["s", "m"])), L.number))
    expect(faults(decode({ tag: "t0", field: { tag: true, field: 1 } }))).toEqual(["Invalid "])
    expect(faults(decode({ tag: "t0", field: { tag: "t0", field: true } }))).toEqual(["Invalid "])
  }
)

it("a message on or around a union is said once, and a huge value is not quoted", () => {
  const Row = S.Struct({ size: S.Literals(["S", "M", "L"]), n: S.NullOr(S.Number) })
  const issues = errorOf(
    Decode.value(S.check(Row, () => true, "a rule across fields"))({ size: "XL", n: "x".repeat(100_000) })
  )
  expect(issues.map(({ message, path }) => [path, message.length < 300])).toEqual([
    [["size"], true],
    [["n"], true]
  ])
  expect(Decode.report(errorOf(Decode.value(S.withMessage(S.Literals(["S", "M"]), "pick one"))("XL")))).toBe("pick one")
  expect(
    faults(Decode.value(S.Union([S.withMessage(S.String, "must be text"), S.Struct({ a: S.Number })]))({ a: "x" }))
  ).toEqual(["Invalid a"])
})
