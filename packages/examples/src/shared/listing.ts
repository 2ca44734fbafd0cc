import { Decode } from "@traversa/effect4"
import { printable } from "./cli.js"

/** More issues than this are not listed one by one. */
export const maxListed = 100

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

/** All the issues if they are few, and otherwise a count and some examples for each field and kind. */
export const listing = (
  issues: ReadonlyArray<Decode.Issue>,
  { groups, rejected }: Decode.Summary,
  rowLabel: Decode.RowLabel
): string => {
  const total = groups.reduce((sum, { count }) => sum + count, 0)
  if (total <= maxListed) return Decode.report(issues, { rowLabel })
  const lines = groups.flatMap(({ count, examples, field, kind }) => [
    printable(`${field === "" ? "the whole row" : field}, ${kind}: ${count}`),
    ...examples.map((example) => `  ${Decode.report([example], { rowLabel })}`)
  ])
  return [`${plural(total, "issue")} in ${plural(rejected, "row")}`, ...lines].join("\n")
}
