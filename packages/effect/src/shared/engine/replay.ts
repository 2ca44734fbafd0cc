import * as Seq from "@traversa/core/Seq"
import { isLazyList } from "./container.js"
import type { Job } from "./context.js"

/**
 * Reads a source on demand and keeps what it has read, so that a computation gives the same answer each time it runs
 * even on a generator. The source is closed when the last reader leaves early.
 */
export class Replay<A> implements Iterable<A> {
  readonly seen: Array<A> = []
  private iterator: Iterator<A> | undefined = undefined
  private state: "open" | "closed" | "ended" | { readonly error: unknown } = "open"
  private readers = 0

  constructor(private readonly source: Iterable<A>) {}

  /** Whether there is an element at the index. If so, it is in `seen`. */
  has(index: number): boolean {
    while (index >= this.seen.length && this.state !== "ended") {
      if (typeof this.state === "object") throw this.state.error
      try {
        this.iterator ??= this.open()
        const result = this.iterator.next()
        if (result.done === true) this.state = "ended"
        else this.seen.push(result.value)
      } catch (error) {
        this.state = { error }
      }
    }
    return index < this.seen.length
  }

  /**
   * A failed run closes the source, and a retry may then need more elements than were kept. If the source can be read
   * again, this skips to where the last run stopped. Otherwise it throws, since ending there would give a short result.
   */
  private open(): Iterator<A> {
    const iterator = this.source[Symbol.iterator]()
    if (this.state === "closed") {
      const canReopen = Seq.characteristics(this.source).isTraversableAgain
      if (!canReopen || this.seen.some(() => iterator.next().done === true)) {
        throw new Error(
          `Cannot read past element ${this.seen.length - 1}: an earlier run closed the iterator. To retry, wrap it in LazyList.fromIterable`
        )
      }
    }
    this.state = "open"
    return iterator
  }

  enter(): void {
    this.readers++
  }

  leave(): void {
    if (--this.readers === 0) this.close()
  }

  close(): void {
    const iterator = this.iterator
    if (this.state !== "open" || iterator?.return === undefined) return
    this.state = "closed"
    this.iterator = undefined
    iterator.return()
  }

  *[Symbol.iterator](): Iterator<A> {
    this.enter()
    try {
      for (let index = 0; this.has(index); index++) yield this.seen[index] as A
    } finally {
      this.leave()
    }
  }
}

/** For a job that keeps nothing. A second run would find only what the first has left, and take that for all. */
const onlyOnce = <A>(elements: Iterable<A>): Iterable<A> => {
  let isUsed = false
  return {
    [Symbol.iterator]: () => {
      if (isUsed) throw new Error("An earlier run has used this iterator up. To run again, make it anew for each run")
      isUsed = true
      return elements[Symbol.iterator]()
    }
  }
}

/** Makes the elements of a job safe to read in several runs. Only those that could be used up are kept in a `Replay`. */
export const replayable = <A>({
  discard,
  elements
}: Pick<Job<A, unknown, never, unknown>, "discard" | "elements">): Iterable<A> => {
  if (Array.isArray(elements) || isLazyList(Object(elements) as object)) return elements
  const { hasDefiniteSize, isTraversableAgain } = Seq.characteristics(elements)
  if (discard) return isTraversableAgain ? elements : onlyOnce(elements)
  return hasDefiniteSize ? elements : new Replay(elements)
}

/** The results of `f` by index, each computed once and in order. */
export const results = <A, FB>(source: Replay<A>, f: (a: A, index: number) => FB): ((index: number) => FB) => {
  const known: Array<FB> = []
  return (index) => {
    while (known.length <= index) known.push(f(source.seen[known.length] as A, known.length))
    return known[index] as FB
  }
}
