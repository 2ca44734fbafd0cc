import type * as Tree from "@traversa/core/Tree"
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Effect from "effect/Effect"
import type { Options as IOOptions } from "#seam/fibers"
import * as Result from "#seam/result"
import { effect } from "../contexts/effect.js"
import { open } from "../engine/containers.js"
import type { Container, NotBare, With } from "../engine/containerTypes.js"
import { replayable } from "../engine/replay.js"
import { type Pacer, withPacer } from "../scheduler/pacer.js"
import { checkOptions, isBounded } from "../scheduler/perform.js"
import { type Outcome, Pending } from "../internal/outcome.js"
import { toEffect } from "./internal/awaiting.js"
import { toDecoder } from "./internal/decoder.js"
import { forest as gatherForest } from "./internal/forest.js"
import * as gather from "./internal/gather.js"
import type { AnySchema, ForestOptions, Issue, Options, Partitioned, Services, Type } from "./model.js"

/** The result is typed `never`, which fits whatever type the signature of the calling function states. */
const decodeRowsEffect = <Gathered>(
  caller: string,
  schema: AnySchema<unknown>,
  options: (Options & IOOptions) | undefined,
  makeGatherer: gather.MakeGatherer<Gathered>,
  conclude: (result: Gathered) => Effect.Effect<unknown, unknown>
): ((rows: unknown) => never) => {
  const start = toDecoder(caller, schema, options)
  const makeQuota = gather.quotaOf(caller, options)
  const { run } = effect(checkOptions(caller, options))
  const mayPause = isBounded(options)
  return (rows) => {
    const opened = open(rows)
    const elements = replayable({ elements: opened.elements, discard: false })
    const decodeAll = (pacer: Pacer): Effect.Effect<unknown, unknown, unknown> => {
      const { accept, finish } = makeGatherer(opened, makeQuota())
      // The gatherer takes rows in order, so an outcome that is early waits here for those before it. Handing them on
      // as soon as possible lets the issues past `maxIssues` be dropped, and not held to the end.
      const early = new Map<number, readonly [Outcome, unknown]>()
      let next = 0
      const settle = (outcome: Outcome, row: unknown, index: number): void => {
        if (index > next) {
          early.set(index, [outcome, row])
          return
        }
        accept(outcome, row, next++)
        for (let due = early.get(next); due !== undefined; due = early.get(next)) {
          early.delete(next)
          accept(due[0], due[1], next++)
        }
      }
      const decodeRow = (row: unknown, index: number): Effect.Effect<void, never, unknown> => {
        const attempt = start(row)
        if (attempt instanceof Pending) return Effect.map(attempt.effect, (outcome) => settle(outcome, row, index))
        settle(attempt, row, index)
        return Effect.void
      }
      const paced: typeof decodeRow = (row, index) => pacer.step(() => decodeRow(row, index))
      return Effect.flatMap(run({ elements, f: mayPause ? paced : decodeRow, finish, discard: true }), conclude)
    }
    return withPacer(decodeAll) as never
  }
}

/**
 * An effect that gives one value, or fails with all its issues. The schema may be asynchronous or need services.
 *
 * @category decoding
 */
export const valueEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options
): ((input: unknown) => Effect.Effect<Type<S>, NonEmptyReadonlyArray<Issue>, Services<S>>) => {
  const start = toDecoder("Decode.valueEffect", schema, options)
  const makeQuota = gather.quotaOf("Decode.valueEffect", options)
  return (input) =>
    Effect.flatMap(
      Effect.suspend(() => toEffect(start(input))),
      (outcome) => Result.toEffect(gather.single(outcome, makeQuota))
    ) as never
}

/**
 * An effect that gives the same container with each row decoded, or fails with the issues of all rows.
 * The schema may be asynchronous or need services. `concurrency` bounds the rows in flight.
 *
 * @category decoding
 */
export const eachEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options & IOOptions
): (<T extends Container>(
  rows: NotBare<T>
) => Effect.Effect<With<T, Type<S>>, NonEmptyReadonlyArray<Issue>, Services<S>>) =>
  decodeRowsEffect("Decode.eachEffect", schema, options, gather.each, Result.toEffect)

/**
 * An effect that gives the rows that decode and the issues of the others, as `{ values, issues }`.
 * The schema may be asynchronous or need services.
 *
 * @category decoding
 */
export const partitionEffect = <S extends AnySchema<any>>(
  schema: S,
  options?: Options & IOOptions
): ((rows: Container) => Effect.Effect<Partitioned<Type<S>>, never, Services<S>>) =>
  decodeRowsEffect("Decode.partitionEffect", schema, options, gather.partition, Effect.succeed)

/**
 * An effect that decodes rows and links them into trees, or fails with every bad cell, duplicate id, missing parent and
 * cycle. The schema may be asynchronous or need services.
 *
 * @category trees
 */
export const forestEffect = <S extends AnySchema<any>>(
  schema: S,
  options: ForestOptions<Type<S>> & IOOptions
): ((rows: Container) => Effect.Effect<Array<Tree.Node<Type<S>>>, NonEmptyReadonlyArray<Issue>, Services<S>>) =>
  decodeRowsEffect(
    "Decode.forestEffect",
    schema,
    options,
    gatherForest("Decode.forestEffect", options as ForestOptions<any>),
    Result.toEffect
  )
