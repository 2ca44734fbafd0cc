/** One piece of work, done by Traversa, by its peers and by a hand-written loop. */
export interface Workload {
  readonly title: string
  /** How many times as fast as the first peer Traversa should be. */
  readonly target: number
  /** Builds the input for about `size` elements. */
  readonly prepare: (size: number) => Contenders
}

export interface Contenders {
  readonly traversa: Contender
  readonly peers: Readonly<Record<string, Contender>>
  readonly loop: Contender
}

export interface Contender {
  readonly run: () => unknown
  /** Runs it and gives the result in the form that all contenders of a workload must agree on. */
  readonly answer: () => unknown
}

export const contender = <R>(run: () => R, normalise: (result: R) => unknown = (result) => result): Contender => ({
  run,
  answer: () => normalise(run())
})

export const upTo = (size: number): Array<number> => Array.from({ length: size }, (_, i) => i)
