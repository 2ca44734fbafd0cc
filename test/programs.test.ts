/** The programs of the manual that users copy, as they stand in their pages, on other data than their samples. */

import { PgliteClient } from "@effect/sql-pglite"
import { Forest } from "@traversa/core"
import { Decode } from "@traversa/effect"
import { Effect, ManagedRuntime, Schema } from "effect"
import { SqlClient } from "effect/sql"
import fc from "fast-check"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, afterEach, describe, expect, it, vi } from "vitest"
import { check, upTo } from "../packages/core/test/support.js"
import { read, root } from "./support.js"

const folder = join(root, "packages/effect/.generated/programs")
mkdirSync(folder, { recursive: true })

/** Runs the program of a page that defines these names, and gives them. */
const programIn = async (page, ...names) => {
  const programs = Array.from(read(page).matchAll(/^```ts.*\n([^]*?)^```/gm), ([, code]) => code)
  const code = programs.find((code) => names.every((name) => code.includes(`const ${name} =`)))
  const path = join(folder, `${names[0]}.ts`)
  writeFileSync(path, `${code}\nexport { ${names} }`)
  const log = vi.spyOn(console, "log").mockImplementation(() => {})
  return import(path).finally(() => log.mockRestore())
}

const runtime = ManagedRuntime.make(PgliteClient.layer())
const sql = await runtime.runPromise(Effect.service(SqlClient.SqlClient))
const run = (effect) => runtime.runPromise(effect)
afterAll(() => runtime.dispose())
afterEach(() => vi.restoreAllMocks())

const id = (value) => value.id
const plain = (roots) => Forest.toRows(roots)

const actions = fc.array(
  fc.record({
    kind: fc.constantFrom("before", "after", "inside", "add", "rename", "remove", "undo", "redo"),
    a: fc.nat(),
    b: fc.nat(),
    c: fc.nat()
  }),
  { minLength: 10, maxLength: 10 }
)

/** What a user does to an editor. It may be refused, as a drop into itself is. */
const apply = (editor, { a, b, c, kind }, newId) => {
  const ids = Array.from(Forest.values(editor.roots), id)
  const [first, second, target] = [a, b, c].map((n) => ids[n % ids.length])
  if (kind === "add" || ids.length === 0) {
    const place = { parentId: a % 3 === 0 ? null : (first ?? null), position: b % 2 === 0 ? undefined : c % 3 }
    return editor.patch([{ _tag: "Added", id: newId, value: { id: newId, name: "new" }, ...place }])
  }
  if (kind === "rename") return editor.patch([{ _tag: "Changed", id: first, value: { id: first, name: `it's ${b}` } }])
  return kind === "remove" ? editor.removeAll([first, second]) : editor.moveAll([first, second], { [kind]: target })
}

const isTravel = ({ kind }) => kind === "undo" || kind === "redo"

it("the store undoes and redoes as a list of forests does, and comes back after a reload", async () => {
  const { edit, openStore, redo, saved, undo } = await programIn(
    "docs/editing.md",
    "openStore",
    "edit",
    "undo",
    "redo",
    "saved"
  )
  const { roots } = Forest.build(
    upTo(8).map((id) => ({ id })),
    { id, parentId: ({ id }) => (id < 2 ? null : id >> 1) }
  )
  const property = fc.property(actions, (steps) => {
    saved.clear()
    const store = openStore(roots)
    const history = [roots]
    let now = 0
    for (const [i, step] of steps.entries()) {
      const before = store.getState().editor
      store.setState({ undo, redo }[step.kind] ?? edit((editor) => apply(editor, step, 100 + i)))
      const { editor } = store.getState()
      if (isTravel(step)) now = Math.max(0, Math.min(history.length - 1, now + (step.kind === "undo" ? -1 : 1)))
      else if (editor !== before) history.splice(++now, Infinity, editor.roots)
      expect(plain(editor.roots)).toEqual(plain(history[now]))
    }
    const reloaded = openStore([]).getState().editor
    expect(plain(reloaded.roots)).toEqual(plain(history[now]))
    expect(reloaded.removeAll(reloaded.roots.map(({ value }) => value.id)).editor.roots).toEqual([])
  })
  check(property)
})

