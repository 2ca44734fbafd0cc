/** What the first bytes of a file say about it. */

import { preview } from "../../../internal/text.js"
import { errorOf, type Fault } from "../errors.js"

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  Array.from(signature).every((character, i) => bytes[i] === character.charCodeAt(0))

const otherFormats: ReadonlyArray<readonly [signature: string, format: string, advice?: string]> = [
  ["PK\x03\x04", "a workbook such as .xlsx or .ods, or a ZIP archive", "save or unpack it as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls) or another Office file", "save it as CSV"],
  ["\x1f\x8b", "a gzip archive", "unpack it first"],
  ["7z\xbc\xaf", "a 7-Zip archive", "unpack it first"],
  ["Rar!\x1a", "a RAR archive", "unpack it first"],
  ["\xfd7zXZ", "an xz archive", "unpack it first"],
  ["\x28\xb5\x2f\xfd", "a Zstandard archive", "unpack it first"],
  ["%PDF-", "a PDF document"]
]

/** Throws for a file that is known to be no text, or in an encoding that no `TextDecoder` reads. */
export const refuseOtherFormats = (head: Uint8Array): void => {
  const format = otherFormats.find(([signature]) => startsWith(head, signature))
  if (format !== undefined) {
    throw errorOf({ kind: "NotText", reason: `this is not a text file, but ${format[1]}`, advice: format[2] })
  }
  if (startsWith(head, "\xff\xfe\0\0") || startsWith(head, "\0\0\xfe\xff")) {
    throw errorOf({
      kind: "Encoding",
      reason: "the file is in UTF-32, which cannot be read",
      advice: "save it as UTF-8"
    })
  }
}

/** The encoding that a byte-order mark names. */
export const markedEncoding = (head: Uint8Array): string | undefined => {
  if (startsWith(head, "\xef\xbb\xbf")) return "utf-8"
  if (startsWith(head, "\xff\xfe")) return "utf-16le"
  return startsWith(head, "\xfe\xff") ? "utf-16be" : undefined
}

/** In UTF-16, delimiters and line ends have a zero byte, which no other text has. Its position gives the byte order. */
export const unmarkedUtf16 = (firstLine: Uint8Array): string | undefined => {
  const zerosAt = (parity: number): number => firstLine.filter((byte, i) => byte === 0 && i % 2 === parity).length
  if (!firstLine.includes(0)) return undefined
  return zerosAt(1) >= zerosAt(0) ? "utf-16le" : "utf-16be"
}

/** Text has a zero character only by accident, where most other files have many. */
export const zeroFault = (): Fault => ({
  kind: "NotText",
  reason: `this is not a text file, since it has ${preview("\0")}`,
  option: "encoding",
  advice: "save it as CSV, or set the option encoding"
})
