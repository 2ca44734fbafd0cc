/**
 * What Traversa promises wherever it is run, as one suite. It imports neither Effect nor Traversa, because how those are
 * loaded is part of a host. A host has:
 *
 * - `libraries`: the module `effect`, and `Csv`, `Dag`, `Decode`, `IO` and `z`.
 * - `run`: runs an effect, and gives a promise of its exit.
 * - `it`, if its tests are declared by another function than Vitest's.
 * - `startsLikeRunSync`, if a run there cannot be told from `runSync` until it has waited once.
 */

import { Readable } from "node:stream"
import { setImmediate } from "node:timers/promises"
import { describe, expect, it as plainIt, vi } from "vitest"

const upTo = (n) => Array.from({ length: n }, (_, i) => i)

/** A row keeps the thread for at least this long, so a count of rows bounds the time from below on any machine. */
const spin = (millis) => {
  for (const end = performance.now() + millis; performance.now() < end;);
  return true
}

const fileOf = (ids) => `id\n${ids.join("\n")}\n`

export const keepsPromises = ({ it = plainIt, libraries, run, startsLikeRunSync = false }) => {
  const { Csv, Dag, Decode, effect, IO, z } = libraries
  const { Deferred, Effect, Fiber, Option, Schema, Stream } = effect

  const valueOf = async (program) => {
    const exit = await run(program)
    expect(exit._tag, String(exit.cause)).toBe("Success")
    return exit.value
  }
  const fromArray = (elements) => {
    const whole = Stream.fromIterable(elements)
    return startsLikeRunSync ? Stream.unwrap(Effect.promise(async () => whole)) : whole
  }
  const independent = (count) => Dag.build(upTo(count), { id: (n) => n, dependsOn: () => [] }).dag
  const taskOf = (check) => (id) =>
    id === 0 && startsLikeRunSync ? Effect.promise(async () => {}) : Effect.sync(check)

  const query = { unique: [{ fields: ["id"], taken: () => Effect.succeed([]) }] }
  const variants = {
    "": {},
    " with concurrency": { concurrency: 4 },
    " with a query": query,
    " with concurrency and a query": { concurrency: 4, ...query }
  }

  /** Each has a function from a schema and a source to a stream, and one from ids to the elements of such a source. */
  const tables = Object.entries(variants).flatMap(([variant, options]) => [
    {
      name: `Decode.tableStream${variant}`,
      options,
      check: (schema) => Decode.tableStream(schema, options),
      elementsOf: (ids) => ids.map((id) => ({ id }))
    },
    {
      name: `Csv.table${variant}`,
      options,
      check: (schema) => Csv.table(schema, { columns: { id: "number" }, delimiter: ",", header: 1, ...options }),
      elementsOf: (ids) => [fileOf(ids)]
    }
  ])

  const rowsUpTo = (count) => upTo(count).map((id) => ({ id }))
  const ofArrays = [1, 4].flatMap((concurrency) =>
    ["tableEffect", "partitionEffect"].map((name) => ({
      name: `Decode.${name}, ${concurrency} at a time`,
      decode: (schema, count) => Decode[name](schema, { concurrency })(rowsUpTo(count))
    }))
  )

  /** Each decodes that many rows with a schema. An array is read without a wait, so some hosts leave those out. */
  const imports = [
    ...tables.map(({ check, elementsOf, name }) => ({
      name,
      decode: (schema, count) => Stream.runDrain(check(schema)(fromArray(elementsOf(upTo(count)))))
    })),
    ...[1, 4].map((concurrency) => ({
      name: `Decode.stream, ${concurrency} at a time`,
      decode: (schema, count) => Stream.runDrain(Decode.stream(schema, { concurrency })(fromArray(rowsUpTo(count))))
    })),
    ...(startsLikeRunSync ? [] : ofArrays)
  ]

  /** Each calls `step` that many times without ever waiting. A step has to take `millis` for a pause to be due. */
  const busyRuns = [
    ...imports.map(({ decode, name }) => ({
      name,
      steps: 300,
      millis: 1,
      work: (step, count) => decode(z.any().refine(step), count)
    })),
    ...[1, 4].map((concurrency) => ({
      name: `IO.settleDag, ${concurrency} at a time`,
      steps: 300,
      millis: 1,
      work: (step, count) => IO.settleDag(independent(count), taskOf(step), { concurrency, stopWhen: Effect.never })
    })),
    {
      name: "IO.traverse of a lazy input",
      steps: 20_000,
      millis: 0.02,
      work: (step, count) => IO.traverse(upTo(count).values(), taskOf(step), { concurrency: startsLikeRunSync ? 2 : 4 })
    }
  ].filter(({ name }) => !(startsLikeRunSync && /^IO.*(4 at a time|lazy input)/.test(name)))

  describe.each(busyRuns)("$name, which never waits,", ({ millis, steps, work }) => {
    it("is ended by a timeout", async () => {
      let count = 0
      const step = () => ++count > 0 && spin(millis)
      expect(await valueOf(Effect.timeoutOption(work(step, steps), 2))).toEqual(Option.none())
      expect(count).toBeLessThan(steps / 2)
    })

    it("lets a timer fire", async () => {
      let hasFired = false
      let stepsBefore = 0
      const step = () => {
        if (hasFired) return true
        if (stepsBefore++ === 0) {
          setTimeout(() => {
            hasFired = true
          }, 1)
        }
        return spin(millis)
      }
      await valueOf(work(step, steps))
      expect(stepsBefore).toBeLessThan(steps / 2)
    })
  })

  describe.each(startsLikeRunSync ? [1] : [1, 8])("stopWhen, %i at a time,", (concurrency) => {
    const countDone = (settled) => Array.from(settled).filter(({ _tag }) => _tag === "Done").length

    it("stops the run when its timer fires", async () => {
      const task = taskOf(() => spin(1))
      const settled = await valueOf(IO.settleDag(independent(300), task, { concurrency, stopWhen: Effect.sleep(2) }))
      expect(countDone(settled)).toBeLessThan(150)
    })

    it.each([0, 3])("lets no node start after node %i has completed it", async (last) => {
      const program = Effect.flatMap(Deferred.make(), (stop) => {
        const task = (id) => (id === last ? Deferred.succeed(stop, id) : Effect.void)
        return IO.settleDag(independent(100), task, { concurrency, stopWhen: Deferred.await(stop) })
      })
      expect(countDone(await valueOf(program))).toBe(last + 1)
    })
  })

  describe.each(imports)("an async check in $name", ({ decode }) => {
    it("runs once for each row", async () => {
      const check = vi.fn(async () => true)
      await valueOf(decode(z.any().refine(check), 3))
      expect(check).toHaveBeenCalledTimes(3)
    })

    it("leaves no rejection unhandled", async ({ onTestFinished }) => {
      const unhandled = vi.fn()
      process.on("unhandledRejection", unhandled)
      onTestFinished(() => process.off("unhandledRejection", unhandled))
      const Down = z.any().refine(() => Promise.reject(new Error("the database is down")))
      const exit = await run(decode(Down, 3))
      await setImmediate()
      expect(String(exit.cause)).toContain("the database is down")
      expect(unhandled).not.toHaveBeenCalled()
    })
  })

  it("leaves no rejection unhandled if the first thing that it does is a check", async ({ onTestFinished }) => {
    const unhandled = vi.fn()
    process.on("unhandledRejection", unhandled)
    onTestFinished(() => process.off("unhandledRejection", unhandled))
    const exit = await run(Decode.valueEffect(z.any().refine(() => Promise.reject(new Error("down"))))(1))
    await setImmediate()
    expect(String(exit.cause)).toContain("down")
    expect(unhandled).not.toHaveBeenCalled()
  })

  const withFiber = Effect.withFiber ?? Effect.withFiberRuntime
  const unclosable = (source) => {
    const resource = Effect.acquireRelease(Effect.void, () => Effect.die("cannot close"))
    return (Stream.unwrapScoped ?? Stream.unwrap)(Effect.as(resource, source))
  }
  const failing = (source) => Stream.concat(source, Stream.fail("cannot read"))
  const interrupted = (source) => {
    const interruptLater = (fiber) => Effect.sync(() => setTimeout(() => Effect.runFork(Fiber.interrupt(fiber))))
    return Stream.concat(source, Stream.fromEffect(Effect.andThen(withFiber(interruptLater), Effect.never)))
  }

  describe.each([
    ["cannot be closed", unclosable],
    ["has a finalizer that dies", (source) => Stream.ensuring(source, Effect.die("cannot close"))],
    ["fails, and cannot be closed", (source) => unclosable(failing(source))],
    ["has its fiber interrupted", interrupted]
  ])("a source that %s", (_, spoil) => {
    const endOf = async ({ check, elementsOf }) => {
      let rows = 0
      const source = spoil(Stream.fromIterable(elementsOf(upTo(3))))
      const counting = Stream.runForEach(check(Schema.Unknown)(source), () => Effect.sync(() => rows++))
      // The run has a fiber of its own, so that the fiber of the test is not the one that is interrupted.
      const exit = await valueOf(Effect.flatMap((Effect.forkChild ?? Effect.fork)(counting), Fiber.await))
      return { rows, end: exit._tag, faults: String(exit.cause).match(/cannot \w+/g) }
    }

    it.each(tables.slice(2))("ends $name as it does without those", async (table) => {
      const plain = await endOf(tables.find(({ name }) => table.name.startsWith(name)))
      expect(plain).toMatchObject({ rows: 3, end: "Failure" })
      expect(await endOf(table)).toEqual(plain)
    })
  })

  describe.each(tables)("$name", ({ check, elementsOf, options }) => {
    const anyRows = check(Schema.Unknown)
    /** A Node stream that has given these rows, and has not ended. */
    const openSource = (ids) => {
      const source = new Readable({ objectMode: true, read() {} })
      for (const element of elementsOf(ids)) source.push(element)
      return source
    }
    // A reader of files looks at the first rows before it gives any, and where no clock is used a batch has to fill.
    const enough = upTo(startsLikeRunSync && options.unique ? 1100 : 30)

    it("gives a row while its source is open", async () => {
      const first = await valueOf(Stream.runHead(anyRows(openSource(enough))))
      expect(Option.getOrThrow(first).value).toEqual({ id: 0 })
    })

    it.each([
      ["is left early", (rows) => Stream.runHead(rows)],
      ["fails", (rows) => Stream.runForEach(rows, () => Effect.fail("full"))],
      ["times out", (rows) => Effect.timeout(Stream.runDrain(rows), 2)],
      ["is interrupted at once", (rows) => Effect.raceFirst(Stream.runDrain(rows), Effect.void)]
    ])("closes its source if the run %s", async (_, consume) => {
      const source = openSource(enough)
      await run(consume(anyRows(source)))
      await vi.waitFor(() => expect(source.destroyed).toBe(true), { timeout: 30_000, interval: 1 })
    })

    it("dies of a source that cannot be opened, and does not end the process", async () => {
      const missing = () => new Readable({ construct: (done) => done(new Error("no such file")), read() {} })
      const exit = await run(Effect.suspend(() => Stream.runDrain(anyRows(missing()))))
      expect(String(exit.cause)).toContain("no such file")
    })
  })

  describe.each(Object.entries(variants))("keys%s", (_, options) => {
    class Code extends Schema.Class("Code")({ parts: Schema.Array(Schema.Number) }) {}

    it("compare by value", async () => {
      const check = Decode.tableEffect(Schema.Struct({ id: Code }), { unique: ["id"], ...options })
      const { rejected } = await valueOf(check([[1], [2], [1]].map((parts) => ({ id: { parts } }))))
      expect(rejected.map(({ index }) => index)).toEqual([2])
    })
  })
}
