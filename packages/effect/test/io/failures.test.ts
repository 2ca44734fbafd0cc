import { expect, it } from "@effect/vitest"
import { IO } from "@traversa/effect"
import { Effect } from "effect"
import { reasonsOf } from "#version"
import { timed } from "../support.js"

it.effect("reports what the input has thrown after the failures of the elements before it", () =>
  Effect.gen(function* () {
    function* input() {
      yield* [0, 1]
      throw "input"
    }
    const dieLate = (n) => Effect.uninterruptible(Effect.andThen(Effect.sleep("1 second"), Effect.die(n)))
    const [exit] = yield* timed(IO.traverse(input(), dieLate, { concurrency: 3 }))
    expect(reasonsOf(exit.cause).defects).toEqual([0, 1, "input"])
  })
)
