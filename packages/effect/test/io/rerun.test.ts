/** Running a graph again, and running a part of one. */

import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { check, many, upTo } from "../support.js"

const graphOf = (needs) => Dag.build(Object.keys(needs), { id: (name) => name, dependsOn: (name) => needs[name] }).dag

/** A task whose result shows all that went into it, and a list of the nodes that it has run for. */
const tracing = (versionOf = () => "", failing = []) => {
  const ran = []
  const task = (name, results) =>
    Effect.suspend(() => {
      ran.push(name)
      return failing.includes(name) ? Effect.fail(name) : Effect.succeed(`${name}${versionOf(name)}(${results})`)
    })
  return { ran, task }
}

const names = [..."abcdef"]

/** A node depends only on earlier letters, perhaps twice. */
const graphs = fc
  .tuple(fc.shuffledSubarray(names), fc.array(fc.array(fc.constantFrom(...names), { maxLength: 3 }), { minLength: 6 }))
  .map(([present, lists]) =>
    Object.fromEntries(
      present.map((name, i) => [name, lists[i].filter((other) => other < name && present.includes(other))])
    )
  )

/** A graph, and one that has gained and lost nodes and edges. */
const edited = fc
  .tuple(graphs, graphs, fc.subarray(names), fc.subarray(names, { maxLength: 1 }))
  .map(([before, other, replaced, removed]) => {
    const merged = { ...before }
    for (const name of replaced) if (name in other) merged[name] = other[name]
    for (const name of removed) delete merged[name]
    const entries = Object.entries(merged).map(([name, needs]) => [name, needs.filter((need) => need in merged)])
    return [before, Object.fromEntries(entries)]
  })

const mustRun = (before, after, stale) => {
  const runs = (name) => String(before[name]) !== String(after[name]) || stale.includes(name) || after[name].some(runs)
  return Object.keys(after).filter(runs).sort()
}

it("gives what a whole run gives, and runs only what it must", async () => {
  const property = fc.asyncProperty(
    edited,
    fc.subarray(names, { maxLength: 2 }),
    fc.constantFrom(1, 3),
    async ([before, after], drawn, concurrency) => {
      const changed = drawn.filter((name) => name in before || name in after)
      const versionOf = (name) => (changed.includes(name) ? "2" : "")
      const earlier = await Effect.runPromise(IO.scanDag(graphOf(before), tracing().task))
      const whole = await Effect.runPromise(IO.scanDag(graphOf(after), tracing(versionOf).task))

      const { ran, task } = tracing(versionOf)
      const again = await Effect.runPromise(IO.scanDag(graphOf(after), task, { earlier, changed, concurrency }))
      expect(again.toJSON()).toEqual(whole.toJSON())
      expect(ran.sort()).toEqual(mustRun(before, after, changed))
    }
  )
  await check(property, 300)
})

it("takes up a run after a failure, also as a stream", async () => {
  const property = fc.asyncProperty(edited, fc.subarray(names, { maxLength: 2 }), async ([before, after], failing) => {
    const earlier = await Effect.runPromise(IO.settleDag(graphOf(before), tracing(undefined, failing).task))
    const whole = await Effect.runPromise(IO.settleDag(graphOf(after), tracing().task))
    const undone = [...earlier].filter(({ _tag }) => _tag !== "Done").map(({ node }) => node)
    const again = await Effect.runPromise(IO.settleDag(graphOf(after), tracing().task, { earlier }))
    expect(again.toJSON()).toEqual(whole.toJSON())

    const events = [
      ...(await Effect.runPromise(Stream.runCollect(IO.streamDag(graphOf(after), tracing().task, { earlier }))))
    ]
    const nodesWith = (tag) => events.flatMap(({ _tag, node }) => (_tag === tag ? node : [])).sort()
    expect(nodesWith("Started")).toEqual(mustRun(before, after, undone))
    expect(nodesWith("Done")).toEqual(Object.keys(after).sort())
  })
  await check(property, 200)
})

