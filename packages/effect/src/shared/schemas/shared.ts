import type { ArbitraryGenerationContext } from "effect/Arbitrary"
import type { Effect } from "effect/Effect"
import type * as FastCheck from "effect/FastCheck"
import type { ParseIssue } from "effect/ParseResult"
import type { ParseOptions } from "effect/SchemaAST"

export const defaultLimit = 5_000_000

/** The parser of an array of items. Handing it all of them at once keeps Effect's options and its effects. */
export type ParseAll<A> = (values: unknown, options: ParseOptions) => Effect<ReadonlyArray<A>, ParseIssue>

/** Inside a recursive schema the array must be empty past some depth, or generating would never end. */
export const arbitraryArray = <A>(
  fc: Pick<typeof FastCheck, "array" | "constant" | "oneof">,
  item: FastCheck.Arbitrary<A>,
  context: ArbitraryGenerationContext
): FastCheck.Arbitrary<Array<A>> =>
  context.depthIdentifier === undefined ? fc.array(item) : fc.oneof(context, fc.constant<Array<A>>([]), fc.array(item))
