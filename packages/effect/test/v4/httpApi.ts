import { Effect, Layer, Schema } from "effect"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiClient, HttpApiEndpoint, HttpApiGroup, HttpApiSchema } from "effect/http-api"

/** An API whose one endpoint takes a file, as a web handler and as a function that calls it through its client. */
export const makeApi = (success, errors, upload) => {
  const payload = Schema.Struct({ file: Schema.String })
  const error = errors.map((schema) => schema.pipe(HttpApiSchema.status(422)))
  const endpoint = HttpApiEndpoint.post("upload", "/", { payload, success, error })
  const api = HttpApi.make("shop").add(HttpApiGroup.make("files").add(endpoint))
  const files = HttpApiBuilder.group(api, "files", (group) =>
    group.handle("upload", ({ payload }) => upload(payload.file))
  )
  const call = (baseUrl, file) =>
    HttpApiClient.make(api, { baseUrl }).pipe(
      Effect.flatMap((client) => client.files.upload({ payload: { file } })),
      Effect.provide(FetchHttpClient.layer)
    )
  const server = HttpApiBuilder.layer(api).pipe(Layer.provide(files), Layer.provide(HttpServer.layerServices))
  return { call, ...HttpRouter.toWebHandler(server, { disableLogger: true }) }
}
