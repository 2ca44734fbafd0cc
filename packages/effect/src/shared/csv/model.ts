import * as Data from "effect/Data"
import type { Stream } from "effect/Stream"
import type { Issue } from "../decode/model.js"

/**
 * The file cannot be read any further. A stream fails with it after the rows before the fault.
 *
 * @category errors
 */
export class CsvError
  extends /* @__PURE__ */ Data.TaggedError("CsvError")<{
    /**
     * `NotText`: it is a workbook, an archive or the like. `Encoding`: its bytes are not of one encoding. `Empty`: it has
     * no header. `Header`: a column is missing or stands twice. `Quote`: one is never closed, or text follows it.
     * `RowTooLong`: a row has more than ten million characters. `Notation`: a number or date can be read in two ways.
     */
    readonly kind: "NotText" | "Encoding" | "Empty" | "Header" | "Quote" | "RowTooLong" | "Notation"
    /** The cause, with the line and the option that settles it, if there are such. What it quotes is escaped. */
    readonly message: string
    /** The line of the fault, from 1. */
    readonly line?: number
  }> {}

/**
 * The part of a `Blob` or `File` that reading needs. If it has a method `stream`, as those do, it is read through that.
 *
 * @category models
 */
export interface BlobLike {
  /** In bytes. */
  readonly size: number
  /** The bytes from `start` up to `end`. */
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBufferLike> }
}

/**
 * The part of a web `ReadableStream` of strings or bytes that reading needs. It is taken wherever a `Source` is.
 *
 * @category models
 */
export interface ReadableStreamLike {
  /** Locks the stream. It is cancelled and released when the reading ends. */
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: string | Uint8Array | undefined }>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

/**
 * A file: whole, or in chunks that may end anywhere.
 *
 * @category models
 */
export type Source<E = never, R = never> =
  | string
  | Uint8Array
  | ArrayBuffer
  | BlobLike
  | Stream<string | Uint8Array, E, R>
  | Iterable<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>

/**
 * What the cells of a column are read as. `"text"` keeps leading zeros, `"date"` gives `YYYY-MM-DD`, and `"boolean"` takes
 * true, false, yes, no, 1 and 0 in any case.
 *
 * @category models
 */
export type CellType = "text" | "number" | "date" | "boolean"

/**
 * A column that is wanted, written in full.
 *
 * @category models
 */
export interface Column {
  /** What its cells are read as. */
  readonly type: CellType
  /** The headings that it may have beside its key. Case, spaces, `_` and `-` do not count. */
  readonly headings?: ReadonlyArray<string> | undefined
  /** Whether the header may lack it. Whether a cell may be empty is for the schema to say. */
  readonly optional?: boolean | undefined
}

/**
 * The columns that are wanted, under the keys that they get in `cells`.
 *
 * @category models
 */
export type Columns = Readonly<Record<string, CellType | Column>>

/**
 * How a file is read.
 *
 * @category models
 */
export interface Options<out C extends Columns | undefined = Columns | undefined> {
  /** Other columns are left out. Without this, the first row is the header, and every cell is text under its heading. */
  readonly columns?: C | undefined
  /** One character. By default it is a comma, semicolon, tab or bar, as the header shows. */
  readonly delimiter?: string | undefined
  /** A name that `TextDecoder` knows, for bytes without a byte-order mark. By default it is found from them. */
  readonly encoding?: string | undefined
  /** The decimal mark. By default the numbers of the file have to show it. */
  readonly decimal?: "." | "," | undefined
  /** Whether the day or the month comes first. By default the dates of the file have to show it. */
  readonly dates?: "dmy" | "mdy" | undefined
  /** Is told where the encoding, the delimiter or the decimal mark was a guess. */
  readonly onGuess?: ((message: string) => void) | undefined
}

type ValueOf<C> = C extends { readonly type: infer T }
  ? ValueOf<T>
  : C extends "number"
    ? number
    : C extends "boolean"
      ? boolean
      : string

/**
 * The cells of a row under these columns. An empty cell is absent, and one that is not of its type is left as text.
 *
 * @category models
 */
export type Cells<C extends Columns | undefined = Columns | undefined> = C extends Columns
  ? { readonly [K in keyof C]?: ValueOf<C[K]> | string }
  : { readonly [heading: string]: string | undefined }

/**
 * What was found at the top of a file. All its rows share one.
 *
 * @category models
 */
export interface Header {
  /** Those of all the columns, also of the ones that are not wanted. */
  readonly headings: ReadonlyArray<string>
  /** The delimiter of the file. */
  readonly delimiter: string
  /** The wanted columns that the file has, each with its index among the headings. */
  readonly columns: ReadonlyArray<{ readonly key: string; readonly type: CellType; readonly position: number }>
}

/**
 * One row of a file.
 *
 * @category models
 */
export interface Row<out A = Cells> {
  /** The line on which it starts, from 1. */
  readonly line: number
  /** The cells of the wanted columns. */
  readonly cells: A
  /** An issue at the key of each cell that is not of its type, or one with no path if the row has too many cells. */
  readonly issues: ReadonlyArray<Issue>
  /** All its cells, as they stand in the file. */
  readonly raw: ReadonlyArray<string>
  /** The header of its file. */
  readonly header: Header
}
