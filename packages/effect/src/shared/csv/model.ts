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
     * `NotText`: it is a workbook, an archive or the like. `Encoding`: some bytes do not fit its encoding. `Empty`: it has
     * no header. `Header`: a column is missing or stands twice, or the header or the delimiter is in doubt. `Quote`: one is
     * never closed, text follows it, or cells stand in single quotes. `RowTooLong`: a row has more than ten million
     * characters or 250,000 cells. `Notation`: a number or date can be read in two ways.
     */
    readonly kind: "NotText" | "Encoding" | "Empty" | "Header" | "Quote" | "RowTooLong" | "Notation"
    /** The cause, with the line and the option that settles it, if there are such. What it quotes is escaped. */
    readonly message: string
    /** The line of the fault, from 1. */
    readonly line?: number
    /** The cause alone, with no line in front and no advice. */
    readonly reason: string
    /** The option that settles it, if one does. */
    readonly option?: keyof Options
    /** The keys of the columns that the header lacks, if that is the fault. */
    readonly missing?: ReadonlyArray<string>
  }> {}

/**
 * A guess or a doubt about a file, as plain data, so that you can show it in your own words beside the control that settles it.
 *
 * @category models
 */
export interface Notice {
  /** The option that settles it. */
  readonly option: keyof Options
  /** The line that it is about, from 1. */
  readonly line: number
  /** What was seen, and what it was taken for. It names no option. */
  readonly reason: string
  /** The same with the advice to set `option`, for a log. */
  readonly message: string
}

/** The part of a web `ReadableStream` of strings or bytes that reading needs. */
interface WebStream {
  /** Locks the stream. It is cancelled and released when the reading ends. */
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: string | Uint8Array | undefined }>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

/**
 * The part of a `Blob` or `File` that reading needs.
 *
 * @category models
 */
export interface BlobLike {
  /** In bytes. */
  readonly size: number
  /** Is called for each run. */
  stream(): WebStream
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
  | WebStream
  | Stream<string | Uint8Array, E, R>
  | Iterable<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>

/**
 * What the cells of a column are read as. `"text"` keeps leading zeros, `"date"` gives `YYYY-MM-DD`, and `"boolean"` takes
 * true, false, yes, no, their first letters, 1 and 0 in any case.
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
  /** The heading that it has in this file, or its position from 0. The key and `headings` then do not count. */
  readonly from?: string | number | undefined
  /** Whether an empty cell is `null`, and not absent. */
  readonly nullable?: boolean | undefined
  /** For a number: what may stand before or after it, such as `$`. It is dropped, so `12%` is 12. */
  readonly units?: ReadonlyArray<string> | undefined
  /** For a number: whether `(7.15)` and `7.15-` are negative. */
  readonly accounting?: boolean | undefined
  /** For a date: whether a time may follow. It gives `YYYY-MM-DDTHH:mm:ss`, and the cell's fraction and offset if any. */
  readonly time?: boolean | undefined
  /** For a date: a year of two digits is the first such year from this one on. Such a year comes last in its date. */
  readonly firstYear?: number | undefined
  /** Rewrites a cell that is not empty before it is read, and `""` makes it empty. It may be called twice for a cell. */
  readonly prepare?: ((text: string) => string) | undefined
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
  /** A name that `TextDecoder` knows, for bytes without a byte-order mark. The default is UTF-8. */
  readonly encoding?: string | undefined
  /** The decimal mark. By default the numbers of the file have to show it. */
  readonly decimal?: "." | "," | undefined
  /** Whether the day or the month comes first. By default the dates of the file have to show it. */
  readonly dates?: "dmy" | "mdy" | undefined
  /** The line on which the header starts, or `false` if there is none. By default, and with `true`, it is looked for. */
  readonly header?: number | boolean | undefined
  /** The character that quotes a cell, which is `"` by default. With `false`, all quotes are text. */
  readonly quote?: string | false | undefined
  /** A character that is dropped, and makes the next one text, inside quotes or not. */
  readonly escape?: string | undefined
  /** With `"reject"`, the line on which a record with a broken quote starts is a rejected row, and reading goes on. */
  readonly brokenQuotes?: "fail" | "reject" | undefined
  /** Leaves out rows below the header, such as totals and comments, before their cells count for anything. */
  readonly skip?: ((raw: ReadonlyArray<string>) => boolean) | undefined
  /** Cells that count as empty, such as `NA`. Their case counts. */
  readonly empty?: ReadonlyArray<string> | undefined
  /** Is told of a title that was passed over, and of a notation that was taken on little evidence. */
  readonly onNotice?: ((notice: Notice) => void) | undefined
}

