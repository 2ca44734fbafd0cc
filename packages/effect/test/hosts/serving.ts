import { once } from "node:events"
import { createServer, request } from "node:http"

/** Gives `use` the address of a server on loopback, which ends when `use` does. */
export const withServer = async (handler, use) => {
  const server = createServer(handler).listen(0, "127.0.0.1")
  await once(server, "listening")
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.closeAllConnections()
    server.close()
  }
}

/** Starts an upload that never ends, and gives the status of the answer, or the code of the error. */
export const upload = async (url, text, { isFlowing = false } = {}) => {
  const sending = request(url, { method: "POST", agent: false }).on("error", () => {})
  sending.write(text)
  const writer = isFlowing ? setInterval(() => sending.write("1,2\n"), 1) : undefined
  try {
    const [response] = await once(sending, "response")
    return response.statusCode
  } catch (error) {
    return error.code
  } finally {
    clearInterval(writer)
    sending.destroy()
  }
}
