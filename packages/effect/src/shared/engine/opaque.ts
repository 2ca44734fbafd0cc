/**
 * Recognises the types that are no containers, such as `Stream`, `Ref` and our own `Lazy`. They would otherwise be traversed
 * as records of their private fields. They are known by their brands, since importing their guards would put `Stream`,
 * `Layer` and the fiber runtime into every bundle. A test checks that the brands and the guards agree.
 */

import { brand, ownOpaque } from "#seam/containers"

const common =
  "Effect Stream Sink Channel Layer Schedule Context Scope Cause Logger Ref SynchronizedRef SubscriptionRef ScopedRef " +
  "MutableRef Deferred Fiber FiberHandle Pool Cache ScopedCache RcRef RcMap Metric ManagedRuntime RequestResolver " +
  "Redacted Duration DateTime BigDecimal"

let brands: Array<readonly [key: PropertyKey, name: string]> | undefined

/** What to call the value, if it is one of them. The first brand that it has names it. */
export const opaqueName = (self: object): string | undefined => {
  brands ??= `${common} ${ownOpaque}`.split(" ").map((name) => [brand(name), name.replace(/\/.*/, "")])
  if (Symbol.for("@traversa/core/Lazy") in self) return "Lazy"
  const name = brands.find(([key]) => key in self)?.[1].replace("QueueEnqueue", "PubSub")
  if (name !== undefined) return name
  // A semaphore has no brand on Effect 3, and a latch has none before Effect 4.2.
  if ("withPermits" in self && "releaseAll" in self) return "Semaphore"
  return "whenOpen" in self && "release" in self ? "Latch" : undefined
}
