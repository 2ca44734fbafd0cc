import { identity } from "effect/Function"
import type { Kind, TypeLambda } from "effect/HKT"
import type { Context, Job } from "../engine/context.js"

/**
 * A `G` inside an `F`. The two share their type parameters, such as that of their errors.
 *
 * @category models
 */
export interface ComposeTypeLambda<F extends TypeLambda, G extends TypeLambda> extends TypeLambda {
  readonly type: Kind<
    F,
    this["In"],
    this["Out2"],
    this["Out1"],
    Kind<G, this["In"], this["Out2"], this["Out1"], this["Target"]>
  >
}

/** Stands for any context, since TypeScript cannot evaluate `Kind` for one that it does not know yet. */
interface Opaque extends TypeLambda {
  readonly type: unknown
}

const composeOpaque = (F: Context<Opaque>, G: Context<Opaque>): Context<Opaque> => {
  const inner = G.observe
  const outer = F.observe ?? identity
  const observe = inner && (<T>(value: T): T => outer(F.map(outer(value), inner) as T))
  return {
    of: (a) => F.of(G.of(a)),
    map: (self, f) => F.map(self, (ga) => G.map(ga, f)),
    observe: observe ?? F.observe,
    run: <A, B, C>(job: Job<A, unknown, B, C>) => {
      const finish = (elements: Array<unknown>): unknown => G.run({ ...job, elements, f: identity })
      if (observe === undefined) return F.run({ ...job, finish, discard: false })
      return job.f === identity
        ? F.run({ elements: Array.from(job.elements, observe), f: identity, finish, discard: false })
        : F.run({ elements: job.elements, f: (a, index) => observe(job.f(a, index)), finish, discard: false })
    }
  }
}

export const compose = composeOpaque as unknown as <F extends TypeLambda, G extends TypeLambda>(
  F: Context<F>,
  G: Context<G>
) => Context<ComposeTypeLambda<F, G>>
