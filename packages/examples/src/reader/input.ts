/** The file that a program reads: how it is named on the command line, and how a fault of it is told. */

import { TextDecoder } from "@exodus/bytes/encoding.js"
import { type Command, InvalidArgumentError, Option } from "commander"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { extname } from "node:path"
import { fileURLToPath } from "node:url"
import { asTyped, command, Refusal } from "../shared/cli.js"

/** A file that cannot be read at all, as opposed to one with faulty rows. */
export class InputError extends Data.TaggedError("InputError")<{
  readonly message: string
  /** The fault is that a CSV header lacks a column. */
  readonly lacksColumn?: boolean
}> {}

const reasons: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied"
}

export const cannotRead = (error: unknown): InputError => {
  const { code = "", message } = error as NodeJS.ErrnoException
  return new InputError({ message: reasons[code] ?? message })
}

const formats = ["csv", "json", "jsonl"] as const
type Format = (typeof formats)[number]

const formatByExtension: Readonly<Record<string, Format>> = {
  ".csv": "csv",
  ".tsv": "csv",
  ".txt": "csv",
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl"
}

export interface Input {
  readonly path: string
  readonly format: Format
  readonly encoding?: string | undefined
}

export interface InputOptions {
  readonly format?: Format
  readonly encoding?: string
}

const knownEncoding = (name: string): string => {
  try {
    return new TextDecoder(name).encoding
  } catch {
    throw new InvalidArgumentError("Try utf-8, utf-16le, windows-1252, gbk or shift_jis.")
  }
}

/** A command that takes a file, with its format and encoding. */
export const fileCommand = (name: string, description: string): Command =>
  command(name, description)
    .argument(
      "[file]",
      "CSV (.csv, .tsv, .txt), a JSON array (.json) or JSON Lines (.jsonl, .ndjson); by default a sample"
    )
    .addOption(
      new Option("--format <name>", "the format of a pipe, or of a file with another extension").choices(formats)
    )
    .option(
      "--encoding <name>",
      "the encoding, such as windows-1252, if it is not UTF-8 and has no mark",
      knownEncoding
    )

type Program = (input: Input) => Effect.Effect<boolean, InputError>

const run = (name: string, path: string, options: InputOptions, program: Program): Effect.Effect<boolean, Refusal> => {
  const format = options.format ?? formatByExtension[extname(path).toLowerCase()]
  const result =
    format === undefined
      ? Effect.fail(
          new InputError({ message: "its extension names no format; save it as CSV or JSON, or use --format" })
        )
      : program({ path, format, encoding: options.encoding })
  return Effect.mapError(result, ({ message }) => new Refusal({ lines: [`${name}: ${message}`] }))
}

/** Runs a program that tells whether its input was clean. An unreadable file gets one line, and no stack trace. */
export const onFile = (name: string, options: InputOptions, program: Program): Effect.Effect<boolean, Refusal> =>
  run(name, asTyped(name), options, program)

/** The same for a sample, whose faults are no failure. */
export const onSample = (name: string, program: Program): Effect.Effect<boolean, Refusal> =>
  Effect.as(run("sample", fileURLToPath(new URL(`../../data/${name}`, import.meta.url)), {}, program), true)
