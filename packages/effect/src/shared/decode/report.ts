import { groups } from "@traversa/core/Seq"
import { map, type NonEmptyArray } from "effect/Array"
import { dual } from "effect/Function"
import { hasProperty, isIterable } from "effect/Predicate"
import { requireIterable } from "../internal/arguments.js"
import { fieldOf, lineOf } from "../internal/paths.js"
import type { Issue } from "./model.js"

/**
 * How `report` writes issues.
 *
 * @category models
 */
export interface ReportOptions {
  /**
   * Names a row by the first key of a path, or gives `undefined` for a key that is no row, such as a field of `value` or
   * `all`. That key is then written as the others are.
   */
  readonly rowLabel?: ((key: PropertyKey) => string | undefined) | undefined
}

/**
 * Text for a person, one line for each issue. Control characters are escaped, and long messages and paths lose their
 * middle, so data cannot forge a line or flood a terminal.
 *
 * @example
 * ```ts
 * const issues: Array<Decode.Issue> = [{ kind: "Missing", path: [1, "n"], message: "is missing" }]
 * assert.deepStrictEqual(Decode.report(issues), "[1].n: is missing")
 * assert.deepStrictEqual(Decode.report(issues, { rowLabel: (i) => `line ${Number(i) + 2}` }), "line 3, n: is missing")
 * ```
 *
 * @category reporting
 */
export const report: {
  (issues: Iterable<Issue>, options?: ReportOptions): string
  (options?: ReportOptions): (issues: Iterable<Issue>) => string
} = /* @__PURE__ */ dual(
  // One issue by itself is no options, and should be refused and not taken for a data-last call.
  (args) => args.length > 1 || isIterable(args[0]) || hasProperty(args[0], "message") || hasProperty(args[0], "_tag"),
  (issues: Iterable<Issue>, { rowLabel }: ReportOptions = {}): string =>
    Array.from(requireIterable("Decode.report", "issues", issues), ({ message, path }) => {
      const label = path.length > 0 ? rowLabel?.(path[0]!) : undefined
      return label === undefined ? lineOf("", path, message) : lineOf(label, path.slice(1), message)
    }).join("\n")
)

/**
 * The messages under each path, both in the order of the issues. A path is written as `report` writes it but is never
 * shortened, and is `""` for the value as a whole. The messages are as they came: escape them for wherever they are
 * shown.
 *
 * @example
 * ```ts
 * const form = Decode.all({ name: Decode.invalid("is empty"), tags: Decode.all([Decode.invalid("is unknown")]) })
 * assert.deepStrictEqual([...Decode.byField(Validation.errors(form))], [["name", ["is empty"]], ["tags[0]", ["is unknown"]]])
 * ```
 *
 * @category reporting
 */
export const byField = (issues: Iterable<Issue>): Map<string, NonEmptyArray<string>> =>
  new Map(
    groups(requireIterable("Decode.byField", "issues", issues), ({ path }) => fieldOf(path)).map(([field, group]) => [
      field,
      map(group, ({ message }) => message)
    ])
  )
