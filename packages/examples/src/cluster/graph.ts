/** A `Dag` as a workflow, with a child workflow for each node. Only child workflows spread over the runners. */

import { Dag, Seq } from "@traversa/core"
import { IO } from "@traversa/effect4"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Activity, DurableClock, Workflow, type WorkflowEngine } from "effect/workflow"
import { say } from "../shared/cli.js"

export const Task = Schema.Struct({
  name: Schema.String,
  needs: Schema.Array(Schema.String),
  /** How long it works. */
  millis: Schema.optional(Schema.Int),
  /** How long it is suspended first, holding no runner, as it would be for an approval. */
  waits: Schema.optional(Schema.Int),
  fails: Schema.optional(Schema.Boolean)
})
export type Task = typeof Task.Type

const Built = Schema.Struct({ runner: Schema.String, weight: Schema.Int })
type Built = typeof Built.Type

/** A key names one node of one run. Nodes that shared a key would silently share a result. */
const RunNode = Workflow.make("RunNode", {
  payload: { run: Schema.String, task: Task, inputs: Schema.Array(Schema.Int) },
  success: Built,
  error: Schema.String,
  idempotencyKey: ({ run, task }) => JSON.stringify([run, task.name])
})

export const RunGraph = Workflow.make("RunGraph", {
  payload: { run: Schema.String, tasks: Schema.Array(Task), asActivities: Schema.Boolean },
  success: Schema.Array(Schema.Struct({ isDone: Schema.Boolean, line: Schema.String })),
  error: Schema.String,
  idempotencyKey: ({ run }) => run
})

/** Stands for real work. A node's weight is one more than those of its dependencies together. */
const work = (
  runner: string,
  { fails, millis = 0, name }: Task,
  inputs: ReadonlyArray<number>
): Effect.Effect<Built, string> =>
  Effect.gen(function* () {
    say(`started ${name}`)
    if (millis > 0) yield* Effect.sleep(millis)
    return fails === true ? yield* Effect.fail("it was told to") : { runner, weight: 1 + Seq.sum(inputs) }
  })

const describe = (settled: IO.Settled<Task, string, Built, string>): string => {
  if (settled._tag === "Done") return `${settled.node.name} weighs ${settled.value.weight}, by ${settled.value.runner}`
  return `${settled.node.name} ${settled._tag === "Failed" ? `failed: ${settled.error}` : `was skipped for ${settled.because.join(", ")}`}`
}

export const graphLayer = (runner: string): Layer.Layer<never, never, WorkflowEngine.WorkflowEngine> =>
  Layer.merge(
    RunNode.toLayer(({ inputs, task }) =>
      Effect.gen(function* () {
        if (task.waits !== undefined)
          yield* DurableClock.sleep({ name: "wait", duration: task.waits, inMemoryThreshold: 1 })
        return yield* work(runner, task, inputs)
      })
    ),
    // This runs again from the top after a crash or a suspension. Nodes that are done then give their stored results.
    RunGraph.toLayer(({ asActivities, run, tasks }) =>
      Effect.gen(function* () {
        const { dag, problems } = Dag.build(tasks, {
          id: ({ name }) => name,
          dependsOn: ({ needs }) => needs,
          partial: true
        })
        if (problems.length > 0) return yield* Effect.fail(`the tasks make no graph: ${JSON.stringify(problems)}`)
        const settled = yield* IO.settleDag(
          dag,
          (task, below: Array<Built>) => {
            const inputs = below.map(({ weight }) => weight)
            return asActivities
              ? Activity.make({
                  name: task.name,
                  success: Built,
                  error: Schema.String,
                  execute: work(runner, task, inputs)
                })
              : RunNode.execute({ run, task, inputs })
          },
          { concurrency: 16 }
        )
        return Array.from(settled, (node) => ({ isDone: node._tag === "Done", line: describe(node) }))
      })
    )
  )
