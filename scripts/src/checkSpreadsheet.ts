/**
 * Has LibreOffice open and save files of rejects, in English and in German, and checks that each value comes back.
 * It needs `soffice`, which is in Debian's `libreoffice-calc`.
 */

import * as Csv from "@traversa/effect/Csv"
import { Effect, Schema, Stream } from "effect"
import { deepStrictEqual } from "node:assert"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { run, step } from "./shell.js"

const languages = [
  { name: "English", id: 1033, locale: "en-US" },
  { name: "German", id: 1031, locale: "de-DE" }
]

const notations = [
  { name: "a decimal point", delimiter: ",", decimal: "." },
  { name: "a decimal comma", delimiter: ";", decimal: "," }
] as const

const amounts = [0.125, -0.125, 1.25, 1.234, 12.345, 999.999, 1234.567, 0.5, 1250, 123456789012.5]
const codes = ["007", "1/2", "TRUE", "=1+1", "-x", "Café", "12345678901234567890"]

const RefusesAll = Schema.Unknown.pipe(Schema.filter(() => "is refused"))
const columns = { code: "text", amount: "number", day: "date" } as const

const folder = mkdtempSync(join(tmpdir(), "traversa-spreadsheet-"))

/** A new profile whose numbers are those of a language, as they are for someone who works in it. */
const profileIn = (locale: string): string => {
  const profile = join(folder, locale)
  const setting = `<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>${locale}</value></prop></item>`
  mkdirSync(join(profile, "user"), { recursive: true })
  writeFileSync(
    join(profile, "user/registrymodifications.xcu"),
    `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">${setting}</oor:items>`
  )
  return pathToFileURL(profile).href
}

const openAndSave = (text: string, delimiter: string, { id, locale }: (typeof languages)[number]): Uint8Array => {
  // The fields are the delimiter, the quote, UTF-8, the first line, the formats of the columns and the language.
  const filter = `Text - txt - csv (StarCalc):${delimiter.charCodeAt(0)},34,76,1,,${id}`
  const profile = `-env:UserInstallation=${profileIn(locale)}`
  const convert = [`--infilter=${filter}`, "--convert-to", `csv:${filter}`, "--outdir", "saved", "rejects.csv"]
  writeFileSync(join(folder, "rejects.csv"), text)
  run(folder, "soffice", profile, "--headless", ...convert)
  return readFileSync(join(folder, "saved/rejects.csv"))
}

const rows = amounts.map((amount, index) => ({ code: codes[index % codes.length]!, amount, day: "2026-03-04" }))

try {
  for (const { decimal, delimiter, name } of notations) {
    const lines = rows.map(({ amount, code, day }) => [code, String(amount).replace(".", decimal), day])
    const original = [Object.keys(columns), ...lines].map((cells) => cells.join(delimiter)).join("\n")
    const checked = Csv.table(RefusesAll, { columns, decimal })(original)
    const rejects = await Effect.runPromise(Stream.mkString(Csv.rejects(checked)))

    for (const language of languages) {
      await step(`a file with ${name} comes back from LibreOffice in ${language.name}`, async () => {
        const saved = openAndSave(rejects, delimiter, language)
        const read = await Effect.runPromise(Stream.runCollect(Csv.read({ columns, decimal })(saved)))
        const values = Array.from(read, ({ cells }) => cells)
        deepStrictEqual(values, rows)
      })
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
