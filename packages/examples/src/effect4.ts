/**
 * Given to `node --import`, this makes every import of Effect in the process get this package's Effect 4. Only this
 * workspace needs it, because here `@traversa/core` is linked to Effect 3.
 */

import { register, type ResolveHook } from "node:module"
import { isMainThread } from "node:worker_threads"

export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^effect(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context)

if (isMainThread) register(import.meta.url)
