import type * as Tree from "@traversa/core/Tree"
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import { effect } from "../contexts/effect.js"
import { open } from "../engine/containers.js"
import type { Container, With } from "../engine/containerTypes.js"
import { replayable } from "../engine/replay.js"
import { checkOptions, type Options as IOOptions } from "../engine/scheduler.js"
import { type Outcome, toDecoder } from "./internal/decoder.js"
import { forest as gatherForest } from "./internal/forest.js"
import * as gather from "./internal/gather.js"
import type { AnySchema, Context, ForestOptions, Issue, Options, Partitioned, Type } from "./model.js"

/** The result's type is that of the caller's signature. */
const decodeRows = <Result>(
  caller: string,
  schema: AnySchema<unknown>,
  options: (Options & IOOptions) | undefined,
  makeGatherer: gather.MakeGatherer<Result>,
  toEffect: (result: Result) => Effect.Effect<unknown, unknown>
): ((rows: unknown) => never) => {
  const { start } = toDecoder(caller, schema)
  const maxIssues = gather.maxIssuesOf(caller, options)
  const { run } = effect(checkOptions(caller, options))
  return (rows) => {
    const opened = open(rows)
    const elements = replayable({ elements: opened.elements, discard: false })
    return Effect.suspend(() => {
      const { accept, finish } = makeGatherer(opened, new gather.Quota(maxIssues))
      // Outcomes wait only for those before them, so issues past `maxIssues` are not held to the end.
      const early = new Map<number, readonly [Outcome, unknown]>()
      let next = 0
      const decodeRow = (row: unknown, index: number): Effect.Effect<void, never, unknown> =>
        Effect.map(Effect.either(start(row)), (outcome) => {
          early.set(index, [outcome, row])
          for (let due = early.get(next); due !== undefined; due = early.get(next)) {
            early.delete(next)
            accept(due[0], due[1], gather.keyAt(opened, next++))
          }
        })
      return Effect.flatMap(run({ elements, f: decodeRow, finish, discard: true }), toEffect)
    }) as never
  }
}

/** `value` for a schema that is asynchronous or needs services. */
export const valueEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options
): ((input: unknown) => Effect.Effect<Type<S>, NonEmptyReadonlyArray<Issue>, Context<S>>) => {
  const { start } = toDecoder("Decode.valueEffect", schema)
  const maxIssues = gather.maxIssuesOf("Decode.valueEffect", options)
  return (input) =>
    Effect.mapError(
      Effect.suspend(() => start(input)),
      (issues) => gather.limited(issues, maxIssues)
    ) as never
}

/** `each` for a schema that is asynchronous or needs services. `concurrency` bounds the rows in flight. */
export const eachEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options & IOOptions
): (<T extends Container>(rows: T) => Effect.Effect<With<T, Type<S>>, NonEmptyReadonlyArray<Issue>, Context<S>>) =>
  decodeRows("Decode.eachEffect", schema, options, gather.each, identity)

/** `partition` for a schema that is asynchronous or needs services. */
export const partitionEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options & IOOptions
): ((rows: Container) => Effect.Effect<Partitioned<Type<S>>, never, Context<S>>) =>
  decodeRows("Decode.partitionEffect", schema, options, gather.partition, Effect.succeed)

/** `forest` for a schema that is asynchronous or needs services. */
export const forestEffect = <S extends AnySchema<any>>(
  schema: S,
  options: ForestOptions<Type<S>> & IOOptions
): ((rows: Container) => Effect.Effect<Array<Tree.Node<Type<S>>>, NonEmptyReadonlyArray<Issue>, Context<S>>) =>
  decodeRows("Decode.forestEffect", schema, options, gatherForest(options as ForestOptions<any>), identity)
