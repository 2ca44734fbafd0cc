/** What the tests of installed hosts call by one name on both versions, as Effect 4 has it. */

import { NodeHttpServer, NodeHttpServerRequest } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { HttpRouter, HttpServerRequest, HttpServerResponse } from "effect/http"
import { createServer } from "node:http"

export const captureRunner = Effect.map(Effect.context(), Effect.runPromiseExitWith)

export const bodies = {
  "Node's request": Effect.map(HttpServerRequest.HttpServerRequest, NodeHttpServerRequest.toIncomingMessage),
  "request.stream": Effect.map(HttpServerRequest.HttpServerRequest, (request) => request.stream)
}

/** Serves one route, whose handler gives a status, on loopback until `use` has ended. */
export const withRoute = (handler, use) => {
  const server = createServer()
  const answer = Effect.map(handler, (status) => HttpServerResponse.empty({ status }))
  const serving = HttpRouter.serve(HttpRouter.add("POST", "/", answer), { disableLogger: true, disableListenLog: true })
  const listening = NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
  const using = Effect.promise(() => use(`http://127.0.0.1:${server.address().port}`))
  const program = Effect.ensuring(
    using,
    Effect.sync(() => server.closeAllConnections())
  )
  return Effect.runPromise(Effect.provide(program, Layer.provide(serving, listening)))
}
