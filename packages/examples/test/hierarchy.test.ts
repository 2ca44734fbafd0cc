import iconv from "iconv-lite"
import { writeFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { pathOf, run, runOn } from "./run.js"

const show = (content, ...args) => runOn("hierarchy", content, ...args)
const clean = "id,parent,name,size\n0,,café €,\n2,0,a,1.5\n3,0,b,1200\n"
const drawing = { code: 0, lines: ["café € (1201.5)", "├──a (1.5)", "└──b (1200)"] }
const objects = [
  { id: 0, parent: null, name: "café €" },
  { id: "2", parent: 0, name: "a", size: 1.5 },
  { ID: 3, parent: "0", name: "b", size: "1200" }
]

it("shows both samples and succeeds when it has no file", async () => {
  const { code, lines } = await run("hierarchy")
  expect([code, lines[2], lines.slice(-4)]).toEqual([
    0,
    "shop (1261.25)",
    [
      'line 3, size: "lots" is not a number',
      'line 5, id: "3" is already the id of line 4',
      'line 6, parent: no row has the id "9"',
      'line 7, parent: these ids are their own ancestors: "6" → "7" → "6"'
    ]
  ])
})

describe.concurrent("reads the same tree from", () => {
  it.each([
    ["clean CSV", clean],
    ["a byte-order mark and CRLF", "\ufeff" + clean.replaceAll("\n", "\r\n")],
    ["UTF-16", iconv.encode(clean, "utf-16le", { addBOM: true })],
    ["UTF-16 big-endian", iconv.encode(clean, "utf-16be", { addBOM: true })],
    ["semicolons and decimal commas", "sep=;\nid;parent;name;size\n0;;café €;\n2;0;a;1,5\n3;0;b;1.200\n"],
    ["tabs", clean.replaceAll(",", "\t")],
    [
      "a title, odd headings, blank rows and extra columns",
      '[Draft] "Stock, 2026\n\nNote, ID ,Parent ID,NAME,Size\nx,0,,café €\n,,,,\n\n,2,0, a ,1.5\n,3,0,b,"1,200"'
    ],
    ["a JSON array", JSON.stringify(objects, null, 2)],
    ["JSON Lines", objects.map((row) => JSON.stringify(row)).join("\r\n\r\n")]
  ])("%s", async (_, content) => expect(await show(content)).toEqual(drawing))
})

describe.concurrent("with options", () => {
  it("asks for an encoding that is not UTF-8, and takes it", async () => {
    expect(await show(iconv.encode(clean, "windows-1252"), "--encoding", "windows-1252")).toEqual(drawing)
    const chinese = iconv.encode("id,parent,name\n1,,工具", "gbk")
    expect([(await show(chinese)).lines.at(-1), await show(chinese, "--encoding", "gbk")]).toEqual([
      expect.stringContaining("--encoding"),
      { code: 0, lines: ["工具"] }
    ])
  })

  it("takes other headings, and names them in an issue", async () => {
    const flags = ["--id", "Part", "--name", "Part", "--parent", "Part of", "--size", "kg"]
    expect((await show("part,part of,kg,size\na,,1,9\nb,a,2,9", ...flags)).lines).toEqual(["a (3)", "└──b (2)"])
    expect((await show("part,part of,kg\na,,x", ...flags)).lines).toEqual(['line 2, kg: "x" is not a number'])
    expect((await show(JSON.stringify(objects), "--size", "kg")).lines).toEqual([
      expect.stringContaining('no row has "kg"')
    ])
  })

  it.each([
    ["path,size\nHome > TV/Audio,1\nHome > Tools > Saws,2", []],
    ["path,size\nHome|TV/Audio,1\nHome|Tools|Saws,2", ["--separator", "|"]],
    ['{"path": "/Home/TV", "name": "TV/Audio", "size": 1}\n{"path": "/Home/Tools/Saws/", "size": 2}', []]
  ])("reads paths: %j", async (content, flags) => {
    expect((await show(content, ...flags)).lines).toEqual([
      "Home (3)",
      "├──TV/Audio (1)",
      "└──Tools (2)",
      "   └──Saws (2)"
    ])
  })

  it("reports a path that comes twice or is empty", async () => {
    expect(await show("path\na/b\n/\na / b")).toEqual({
      code: 1,
      lines: ["line 4, path: is already the path of line 2", "line 3, path: has no name in it"]
    })
  })

  it("goes by the extension of a file, or else by --format", async () => {
    writeFileSync(pathOf("tree.dat"), JSON.stringify(objects))
    expect(await run("hierarchy", "tree.dat")).toEqual({ code: 1, lines: [expect.stringContaining("use --format")] })
    expect(await run("hierarchy", "tree.dat", "--format", "json")).toEqual(drawing)
  })

  it("explains itself, and refuses what it does not know", async () => {
    const [help, unknown] = await Promise.all([
      run("hierarchy", "--", "--help"),
      run("hierarchy", "--encoding", "klingon")
    ])
    expect([help.code, help.lines.join(), unknown.code]).toEqual([0, expect.stringContaining("--separator"), 1])
  })
})

describe.concurrent("places an issue", () => {
  it.each([
    [
      "on its line, below a title, a blank row and a cell of two lines",
      'Title\r\nid,parent,name,size\r\n\r\n1,,"a\r\nb"\r\n2,1,,x\r\n',
      ["line 6, name: is missing", 'line 6, size: "x" is not a number']
    ],
    [
      "at its element",
      '[{"id": 1, "name": "a"}, 7, {"id": 12345678901234567890, "name": "b"}]',
      ["element 1: Expected object", "element 2, id: is too long for a number; quote it"]
    ],
    ["on its line of JSON", '\n{"id": true, "name": "a"}', ["line 2, id: Expected text or a number, actual true"]]
  ])("%s", async (_, content, lines) => expect(await show(content)).toEqual({ code: 1, lines }))
})

describe.concurrent("names the cause in one line for", () => {
  it.each([
    ["an empty file", " \n", "the file is empty"],
    ["a header alone", "id,parent,name", "the file has no rows"],
    ["a missing column", "id,name\n1,a", "the header has no parent"],
    ["a column named twice", "id,parent,name,Name\n1,,a,b", 'more than one column is named "name"'],
    ["an open quote", 'id,parent,name\n1,,"a\n2,1,b', "line 2: a quote is never closed"],
    ["an unquoted decimal comma", "id,parent,name,size\n1,,a,1,5", "line 2 has more cells"],
    ["an ambiguous number", "id;parent;name;size\n1;;a;1.200", '"1.200" on line 2 is ambiguous'],
    ["mixed decimal marks", "id;parent;name;size\n1;;a;1.5\n2;1;b;2,5", "mix decimal marks"],
    ["mixed encodings", Buffer.concat([Buffer.from(clean), Buffer.from([0xe9])]), "--encoding"],
    ["a spreadsheet's own format", Buffer.from("PK\u0003\u0004\0\0"), "not a text file"],
    ["broken JSON", '[{"id": 1,\n"name": \u001b}]', "not a valid JSON array at character 2"],
    ["a broken line of JSON", '{"id": 1, "name": "a"}\n{"id": ', "line 2 is not valid JSON"]
  ])("%s", async (_, content, cause) =>
    expect(await show(content)).toEqual({ code: 1, lines: [expect.stringContaining(cause)] })
  )

  it("a missing file", async () =>
    expect(await run("hierarchy", "nowhere.csv")).toEqual({ code: 1, lines: ["nowhere.csv: no such file"] }))
})

it("totals a deep chain, and says what it does not draw", async () => {
  const { code, lines } = await show(
    "id,parent,name,size\n" + Array.from({ length: 20_000 }, (_, i) => `${i + 1},${i || ""},n,1`).join("\n")
  )
  expect([code, lines[0], lines.at(-1).trim()]).toEqual([0, "n (20000)", "└──… 19899 more"])
})

it.concurrent.each([
  ["0", "1,0,a\n2,1,b", 'line 2, parent: no row has the id "0"; if that marks a root, say so with --root'],
  ["self", "1,1,a\n2,1,b", 'line 2, parent: "1" is its own parent; if that marks a root, say so with --root self']
])("takes %s for the mark of a root, and shows no sizes where there are none", async (mark, rows, advice) => {
  const file = `id,parent,name\n${rows}`
  expect([(await show(file)).lines, await show(file, "--root", mark)]).toEqual([
    [advice],
    { code: 0, lines: ["a", "└──b"] }
  ])
})

it("sums up more than 100 issues by field and kind", async () => {
  const { lines } = await show("id,parent,name\n" + "1,,a\n".repeat(102))
  expect([lines.slice(0, 3), lines.length]).toEqual([
    ["101 issues in 101 rows", "id, DuplicateId: 101", '  line 3, id: "1" is already the id of line 2'],
    5
  ])
})
