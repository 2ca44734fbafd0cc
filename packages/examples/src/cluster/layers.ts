import * as NodeClusterSocket from "@effect/platform-node/NodeClusterSocket"
import { ClusterWorkflowEngine, RunnerAddress } from "effect/cluster"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type { WorkflowEngine } from "effect/workflow"
import type { Database } from "./database.js"
import { graphLayer } from "./graph.js"
import { totalsLayer } from "./totals.js"

/**
 * With these, another runner takes over within a few seconds. With Effect's defaults it takes over half a minute. Leave the
 * expiration well above the longest pause that a runner or the database may have.
 */
const quickTakeover = {
  shardLockRefreshInterval: 1000,
  shardLockExpiration: 3000,
  refreshAssignmentsInterval: 500,
  entityMessagePollInterval: 500
}

type Engine = Layer.Layer<WorkflowEngine.WorkflowEngine, unknown>

/** Starts workflows and waits for them, and runs none itself. */
export const client = (database: Database): Engine =>
  ClusterWorkflowEngine.layer.pipe(
    Layer.provide(NodeClusterSocket.layer({ clientOnly: true, shardingConfig: quickTakeover })),
    Layer.provide(database)
  )

/** Listens at the address, and runs its share of the workflows. */
export const runner = (database: Database, host: string, port: number): Layer.Layer<never, unknown> => {
  const shardingConfig = { ...quickTakeover, runnerAddress: Option.some(RunnerAddress.make(host, port)) }
  return Layer.merge(graphLayer(`${host}:${port}`), totalsLayer(`${host}:${port}`)).pipe(
    Layer.provide(ClusterWorkflowEngine.layer),
    Layer.provide(NodeClusterSocket.layer({ runnerHealth: "ping", shardingConfig })),
    Layer.provide(database)
  )
}
