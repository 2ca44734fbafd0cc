/** Decodes a stream of inputs into rows, of which each chunk is a page. Every failure comes after the rows before it. */

import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type Pacer, withPacer } from "../../../scheduler/pacer.js"
import type { Decoder } from "../decoder.js"
import { decodeConcurrently } from "./concurrently.js"
import { decodeInTurn } from "./inTurn.js"
import type { Paging } from "./paging.js"

export const decodePages = <I, Row, E, R>(
  inputs: Stream.Stream<I, E, R>,
  decoder: Decoder,
  paging: Paging<I, Row>
): Stream.Stream<Row, E, unknown> => {
  const { concurrency = 1, decodeInput } = paging
  const isConcurrent = concurrency === "unbounded" || concurrency > 1
  const decode = decodeInput === undefined ? decoder : (input: I) => decodeInput(decoder, input)
  const start = (pacer: Pacer): Stream.Stream<Row, E, unknown> =>
    (isConcurrent ? decodeConcurrently : decodeInTurn)(decode, inputs, pacer, paging)
  return Stream.unwrap(withPacer((pacer) => Effect.succeed(start(pacer))))
}
