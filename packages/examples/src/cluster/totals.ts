/** A large reduction as a workflow, with a child workflow for each part. */

import { Collector, Option } from "@traversa/core"
import { Collectors, IO } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Workflow, type WorkflowEngine } from "effect/workflow"
import { deserialize, serialize } from "node:v8"
import { say } from "../shared/cli.js"

/** Each runner makes its own part of the input, as it would read its own file. */
function* readings(part: number, size: number): Generator<number> {
  for (let n = part * size; n < (part + 1) * size; n++) yield n % 1000
}

const collector = Collector.statistics()

const ReducePart = Workflow.make("ReducePart", {
  payload: { run: Schema.String, part: Schema.Int, size: Schema.Int },
  // As bytes, since JSON would turn NaN and the infinities into null.
  success: Schema.Struct({ runner: Schema.String, state: Schema.Uint8ArrayFromBase64 }),
  idempotencyKey: ({ part, run }) => JSON.stringify([run, part])
})

export const ReduceAll = Workflow.make("ReduceAll", {
  payload: { run: Schema.String, parts: Schema.Int, size: Schema.Int },
  success: Schema.Array(Schema.String),
  idempotencyKey: ({ run }) => run
})

export const totalsLayer = (runner: string): Layer.Layer<never, never, WorkflowEngine.WorkflowEngine> =>
  Layer.merge(
    ReducePart.toLayer(({ part, size }) =>
      Effect.gen(function* () {
        say(`started part ${part}`)
        // This gives way to the fiber that keeps the runner's locks, which `Collector.partial` would not.
        return { runner, state: serialize(yield* Collectors.partial(readings(part, size), collector)) }
      })
    ),
    ReduceAll.toLayer(({ parts, run, size }) =>
      Effect.gen(function* () {
        const numbers = Array.from({ length: parts }, (_, part) => part)
        const results = yield* IO.traverse(numbers, (part) => ReducePart.execute({ run, part, size }), {
          concurrency: 8
        })
        const states = results.map(({ state }) => deserialize(state) as Collector.State)
        const { count, max, mean, min } = Option.getOrThrow(Collector.combine(states, collector))
        return [
          ...results.map(({ runner }, part) => `part ${part}, by ${runner}`),
          `${count} readings from ${min} to ${max}, with a mean of ${mean}`
        ]
      })
    )
  )
