/** The part of Papa Parse that is used. Its published types would bring Node's into a library that runs in browsers too. */
declare module "papaparse" {
  interface Parsed {
    readonly data: Array<Array<string>>
    readonly errors: ReadonlyArray<{ readonly code: string; readonly row: number }>
  }
  const Papa: {
    parse(text: string, config: { readonly delimiter: string; readonly newline: string }): Parsed
    unparse(
      records: ReadonlyArray<ReadonlyArray<string>>,
      config: { readonly delimiter: string; readonly quotes: (cell: string) => boolean }
    ): string
  }
  export default Papa
}
