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

/** Whether more bytes can make no difference. No signature or byte-order mark has over five bytes, or a line end. */
export const hasWholeSignature = (head: Uint8Array): boolean =>
  head.length >= 5 || head.includes(0x0a) || head.includes(0x0d)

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

/** Text has a zero character only by accident, where most other files have many. */
export const zeroFault = (): Fault => ({
  kind: "NotText",
  reason: `this is not a text file, since it has ${preview("\0")}`,
  option: "encoding",
  advice: "save it as CSV or, if it is UTF-16 with no byte-order mark, set the option encoding"
})
