import {
  FetchHttpClient,
  HttpApi,
  HttpApiBuilder,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpServer
} from "@effect/platform"
import { Effect, Layer, Schema } from "effect"

/** An API whose one endpoint takes a file, as a web handler and as a function that calls it through its client. */
export const makeApi = (success, errors, upload) => {
  const plain = HttpApiEndpoint.post("upload", "/")
    .setPayload(Schema.Struct({ file: Schema.String }))
    .addSuccess(success)
  const endpoint = errors.reduce((self, error) => self.addError(error, { status: 422 }), plain)
  const api = HttpApi.make("shop").add(HttpApiGroup.make("files").add(endpoint))
  const files = HttpApiBuilder.group(api, "files", (group) =>
    group.handle("upload", ({ payload }) => upload(payload.file))
  )
  const call = (baseUrl, file) =>
    HttpApiClient.make(api, { baseUrl }).pipe(
      Effect.flatMap((client) => client.files.upload({ payload: { file } })),
      Effect.provide(FetchHttpClient.layer)
    )
  const server = Layer.merge(Layer.provide(HttpApiBuilder.api(api), files), HttpServer.layerContext)
  return { call, ...HttpApiBuilder.toWebHandler(server) }
}
