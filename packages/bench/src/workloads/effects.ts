import { IO, Trampoline } from "@traversa/effect"
import { Effect } from "effect"
import { contender, upTo, type Workload } from "../workload.js"

export const forEach = (concurrency: number): Workload => ({
  title: `\`IO.traverse\`, ${concurrency === 1 ? "in sequence" : `${concurrency} at a time`}`,
  target: 0.9,
  prepare: (size) => {
    const input = upTo(size)
    const f = (n: number): Effect.Effect<number> => Effect.sync(() => n + 1)
    const loop = Effect.suspend(() => {
      const values = new Array<number>(size)
      let i = 0
      const all = Effect.whileLoop({
        while: () => i < size,
        body: () => f(input[i]!),
        step: (value) => (values[i++] = value)
      })
      return Effect.as(all, values)
    })
    return {
      traversa: contender(() => Effect.runSync(IO.traverse(input, f, { concurrency }))),
      peers: { "`Effect.forEach`": contender(() => Effect.runSync(Effect.forEach(input, f, { concurrency }))) },
      loop: contender(() => Effect.runSync(loop))
    }
  }
})

const add = (a: number, b: number): number => a + b

const withTrampoline = (n: number): Trampoline.Trampoline<number> =>
  n < 2
    ? Trampoline.done(n)
    : Trampoline.zipWith(
        Trampoline.suspend(() => withTrampoline(n - 1)),
        Trampoline.suspend(() => withTrampoline(n - 2)),
        add
      )

const withEffect = (n: number): Effect.Effect<number> =>
  n < 2
    ? Effect.succeed(n)
    : Effect.zipWith(
        Effect.suspend(() => withEffect(n - 1)),
        Effect.suspend(() => withEffect(n - 2)),
        add
      )

const withStack = (n: number): number => {
  let sum = 0
  for (const stack = [n]; stack.length > 0;) {
    const top = stack.pop()!
    if (top < 2) sum += top
    else stack.push(top - 2, top - 1)
  }
  return sum
}

export const fibonacci: Workload = {
  title: "`Trampoline`, naive Fibonacci of 25",
  target: 5,
  prepare: (size) => {
    // Five more make eleven times the calls.
    const n = 25 + Math.round(5 * Math.log10(size / 100_000))
    return {
      traversa: contender(() => Trampoline.run(withTrampoline(n))),
      peers: { "`Effect.suspend`": contender(() => Effect.runSync(withEffect(n))) },
      loop: contender(() => withStack(n))
    }
  }
}
