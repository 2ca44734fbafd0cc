import { Decode, Schemas } from "@traversa/effect"
import * as Csv from "@traversa/effect/Csv"
import Ajv from "ajv"
import { Effect, Schema, Stream } from "effect"
import { text } from "node:stream/consumers"
import { describe, expect, it } from "vitest"
import { S, toResult } from "#version"
import stored from "../fixtures/reports-v1.json" with { type: "json" }
import { withServer } from "../hosts/serving.js"
import { errorOf, isEffect4 } from "../support.js"

const { makeApi } = await import(isEffect4 ? "../v4/httpApi.js" : "../v3/httpApi.js")

const same = (value) => value
const valueOf = {
  Issue: same,
  CsvError: (fields) => new Csv.CsvError(fields),
  TooManyRejected: (fields) => new Decode.TooManyRejected(fields),
  Inspection: (fields) => ({ ...fields, encoding: fields.encoding ?? undefined, line: fields.line ?? undefined })
}

describe.each(Object.keys(valueOf))("Schemas.%s", (name) => {
  const schema = Schemas[name]

  it.each(stored[name])("reads and writes version 1 (%#)", (encoded) => {
    const value = valueOf[name](encoded)
    const decoded = Schema.decodeSync(schema)(encoded)
    expect([decoded.constructor, decoded.message, { ...decoded }]).toStrictEqual([
      value.constructor,
      value.message,
      { ...value }
    ])
    expect(Schema.encodeSync(schema)(value)).toStrictEqual(encoded)
    expect(JSON.parse(Schema.encodeSync(S.inJson(schema))(value))).toStrictEqual(encoded)
  })

  it("gives samples, an equivalence, a formatter and JSON Schema", () => {
    const fits = new Ajv({ strict: false }).compile(S.jsonSchema(schema))
    const isSame = S.equivalence(schema)
    const samples = S.samples(schema, 20)
    for (const sample of samples) expect(fits(Schema.encodeSync(schema)(sample))).toBe(true)
    const [first, again] = [0, 0].map((index) => valueOf[name](stored[name][index]))
    expect([isSame(first, again), samples.some((sample) => isSame(first, sample)), fits({})]).toEqual([
      true,
      false,
      false
    ])
    expect(S.formatter(schema)(first)).toContain(first.message ?? "delimiter")
  })
})

it("writes a key that JSON cannot hold as its text", () => {
  const issue = { kind: "Invalid", path: [Symbol("s"), NaN, -Infinity, 1.5, "1"], message: "no" }
  expect(Schema.encodeSync(Schemas.Issue)(issue).path).toEqual(["Symbol(s)", "NaN", "-Infinity", 1.5, "1"])
})

it("knows an error by its tag, as that of another copy of the package", () => {
  const [fields] = stored.TooManyRejected
  const foreign = Object.assign(new Error(fields.message), { _tag: fields._tag, count: fields.count })
  expect(Schema.encodeSync(Schemas.TooManyRejected)(foreign)).toEqual(fields)
  expect(Schema.is(Schemas.CsvError)(foreign)).toBe(false)
})

it("carries an import's results and errors through an HttpApi and its client", async () => {
  const columns = { sku: "text", price: "number" }
  const table = Csv.table(S.Struct({ sku: S.String, price: S.Number }), { columns, unique: ["sku"], stopAfter: 3 })
  const upload = (file) =>
    Effect.all({
      inspection: Csv.inspect({ columns })(file),
      issues: Effect.map(Stream.runCollect(table(file)), (rows) => [...rows].flatMap((row) => row.issues ?? []))
    })
  const success = S.Struct({ inspection: Schemas.Inspection, issues: S.Array(Schemas.Issue) })
  const { call, dispose, handler } = makeApi(success, [Schemas.CsvError, Schemas.TooManyRejected], upload)
  const serve = async (request, response) => {
    const { headers, method, url } = request
    const answer = await handler(new Request(`http://127.0.0.1${url}`, { headers, method, body: await text(request) }))
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
  }
  await withServer(serve, async (url) => {
    const both = (file) => Effect.runPromise(Effect.all([call(url, file), upload(file)].map((run) => toResult(run))))
    const [remote, local] = await both("sku,price\ntea,x\nrice,1.250\nrice,1.250\n")
    expect(remote).toEqual(local)
    expect(JSON.stringify(remote)).toMatch(/"option":"decimal".*"Duplicate"/)
    for (const [file, type] of [
      ["sku,size\ntea,1\n", Csv.CsvError],
      ["sku,price\na,x\nb,x\nc,x\n", Decode.TooManyRejected]
    ]) {
      const [received, thrown] = (await both(file)).map(errorOf)
      expect(received).toBeInstanceOf(type)
      expect([received.message, { ...received }]).toEqual([thrown.message, { ...thrown }])
    }
  }).finally(dispose)
})
