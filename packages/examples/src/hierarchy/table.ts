import type { Decode } from "@traversa/effect"
import { Effect } from "effect"
import { readFile } from "node:fs/promises"
import { cannotRead, InputError } from "../shared/cli.js"
import { readCsv } from "./csv.js"
import { decodeText } from "./encoding.js"
import { readJson } from "./json.js"
import type { Source } from "./source.js"

export interface Table {
  readonly rows: ReadonlyArray<unknown>
  readonly rowLabel: Decode.RowLabel
}

/** Tells the format from the content. A title such as `[Draft]` above a CSV header is not JSON. */
const parse = (text: string): Source => {
  if (text.trim() === "") throw new InputError({ message: "the file is empty" })
  return /^\s*(\{\s*["}]|\[\s*([{["\]]|null|$))/.test(text) ? readJson(text) : readCsv(text)
}

/** Reads CSV, a JSON array or JSON Lines. */
export const readTable = (path: string): Effect.Effect<Table, InputError> =>
  Effect.tryPromise({
    try: async () => {
      const { lines, rows } = parse(decodeText(await readFile(path)))
      if (rows.length === 0) throw new InputError({ message: "the file has no rows" })
      return { rows, rowLabel: (index) => (lines ? `line ${lines[Number(index)]!}` : `element ${Number(index)}`) }
    },
    catch: cannotRead
  })
