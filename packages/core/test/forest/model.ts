/** Forests as plain nested objects, and generators of both. */

import { Forest, Tree } from "@traversa/core"
import fc from "fast-check"

/** A forest whose values are 0, 1, 2, … in some order. */
export const forests = fc.array(fc.tuple(fc.nat(12), fc.nat()), { maxLength: 10 }).map((draws) => {
  const ids = draws.map((_, i) => i).sort((a, b) => draws[a][1] - draws[b][1])
  const parentOf = (i) => (draws[i][0] % (i + 1) === i ? null : draws[i][0] % (i + 1))
  return Forest.map(Tree.build(draws.keys(), { id: (i) => i, parentId: parentOf }).roots, (i) => ids[i])
})

export const paths = fc.array(
  fc.oneof({ weight: 9, arbitrary: fc.nat(2) }, { weight: 1, arbitrary: fc.constantFrom(-1, 0.5) }),
  { maxLength: 3 }
)

/** A new, mutable copy under a root that stands for the top level. */
export const toModel = (forest) => ({ children: forest.map(Tree.toNested) })

export const nodeAt = (model, path) => path.reduce((node, index) => node?.children[index], model)