type ValueOf<C> = C extends { readonly type: infer T }
  ? ValueOf<T>
  : C extends "number"
    ? number
    : C extends "boolean"
      ? boolean
      : string

type NullOf<C> = C extends { readonly nullable: infer N } ? (true extends N ? null : never) : never

/**
 * The cells of a row under these columns. An empty cell is absent or, if its column is `nullable`, `null`. One that is not
 * of its type is left as text.
 *
 * @category models
 */
export type Cells<C extends Columns | undefined = Columns | undefined> = C extends Columns
  ? { readonly [K in keyof C]?: ValueOf<C[K]> | NullOf<C[K]> | string }
  : { readonly [heading: string]: string | undefined }

/**
 * What was found at the top of a file, with what `rejects` needs of the options. All its rows share one. It is plain data,
 * as a row is, so both can go to a worker or through JSON.
 *
 * @category models
 */
export interface Header {
  /** Those of all the columns, also of the ones that are not wanted. If the file has no header, each is `""`. */
  readonly headings: ReadonlyArray<string>
  /** The delimiter of the file. */
  readonly delimiter: string
  /** The wanted columns that the file has, each with its index among the headings. */
  readonly columns: ReadonlyArray<{
    readonly key: string
    readonly type: CellType
    readonly position: number
    /** The column's `units`, if it has any. */
    readonly units?: ReadonlyArray<string>
    /** Is there if the column has `accounting`. */
    readonly accounting?: true
    /** Is there if the column has `prepare`. */
    readonly isPrepared?: true
  }>
  /** The option `empty`, if it was given. */
  readonly empty?: ReadonlyArray<string>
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
  /** An issue at the key of each cell that is not of its type, or else one with no path for its `fault`. */
  readonly issues: ReadonlyArray<Issue>
  /** What is wrong with the row as a whole, if anything is. All its cells are then left as text. */
  readonly fault?: "TooManyCells" | "BrokenQuote" | "Nul" | "Totals" | "RepeatedHeader"
  /** All its cells, as they stand in the file. */
  readonly raw: ReadonlyArray<string>
  /** The header of its file. */
  readonly header: Header
  /** The notation of the cells that `rejects` cannot rewrite, if they have two readings. Most rows have none. */
  readonly notation?: Pick<Options, "decimal" | "dates">
}

/**
 * What the start of a file shows. `Key` is that of the columns which were asked for.
 *
 * @category models
 */
export interface Inspection<Key extends string = string> {
  /** The name that `TextDecoder` has for it, or `undefined` if the source gave strings. */
  readonly encoding: string | undefined
  /** The delimiter of the file. */
  readonly delimiter: string
  /** The line of the header, or `undefined` if the options say that there is none. */
  readonly line: number | undefined
  /** Those of all the columns. If no line has all the columns that are wanted, they are those at the top of the table. */
  readonly headings: ReadonlyArray<string>
  /** The raw cells of the first twenty rows. */
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
  /** The position of each column that was found. If its heading stands twice, it is the first. */
  readonly matched: { readonly [K in Key]?: number }
  /** The keys of the other columns, optional or not. */
  readonly unmatched: ReadonlyArray<Key>
  /**
   * The guesses about these rows, and the doubts at which an import would fail. There is also a notice for `decimal` or
   * `dates` if one of the rows has two readings that the others do not settle.
   */
  readonly notices: ReadonlyArray<Notice>
}
