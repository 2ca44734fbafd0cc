import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { feed } from "./internal/feed.js"
import { makeInspector } from "./internal/inspector.js"
import { toSettings } from "./internal/options/settings.js"
import { toChunks } from "./internal/text/chunks.js"
import type { Columns, CsvError, Inspection, Options, Source } from "./model.js"

/**
 * Reads the start of a file as `table` would with these options, and tells what it finds, for a screen on which a user maps
 * columns. It closes the source then. A missing or repeated heading does not make it fail, and a doubt at which `table` would
 * fail is among its `notices`.
 *
 * @example
 * ```ts
 * import * as Csv from "@traversa/effect/Csv"
 *
 * const inspect = Csv.inspect({ columns: { name: "text", price: "number" } })
 * const { headings, matched, rows, unmatched } = await Effect.runPromise(inspect("Company;Price\nAcme;3,50\n"))
 * assert.deepStrictEqual(headings, ["Company", "Price"])
 * assert.deepStrictEqual(rows, [["Acme", "3,50"]])
 * assert.deepStrictEqual(matched, { price: 1 })
 * assert.deepStrictEqual(unmatched, ["name"])
 * ```
 *
 * @category reading
 */
export const inspect = <const C extends Columns | undefined = undefined>(
  options?: Options<C>
): (<E = never, R = never>(
  source: Source<E, R>
) => Effect.Effect<Inspection<C extends Columns ? `${keyof C & (string | number)}` : never>, E | CsvError, R>) => {
  const settings = toSettings("Csv.inspect", options)
  return (source) => {
    const withChunks = toChunks(settings.caller, source)
    const inspections = withChunks((chunks) => feed(settings.caller, chunks, (emit) => makeInspector(settings, emit)))
    // The reader gives one or fails, and it drops the keys that the columns give.
    return Effect.map(Stream.runHead(inspections), Option.getOrThrow) as never
  }
}
