import type { Entry } from "./body.js"

/** Work that yields after each short step, so that its caller can hand on the results and let timers fire. */
export type Steps = Generator<void, void>

/** Takes the records below the header. */
export interface Consumer {
  /** Whether it wants no more. */
  readonly isDone: boolean
  /** If the entry has given it much to do, it gives that work, which has to end before the next entry. */
  write(entry: Entry): Iterable<void> | undefined
  end(): Iterable<void>
  /** The reading has failed, and it is to give what it can of the entries that it has. */
  abandon(): Iterable<void>
}