describe("saving to SQL", async () => {
  const { load, save, saveAll } = await programIn("docs/editing.md", "save", "saveAll", "load")
  await run(sql`create table category (id int primary key, name text, parent int references category, position int)`)
  await run(sql`create index siblings on category (parent, position)`)

  it("keeps the database equal to the editor, whatever gaps the positions have", async () => {
    const row = fc.record({ up: fc.nat(), gap: fc.constantFrom(1, 1, 2, 1000) })
    const table = fc.tuple(fc.array(row, { minLength: 1, maxLength: 10 }), fc.constantFrom(-5, 0, 1))
    const property = fc.asyncProperty(table, actions, async ([drawn, start], steps) => {
      const lastPositions = new Map()
      const rows = drawn.map(({ gap, up }, id) => {
        const parent = id === 0 || up % 3 === 0 ? null : up % Math.min(id, 3)
        lastPositions.set(parent, (lastPositions.get(parent) ?? start - 1) + gap)
        return { id, name: "old", parent, position: lastPositions.get(parent) }
      })
      await run(sql`truncate category`)
      await run(sql`insert into category ${sql.insert(rows)}`)
      let editor = Forest.editor(await run(load(sql)), { id })
      let back = []
      for (const [i, step] of steps.entries()) {
        const result = isTravel(step) ? editor.patch(back) : apply(editor, step, 100 + i)
        await run(saveAll(sql, result.changes))
        editor = result.editor
        back = result.undo
        expect(plain(await run(load(sql)))).toEqual(plain(editor.roots))
      }
    })
    await check(property, 40)
  })

  it.each([
    [
      "makes a cycle",
      (editor) => editor.moveAll([1], { inside: 3 }),
      (editor) => editor.moveAll([4, 2], { inside: 1 })
    ],
    ["moves what is gone", (editor) => editor.removeAll([1]), (editor) => editor.moveAll([1], { inside: 2 })],
    ["moves into what is gone", (editor) => editor.removeAll([1]), (editor) => editor.moveAll([3], { inside: 1 })]
  ])("saves nothing of an edit that %s after that of another tab", async (_, first, second) => {
    await run(sql`truncate category`)
    await run(sql`insert into category values (1, 'a', null, 1), (4, 'd', null, 2), (2, 'b', null, 3), (3, 'c', 2, 1)`)
    const editor = Forest.editor(await run(load(sql)), { id })
    await run(saveAll(sql, first(editor).changes))
    const failure = await run(Effect.flip(saveAll(sql, second(editor).changes)))
    expect(failure._tag).toBe("Conflict")
    expect(plain(await run(load(sql)))).toEqual(plain(first(editor).editor.roots))
  })

  it.each([null, 1])("reads a large table only through its indexes, for a drop under %s", async (parentId) => {
    await run(sql`truncate category`)
    await run(sql`insert into category values (1, 'a', null, 0), (2, 'b', null, 1)`)
    await run(sql`insert into category select n, 'Item', 2, n from generate_series(10, 5000) as n`)
    await run(sql`analyze`)
    const scans = Effect.map(
      sql`select seq_scan::int from pg_stat_xact_user_tables where relname = 'category'`.values,
      String
    )
    const move = save(sql, { _tag: "Moved", id: 10, parentId, position: 0 })
    const [before, , after] = await run(sql.withTransaction(Effect.all([scans, move, scans])))
    expect(after).toBe(before)
  })
})

describe("the upload", async () => {
  const { upload } = await programIn("docs/csv.md", "upload")
  const rows = (count) => "1;Nord;2\n".repeat(count)
  const namesIn = async (text, encoding) => {
    const answers = { name: 1, credit: 2, codePage: "windows-1252" }
    const checked = await run(upload(new Blob([Buffer.from(`No;Company;Credit\n${text}`, encoding)]), answers))
    return Array.from(checked, ({ value }) => value.name)
  }

  describe.each(["utf8", "latin1"])("of a file in %s", (encoding) => {
    it.each([0, 5000])("gives each row once, if the first accent comes after %i rows", async (count) =>
      expect(await namesIn(`${rows(count)}2;Café;3\n`, encoding)).toEqual([...Array(count).fill("Nord"), "Café"])
    )
  })
})

