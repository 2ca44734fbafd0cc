/** Ours, the plain way to do the job, and what makes their results comparable. Either both give a promise, or neither. */
export type Pair = readonly [ours: () => unknown, theirs: () => unknown, normalise?: (result: never) => unknown]

export type Pairs = Record<string, Pair>
