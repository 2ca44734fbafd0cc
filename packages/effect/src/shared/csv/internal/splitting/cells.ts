const noCells: ReadonlyArray<string> = []

/** With an array literal, V8 would soon put every record straight into its old generation, which is slow to clear. */
export const newCells = (): Array<string> => noCells.slice()
