import { Forest, Tree } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect } from "effect"
import fc from "fast-check"
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { readdir, realpath, stat } from "node:fs/promises"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { reasonsOf, yieldNow } from "#version"
import { check, isScale, runInSmallHeap, upTo } from "../support.js"

const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 })
const options = fc.oneof(
  fc.record(
    { key: fc.constant(String), repeats: fc.constantFrom("leaf", "skip"), maxDepth: fc.nat(4) },
    { requiredKeys: ["key"] }
  ),
  fc.record({ maxDepth: fc.nat(3) })
)

it("gives the tree of Tree.unfold and Tree.expand, from the same calls, at any concurrency and timing", () => {
  const delays = fc.array(fc.nat(5), { minLength: 8, maxLength: 8 })
  const property = fc.property(
    graphs,
    options,
    delays,
    fc.constantFrom(1, 2, "unbounded"),
    (graph, options, delays, concurrency) => {
      for (const [pure, effectful, step] of [
        [Tree.unfold, IO.unfoldTree, (n) => graph[n].values()],
        [Tree.expand, IO.expandTree, (n) => [`v${n}`, graph[n].values()]]
      ]) {
        const [expectedCalls, calls] = [[], []]
        const expected = pure(
          0,
          (n) => {
            expectedCalls.push(n)
            return step(n)
          },
          options
        )
        const late = (n) =>
          Effect.map(
            Effect.forEach(upTo(delays[n]), () => yieldNow),
            () => {
              calls.push(n)
              return step(n)
            }
          )
        const tree = Effect.runSync(effectful(late, { ...options, concurrency })(0))
        expect([String(tree), calls.sort()]).toEqual([String(expected), expectedCalls.sort()])
      }
    }
  )
  check(property, 400)
})

it("gives each root its own children when there is no key", () => {
  const roots = Effect.runSync(IO.unfoldForest([1, 2, 3], (n) => Effect.succeed(upTo(n))))
  expect(roots.map(String)).toEqual(Forest.unfold([1, 2, 3], (n) => upTo(n)).map(String))
})

it.each([
  ["unfold", (_, children) => children],
  ["expand", (name, children) => [name, children]]
])("%s goes on below a key that a slow branch finds nearer to the root than a quick one has", (name, toResult) => {
  const links = { root: ["slow", "quick"], slow: ["shared"], quick: ["on"], on: ["shared"], shared: ["end"], end: [] }
  const step = (seed) => toResult(seed, links[seed])
  const late = (seed) => Effect.forEach(upTo(seed === "slow" ? 50 : 0), () => yieldNow).pipe(Effect.as(step(seed)))
  const options = { key: String, maxDepth: 3 }
  const tree = Effect.runSync(IO[`${name}Tree`]("root", late, { ...options, concurrency: 2 }))
  expect([...tree]).toContain("end")
  expect(String(tree)).toBe(String(Tree[name]("root", step, options)))
})

it.runIf(isScale)("dies at endless children that are all skipped, and at an endless chain", () => {
  function* endless() {
    for (;;) yield 0
  }
  const repeating = IO.unfoldTree(0, () => Effect.succeed(endless()), { key: String, repeats: "skip" })
  expect(() => Effect.runSync(repeating)).toThrow("IO.unfoldTree: ")
  const chain = IO.unfoldTree(0, (n) => Effect.succeed([n + 1]), { maxNodes: Infinity })
  expect(() => Effect.runSync(chain)).toThrow("IO.unfoldTree: ")
})

it("asks for the key of a seed once, so keys that are never equal only cost the sharing", () => {
  const halves = IO.unfoldTree(4, (n) => Effect.succeed(n > 1 ? [n / 2, n / 2] : []), { key: () => Symbol() })
  expect(Effect.runSync(halves).size).toBe(7)
})

it("dies past maxNodes and not before, without running on, and refuses a bad option at the call", () => {
  const defectOf = (effect) => reasonsOf(Effect.runSyncExit(effect).cause).defects.map(String)
  let calls = 0
  expect(
    defectOf(
      IO.unfoldTree(
        "a",
        () =>
          Effect.sync(() => {
            calls++
            return ["b", "a"]
          }),
        { maxNodes: 9, concurrency: 2 }
      )
    )
  ).toEqual([
    expect.stringMatching(
      /^RangeError: IO.unfoldTree: the tree has more than 9 nodes, and [ab] comes more than once. Set key/
    )
  ])
  expect(calls).toBe(5)
  const ring = (options) => IO.expandTree(0, (n) => Effect.succeed([n, [(n + 1) % 3, n]]), { key: String, ...options })
  expect([{ maxNodes: 7 }, { maxNodes: 3, repeats: "skip" }].map((o) => Effect.runSync(ring(o)).size)).toEqual([7, 3])
  expect([{ maxNodes: 6 }, { maxNodes: 2, repeats: "skip" }].flatMap((o) => defectOf(ring(o)))).toEqual(
    Array(2).fill(expect.stringContaining("IO.expandTree: the tree has more"))
  )
  expect(() => ring({ maxDepth: -1 })).toThrow("IO.expandTree: maxDepth must be")
})

it.runIf(isScale).each([1, 2, 50])("ends a cycle with %i children to a node in a 1 GB heap", async (width) => {
  const code = `import { IO } from "@traversa/effect"
    import { Cause, Effect } from "effect"
    const { cause } = await Effect.runPromiseExit(IO.unfoldTree("a", (k) => Effect.succeed(Array(${width}).fill(k === "a" ? "b" : "a"))))
    console.log(String(Cause.squash(cause)))`
  expect(await runInSmallHeap(code, new URL("../..", import.meta.url), 1024)).toMatch(
    /^RangeError: .* [ab] comes more than once. Set key/
  )
})

it("walks a real folder with a link loop and an entry that vanishes, and keeps the error at its node", async () => {
  const root = await realpath(mkdtempSync(join(tmpdir(), "traversa-")))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, "sub"))
  for (const file of ["gone", "kept", "sub/deep"]) writeFileSync(join(root, file), file)
  symlinkSync(root, join(root, "sub/up"))
  const inspect = async (path) => {
    const info = await stat(path)
    if (!info.isDirectory()) return [`${basename(path)}:${info.size}`, []]
    const entries = await Promise.all((await readdir(path)).sort().map((name) => realpath(join(path, name))))
    rmSync(join(path, "gone"), { force: true })
    return [path === root ? "root" : basename(path), entries]
  }
  const visit = (path) =>
    Effect.match(Effect.tryPromise({ try: () => inspect(path), catch: (error) => error.code }), {
      onSuccess: (found) => found,
      onFailure: (code) => [`${basename(path)}:${code}`, []]
    })
  const tree = await Effect.runPromise(IO.expandTree(root, visit, { key: (path) => path, concurrency: 4 }))
  expect(Tree.toLispString(tree)).toBe("(root gone:ENOENT kept:4 (sub deep:8 root))")
})
