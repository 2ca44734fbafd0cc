/** The strings and arrays of a record, made so that they are cheap to keep and to drop. */

/** V8 makes a slice of 13 characters or more a view, which would keep the whole piece alive. This makes it a copy. */
export const detach = (slice: string): string => (slice.length < 13 ? slice : ` ${slice}`.slice(1))

const noCells: ReadonlyArray<string> = []

/** With an array literal, V8 would soon put every record straight into its old generation, which is slow to clear. */
export const newCells = (): Array<string> => noCells.slice()