describe("the import", async () => {
  const { existing, importProducts, insert } = await programIn("docs/tables.md", "importProducts", "existing", "insert")
  const uuid = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"

  it.each([
    ["int", "7", 7, [8, 99_999_999_999, 1.5, 1e21]],
    ["bigint", "9007199254740993", 9_007_199_254_740_993n, [9_007_199_254_740_992n, 10n ** 30n]],
    ["numeric", "1.50", 1.5, [1.51]],
    ["uuid", uuid, uuid.toUpperCase(), ["n/a", ""]],
    ["date", "2026-03-31", new Date("2026-03-31"), [new Date("2026-04-01")]],
    ["date", "2026-03-31", "2026-03-31", ["2026-02-30", "soon"]],
    [
      "timestamptz",
      "2026-03-31 12:00:00.5+02",
      new Date("2026-03-31T10:00:00.500Z"),
      [new Date("2026-03-31T10:00:00Z")]
    ],
    ["varchar(3)", "abc", "abc", ["abcd"]],
    ["boolean", "true", true, [false]],
    ["text", `it's "x"\\`, `it's "x"\\`, ["', true) --"]]
  ])("finds a key of the type %s, and no key that the column cannot hold", async (type, stored, key, others) => {
    await run(sql`drop table if exists keyed`)
    await run(sql`create table keyed as select ${stored}::text::${sql.literal(type)} as key`)
    const rows = [...others, key].map((key) => ({ key }))
    const table = Decode.tableEffect(Schema.Unknown, { references: { key: existing("keyed", "key", type) } })
    const { accepted, rejected } = await run(table(rows))
    expect(accepted.map(({ value }) => value.key)).toEqual([key])
    expect(rejected).toHaveLength(others.length)
  })

  it.each([
    [1, 0],
    [70, 1024]
  ])("inserts %i columns of %i rows", async (width, count) => {
    const names = upTo(width).map((n) => `c${n}`)
    await run(sql`drop table if exists wide`)
    await run(sql.unsafe(`create table wide (${names.map((name) => `${name} int`)})`))
    const rows = upTo(count).map((n) => Object.fromEntries(names.map((name) => [name, n])))
    await run(insert("wide", rows))
    expect(await run(sql`select * from wide order by c0`)).toEqual(rows)
  })

  it("rejects the rows that a plain model does, and inserts all the others", async () => {
    vi.spyOn(console, "log").mockImplementation(() => {})
    await run(sql`create table shelf (id int primary key)`)
    await run(
      sql`create table product (sku text primary key, price float, shelf int references shelf, parent text references product)`
    )
    await run(sql`insert into shelf values (1), (2)`)
    // Letters that do not compress, and so are too long for an index.
    const long = fc
      .sample(fc.nat(25), { seed: 1, numRuns: 9000 })
      .map((n) => String.fromCharCode(97 + n))
      .join("")
    const row = fc.record({
      sku: fc.constantFrom("salt", "a", "b", "c", "it's", "é", "", long),
      price: fc.constantFrom("3", "4,5", "1e308", "0", "1e999", "free"),
      shelf: fc.constantFrom("1", "2", "1", "2", "9", "99999999999", "1,5", "n/a"),
      parent: fc.constantFrom("", "", "salt", "nobody", long)
    })
    const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 12 }), async (rows) => {
      await run(sql`truncate product`)
      await run(sql`insert into product values ('salt', 1, 1, null)`)
      const skus = new Set(["salt"])
      for (const { parent, price, shelf, sku } of rows) {
        const isValid = !["", long].includes(sku) && !["1e999", "free"].includes(price) && ["1", "2"].includes(shelf)
        if (isValid && ["", "salt"].includes(parent)) skus.add(sku)
      }
      const lines = rows.map(({ parent, price, shelf, sku }) => [sku, price, shelf, parent].join(";"))
      const path = join(folder, "rejects.csv")
      await run(importProducts(Buffer.from(["Item No;Price;Shelf;Parent", ...lines].join("\n")), path))
      expect((await run(sql`select sku from product`.values)).flat().sort()).toEqual([...skus].sort())
      expect(readFileSync(path, "utf8").split("\r\n").slice(1, -1)).toHaveLength(rows.length - (skus.size - 1))
    })
    await check(property, 40)
  })
})
