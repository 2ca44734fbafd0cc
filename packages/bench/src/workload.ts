/** One piece of work, done by Traversa, by its peers and perhaps by a hand-written loop. */
export interface Workload {
  readonly title: string
  readonly needsNode24?: boolean
  /** Its peer exists only on Effect 4. */
  readonly needsEffect4?: boolean
  /** Builds the input for about `size` elements. */
  readonly prepare: (size: number) => Contenders
}

export interface Contenders {
  readonly traversa: Contender
  /** Those from Effect itself, which are measured on both versions. */
  readonly inEffect?: Readonly<Record<string, Contender>>
  readonly peers?: Readonly<Record<string, Contender>>
  readonly loop?: Contender
}

export interface Contender {
  readonly run: () => unknown
  /** Runs it and gives the result in the form that all contenders of a workload must agree on. */
  readonly answer: () => Promise<unknown>
}

export const contender = <R>(
  run: () => R,
  normalise: (result: Awaited<R>) => unknown = (result) => result
): Contender => ({
  run,
  answer: async () => normalise(await run())
})

export const upTo = (size: number): Array<number> => Array.from({ length: size }, (_, i) => i)
