import type { Workload } from "../workload.js"
import * as arrays from "./arrays.js"
import * as effects from "./effects.js"
import * as pipelines from "./pipelines.js"
import * as trees from "./trees.js"

export const workloads: Readonly<Record<string, Workload>> = {
  option: arrays.option,
  either: arrays.either,
  validation: arrays.validation,
  sequential: effects.forEach(1),
  concurrent: effects.forEach(16),
  trampoline: effects.fibonacci,
  build: trees.build,
  tree: trees.traverse,
  lazyList: pipelines.lazyList,
  seq: pipelines.seq,
  decode: arrays.decode
}