const join = graphOf({ users: [], orders: [], join: ["users", "orders"] })

it("keeps a result that is undefined, and gives the same on each run", () => {
  const earlier = Effect.runSync(IO.scanDag(join, () => Effect.void))
  const { ran, task } = tracing()
  const again = IO.scanDag(join, task, { earlier, changed: ["orders"].values() })
  expect([...Effect.runSync(again)]).toEqual([undefined, "orders()", "join(,orders())"])
  Effect.runSync(again)
  expect(ran).toEqual(["orders", "join", "orders", "join"])
})

it("keeps a node Done in a run that is stopped at once", async () => {
  const earlier = Effect.runSync(IO.settleDag(join, tracing().task))
  const options = { earlier, changed: ["orders"], stopWhen: Effect.void }
  const settled = await Effect.runPromise(IO.settleDag(join, tracing().task, options))
  expect(Array.from(settled, ({ _tag }) => _tag)).toEqual(["Done", "Skipped", "Skipped"])
})

it("runs what was skipped because the run had been stopped", () => {
  const earlier = Effect.runSync(IO.settleDag(join, tracing(undefined, ["users"]).task, { stopAfter: 1 }))
  const { ran, task } = tracing()
  Effect.runSync(IO.settleDag(join, task, { earlier }))
  expect(ran).toEqual(["users", "orders", "join"])
})

it("runs a node that has one dependency in the place of another, and takes the id of a node that is gone", () => {
  const before = graphOf({ a: [], b: [], gone: [], top: ["a"] })
  const after = graphOf({ a: [], b: [], top: ["b"] })
  const earlier = Effect.runSync(IO.scanDag(before, tracing().task))
  const { ran, task } = tracing()
  Effect.runSync(IO.scanDag(after, task, { earlier, changed: ["gone"] }))
  expect(ran).toEqual(["top"])
})

it("runs the end of a long chain again", () => {
  const { dag } = Dag.build(upTo(many), { id: (n) => n, dependsOn: (n) => (n > 0 ? [n - 1] : []) })
  const add =
    (step) =>
    (_, [below = 0]) =>
      Effect.succeed(below + step)
  const earlier = Effect.runSync(IO.scanDag(dag, add(1)))
  expect([...Effect.runSync(IO.scanDag(dag, add(2), { earlier, changed: [many - 3] }))].at(-1)).toBe(many + 3)
})

it.each([
  [{ changed: ["order"] }, 'changed has the id "order", which no node has or had'],
  [{ changed: ["order"], earlier: join }, 'changed has the id "order"'],
  [{ changed: "orders" }, "changed must be a collection of ids, got a string"],
  [{ changed: 1 }, "changed must be an iterable"],
  [{ earlier: [] }, "earlier must be the Dag that an earlier run gave, got []"],
  [{ earlier: join }, 'earlier must have outcomes, as IO.settleDag gives them, got "users"']
])("refuses at the call the options %#", (options, message) =>
  expect(() => IO.settleDag(join, Effect.succeed, options)).toThrow(`IO.settleDag: ${message}`)
)

describe.each([
  ["scanDag", (result) => result],
  ["settleDag", ({ value }) => value]
])("%s of what is affected", (name, valueOf) => {
  const part = Dag.affected(join, ["orders"])
  const last = (task, options) => valueOf([...Effect.runSync(IO[name](part, task, options))].at(-1))

  it("gives each result at its position", () =>
    expect(last((node, results) => Effect.succeed(node === "join" ? [results.length, results[1]] : node))).toEqual([
      2,
      "orders"
    ]))

  it("dies if a task reads the result of a node that was left out", () =>
    expect(() => last((_, [first]) => Effect.succeed(first))).toThrow('"join" has read the result of "users"'))

  it("can be taken up again", () => {
    const earlier = Effect.runSync(IO[name](part, () => Effect.succeed("first")))
    expect(last(() => Effect.succeed("second"), { earlier })).toBe("first")
  })
})
