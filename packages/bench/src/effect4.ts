/** Given to `node --import`, this makes the process load Effect 4 and its package under the usual names. */

import { register, type ResolveHook } from "node:module"
import { isMainThread } from "node:worker_threads"

export const toEffect4 = (specifier: string): string => specifier.replace(/^(@traversa\/)?effect(?=\/|$)/, "$&4")

export const resolve: ResolveHook = (specifier, context, next) => next(toEffect4(specifier), context)

if (isMainThread && process.execArgv.includes(import.meta.url)) register(import.meta.url)
