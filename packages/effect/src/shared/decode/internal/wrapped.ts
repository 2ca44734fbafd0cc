/**
 * An Effect schema that was made a Standard Schema. Its `validate` runs outside the caller's fiber and takes a defect
 * for an issue, so Effect's own parser is used. But only `validate` knows the options that the schema was wrapped with.
 */

import { isInert, type ParseOptions, parser, shapeParser } from "#seam/schema"
import { type Issue, type Outcome, ParseFailure } from "../../internal/outcome.js"
import { valueAt } from "../../internal/paths.js"
import type { StandardSchema } from "../model.js"
import { andThen } from "./awaiting.js"
import { standardDecoder } from "./standard.js"

type Parser = (input: unknown) => Outcome

const placeOf = ({ path }: Issue): string => JSON.stringify(path.map(String))

export const wrappedDecoder = (schema: Parameters<typeof parser>[0] & StandardSchema<unknown>): Parser => {
  const [validate, shape, lenient] = [standardDecoder(schema, {}), shapeParser(schema), parser(schema, undefined)]
  let known: Parser | undefined
  /** The first row that has an unknown key is put to `validate` too, which shows what is to become of such keys. */
  const parse: Parser = (input) => {
    if (known !== undefined) return known(input)
    const outline = shape(input)
    const excess =
      outline instanceof ParseFailure ? outline.issues.find(({ kind }) => kind === "Unexpected") : undefined
    if (excess === undefined) return lenient(input)
    return andThen(validate(input), (answer) => {
      const isRejected = answer instanceof ParseFailure
      if (isRejected && !answer.issues.some((issue) => placeOf(issue) === placeOf(excess))) return lenient(input)
      // Not every version of Effect has all three.
      const onExcessProperty: string = isRejected
        ? "error"
        : valueAt(answer, excess.path) === undefined
          ? "ignore"
          : "preserve"
      return (known = parser(schema, { onExcessProperty } as ParseOptions))(input)
    })
  }
  if (!isInert(schema)) return parse
  // No code of the user's can tell that it is parsed twice, so `errors` and the hooks for messages can be honoured.
  return (input) =>
    andThen(parse(input), (outcome) => {
      const answer = outcome instanceof ParseFailure ? validate(input) : undefined
      if (!(outcome instanceof ParseFailure && answer instanceof ParseFailure)) return outcome
      const words = new Map<string, Array<string>>()
      for (const issue of answer.issues)
        words.set(placeOf(issue), [...(words.get(placeOf(issue)) ?? []), issue.message])
      const kept = outcome.issues.flatMap((issue) => {
        const [only, ...more] = words.get(placeOf(issue)) ?? []
        if (only === undefined) return issue.facts.tags === undefined ? [] : [issue]
        return [
          more.length > 0 || only.length > 1000 || issue.message.startsWith(only) ? issue : { ...issue, message: only }
        ]
      })
      return kept.length > 0 ? new ParseFailure(kept) : answer
    })
}
