import type { ArbitraryGenerationContext } from "effect/Arbitrary"
import type * as FastCheck from "effect/FastCheck"

/** Inside a recursive schema the array must be empty past some depth, or generating would never end. */
export const arbitraryArray = <A>(
  fc: Pick<typeof FastCheck, "array" | "constant" | "oneof">,
  item: FastCheck.Arbitrary<A>,
  context: ArbitraryGenerationContext
): FastCheck.Arbitrary<Array<A>> =>
  context.depthIdentifier === undefined ? fc.array(item) : fc.oneof(context, fc.constant<Array<A>>([]), fc.array(item))
