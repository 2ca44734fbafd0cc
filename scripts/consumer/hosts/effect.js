/** What the tests of installed hosts call by one name on both versions, as Effect 3 has it. */

import { HttpRouter, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeHttpServerRequest } from "@effect/platform-node"
import { Effect, Runtime } from "effect"
import { createServer } from "node:http"

export const captureRunner = Effect.map(Effect.runtime(), (runtime) => Runtime.runPromiseExit(runtime))

/** `request.stream` is not here, because Effect 3 itself closes the connection when that is left early. */
export const bodies = {
  "Node's request": Effect.map(HttpServerRequest.HttpServerRequest, NodeHttpServerRequest.toIncomingMessage)
}

/** Serves one route, whose handler gives a status, on loopback until `use` has ended. */
export const withRoute = (handler, use) => {
  const server = createServer()
  const answer = Effect.map(handler, (status) => HttpServerResponse.empty({ status }))
  const program = Effect.gen(function* () {
    yield* HttpServer.serveEffect(HttpRouter.post(HttpRouter.empty, "/", answer))
    yield* Effect.addFinalizer(() => Effect.sync(() => server.closeAllConnections()))
    return yield* Effect.promise(() => use(`http://127.0.0.1:${server.address().port}`))
  })
  const listening = NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
  return Effect.runPromise(Effect.provide(Effect.scoped(program), listening))
}
