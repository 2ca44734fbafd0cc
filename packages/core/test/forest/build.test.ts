import { Forest, Option, Tree } from "@traversa/core"
import fc from "fast-check"
import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { check } from "../support.js"
import { forests } from "./model.js"

const lisp = (forest, label) => forest.map((root) => Tree.toLispString(root, label)).join(" ")

describe("fromRows", () => {
  it("inverts toRows in any order, and the joined rows of each tree", () => {
    const property = fc.property(forests, (forest) => {
      const rows = Forest.toRows(forest)
      expect(rows.map((row) => row.id)).toEqual([...rows.keys()])
      for (const stored of [rows, rows.toSorted((a, b) => a.value - b.value).values(), forest.flatMap(Tree.toRows)]) {
        expect(lisp(Forest.fromRows(stored))).toBe(lisp(forest))
      }
      for (const tree of [...forest, Tree.empty()])
        expect(String(Tree.fromRows(Tree.toRows(tree).reverse()))).toBe(String(tree))
    })
    check(property)
  })

  it("opens the rows of format version 1, which toRows still writes", () => {
    const stored = JSON.parse(readFileSync(new URL("../fixtures/rows-v1.json", import.meta.url), "utf8"))
    const [tree, roots] = [Tree.fromRows(stored.tree), Forest.fromRows(stored.joined)]
    expect([lisp([tree]), lisp(roots)]).toEqual(["(a (b c null) d)", "(a (b c null) d) e (f g)"])
    expect({ tree: Tree.toRows(tree), joined: roots.flatMap(Tree.toRows) }).toEqual(stored)
  })

  it.each([
    [
      [
        [0, null],
        [1, 5]
      ],
      "has the parent 5"
    ],
    [
      [
        [0, null],
        [1, 0],
        [1, 0]
      ],
      "several rows have the id 1"
    ],
    [
      [
        [0, 1],
        [1, 0]
      ],
      "its own ancestor"
    ],
    [
      [
        [0, null],
        [1, null]
      ],
      "2 roots; use Forest.fromRows"
    ]
  ])("refuses %j", (rows, message) => {
    expect(() => Tree.fromRows(rows.map(([id, parentId]) => ({ id, parentId })))).toThrow(message)
  })
})

describe("fromPaths", () => {
  it("inverts the paths of all nodes, and those of the leaves alone", () => {
    const property = fc.property(forests, (forest) => {
      const nodes = forest.flatMap((root) => [...Tree.nodes(Tree.scanDown(root, [], (path, n) => [...path, n]))])
      for (const rows of [nodes, nodes.filter(Tree.isLeaf)]) {
        const { problems, roots } = Forest.fromPaths(rows, { path: (node) => node.value, partial: true })
        expect([lisp(roots, ({ name }) => String(name)), problems]).toEqual([lisp(forest), []])
        expect([...Option.somes([...Forest.values(roots)].map(({ row }) => row))]).toEqual(rows)
      }
    })
    check(property)
  })

  it("gives each distinct path one node, whether the rows are sorted, partly sorted or not", () => {
    const paths = fc.array(fc.array(fc.constantFrom("", "a", "b", "c", "1", 1, NaN), { minLength: 1, maxLength: 3 }))
    const text = (path) => path.map((name) => `${typeof name} ${name}`).join("/")
    const property = fc.property(paths, fc.nat(10), (unsorted, count) => {
      const rows = [...unsorted.slice(0, count).sort(), ...unsorted.slice(count)]
      const { roots, unplaced } = Forest.fromPaths(rows, { path: (row) => row, partial: true })
      const made = roots.flatMap((root) => [...Tree.scanDown(root, [], (path, { name }) => [...path, name])])
      const prefixes = rows.flatMap((row) => row.map((_, i) => text(row.slice(0, i + 1))))
      expect(made.map(text).sort()).toEqual([...new Set(prefixes)].sort())
      expect(unplaced.length).toBe(rows.length - new Set(rows.map(text)).size)
    })
    check(property)
  })

  it("takes a parent after its child, and reports each row that it cannot place", () => {
    const rows = ["a/b", "", "__proto__", "a", "a/b", "a/b"]
    const { problems, roots, unplaced } = Forest.fromPaths({
      path: (row) => row.split("/").filter(Boolean),
      partial: true
    })(rows)
    expect(lisp(roots, ({ row }) => Option.getOrThrow(row))).toBe("(a a/b) __proto__")
    expect([problems, unplaced]).toEqual([
      [
        { _tag: "DuplicatePath", path: ["a", "b"], indexes: [0, 4, 5] },
        { _tag: "EmptyPath", index: 1 }
      ],
      ["", "a/b", "a/b"]
    ])
    expect(() => Forest.fromPaths(rows, { path: (row) => row })).toThrow("path must give an array")
  })
})

describe("fromOutline", () => {
  it("inverts the depths, from 0 or from 1", () => {
    const property = fc.property(forests, fc.nat(1), (forest, top) => {
      const { problems, roots } = Forest.fromOutline(Forest.toRows(forest), {
        depth: (row) => row.depth + top,
        partial: true
      })
      expect([lisp(roots, (row) => String(row.value)), problems]).toEqual([lisp(forest), []])
    })
    check(property)
  })

  it("reports the cause of each gap, and loses no row", () => {
    const { problems, roots, unplaced } = Forest.fromOutline([1, 0, 2, 3, 2, NaN, 1, 3], {
      depth: (n) => n,
      partial: true
    })
    expect([lisp(roots), unplaced]).toEqual(["(0 1)", [1, 2, 3, 2, NaN, 3]])
    expect(problems.map(({ _tag, index }) => `${_tag} ${index}`)).toEqual([
      "SkippedLevel 0",
      "SkippedLevel 2",
      "InvalidLevel 5",
      "SkippedLevel 7"
    ])
  })
})

it("draws in ASCII, with colour from the program and not from the data", () => {
  const forest = [Tree.make("a", [Tree.make("\u001b[31mb\nc", [Tree.of("d")]), Tree.of("e")]), Tree.of("f")]
  const decorate = (text, value) => (value === "e" ? `\u001b[1m${text}\u001b[0m` : text)
  expect(Forest.draw(forest, { style: "ascii", maxDepth: 1, decorate }).split("\n")).toEqual([
    "a",
    "|--\\u001b[31mb",
    "|  c",
    "|  `--... 1 more",
    "`--\u001b[1me\u001b[0m",
    "f"
  ])
  expect(() => Tree.draw(forest[0], { style: "plain" })).toThrow("Tree.draw: style must be")
})
