import { Dag } from "@traversa/core"
import { IO } from "@traversa/effect"
import { Effect, FiberRef, RuntimeFlags, RuntimeFlagsPatch } from "effect"
import { expect, it, vi } from "vitest"
import { drain, upTo } from "../support.js"

const beside = (program) => [IO.traverse, Effect.forEach].map((each) => Effect.runSync(program(each)))

it.each([2, "unbounded"])("shares nothing that a ref's fork makes, at concurrency %s", (concurrency) => {
  const notes = FiberRef.unsafeMake([], { fork: () => [], join: (mine) => mine })
  const note = (i) =>
    Effect.map(FiberRef.get(notes), (list) => {
      list.push(i)
      return [...list]
    })
  const all = Effect.zipRight(FiberRef.set(notes, ["caller"]), IO.traverse(upTo(4), note, { concurrency }))
  expect(Effect.runSync(all)).toEqual([[0], [1], [2], [3]])
})

it.each([4, "unbounded"])("joins refs and flags as Effect.forEach does, at concurrency %s", (concurrency) => {
  const ref = FiberRef.unsafeMake("", { join: (mine, theirs) => `(${mine} ${theirs})` })
  const supervise = Effect.patchRuntimeFlags(RuntimeFlagsPatch.enable(RuntimeFlags.OpSupervision))
  const [ours, theirs] = beside((each) =>
    FiberRef.set(ref, "caller").pipe(
      Effect.zipRight(each(upTo(4), (i) => Effect.zipRight(FiberRef.set(ref, `${i}`), supervise), { concurrency })),
      Effect.zipRight(Effect.zip(FiberRef.get(ref), Effect.getRuntimeFlags))
    )
  )
  expect([ours, ours[0]]).toEqual([theirs, "((((caller 0) 1) 2) 3)"])
})

it("does not hand an element the flags that an earlier one has set", () => {
  const supervise = Effect.patchRuntimeFlags(RuntimeFlagsPatch.enable(RuntimeFlags.OpSupervision))
  const element = () => Effect.zipLeft(Effect.map(Effect.getRuntimeFlags, RuntimeFlags.opSupervision), supervise)
  expect(Effect.runSync(IO.traverse(upTo(6), element, { concurrency: 2 }))).toEqual(upTo(6).map(() => false))
})

it("preempts no element that has a fiber's whole budget of operations in Effect.forEach", () => {
  const counts = Effect.runSync(
    IO.traverse(upTo(100), () => Effect.withFiberRuntime((fiber) => Effect.succeed(fiber.currentOpCount)), {
      concurrency: 2
    })
  )
  expect(Math.max(...counts.slice(2))).toBeLessThan(5)
})

// This fails if the fields `_fiberRefs` or `currentRuntimeFlags` go away.
it("does not copy the refs of a fiber for each element", () => {
  const spy = vi.spyOn(Object.getPrototypeOf(Effect.runFork(Effect.void)), "getFiberRefs")
  Effect.runSync(IO.traverse(upTo(500), Effect.succeed, { concurrency: 2 }))
  const copies = spy.mock.calls.length
  spy.mockRestore()
  expect(copies).toBeLessThan(20)
})

it("keeps its fibers through the pauses of a long run", async () => {
  const fibers = new Set()
  const element = () => Effect.withFiberRuntime((fiber) => Effect.promise(async () => fibers.add(fiber)))
  await Effect.runPromise(IO.traverse(upTo(10_000), element, { concurrency: 200 }))
  expect(fibers.size).toBe(200)
})

it("gives the events of a batch before a defect in it", async () => {
  const { dag } = Dag.build(["a", "b"], { id: (name) => name, dependsOn: () => [] })
  const task = (name) => (name === "a" ? Effect.void : Effect.delay(Effect.die("boom"), 5))
  const { defects, rows } = await Effect.runPromise(drain(IO.streamDag(dag, task, { concurrency: 2, batching: true })))
  expect(rows.map(({ _tag, node }) => `${_tag} ${node}`)).toContain("Done a")
  expect(defects).toEqual(["boom"])
})
