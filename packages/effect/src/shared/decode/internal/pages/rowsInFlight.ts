/** The rows of a concurrent run, from when the source has given them until the reader of the stream takes them. */

import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { constVoid } from "effect/Function"
import { type Attempt, type Awaited, type Outcome, Pending } from "../../../internal/outcome.js"
import { Condition } from "../../../scheduler/condition.js"
import type { Pacer } from "../../../scheduler/pacer.js"
import type { OpenWork } from "../../../scheduler/work.js"
import { pageSize } from "../../../sources/page.js"
import type { Receiver } from "../../../sources/readAhead.js"

/** A row that has been started. */
class Check<I> {
  /** A defect is kept here until the row's turn comes, since it would otherwise interrupt the rows before it. */
  exit: Exit.Exit<Outcome> | undefined = undefined
  /** The row that is handed on after this one. */
  next: Check<I> | undefined = undefined

  constructor(
    readonly input: I,
    readonly index: number
  ) {}
}

type Finished<I> = Check<I> & { readonly exit: Exit.Exit<Outcome> }

interface Task<I> {
  readonly check: Check<I>
  readonly pending: Pending
}

const exitOf = <A, B>(f: (argument: A) => B, argument: A): Exit.Exit<B> => {
  try {
    return Exit.succeed(f(argument))
  } catch (error) {
    return Exit.die(error)
  }
}

/** No row is started while this many have finished and wait for the reader, or for a slow row before them. */
const maxFinished = pageSize

export class RowsInFlight<I, E> implements OpenWork<Task<I>, Exit.Exit<Outcome>, never, unknown>, Receiver<I, E> {
  readonly kind = "lazy"
  /** Holds when the source is to be read again. */
  readonly wantsInput = new Condition(() => this.hasRoomForInput())
  /** Holds when the reader can take a row, or has had them all. */
  readonly hasOutput = new Condition(() => this.hasNext() || this.isOver())
  /** How the reading of the source has ended, if it has. */
  sourceExit: Exit.Exit<void, E> | undefined = undefined
  /** The chunk of the source that is in hand. Its rows from `position` on have not been started. */
  private inputs: ReadonlyArray<I> = []
  private position = 0
  private hasDefect = false
  private started = 0
  private running = 0
  /** The running rows that have a fiber. */
  private readonly onFibers = new Set<Check<I>>()
  private finished = 0
  /** The ends of the queue for the reader. A row joins it when it starts, or without `isOrdered` when it finishes. */
  private first: Check<I> | undefined = undefined
  private last: Check<I> | undefined = undefined
  private isPaused = false
  private wake: () => void = constVoid

  constructor(
    private readonly decode: (input: I) => Attempt,
    private readonly limit: number,
    private readonly isOrdered: boolean,
    private readonly pacer: Pacer
  ) {}

  supply(chunk: ReadonlyArray<I>): void {
    this.inputs = chunk
    this.position = 0
    this.goOn()
  }

  endInput(exit: Exit.Exit<void, E>): void {
    this.sourceExit = exit
    this.goOn()
  }

  hasNext(): boolean {
    return this.first?.exit !== undefined
  }

  /** Whether the reader has had every row. */
  isOver(): boolean {
    return !this.isOpen() && this.running + this.finished === 0
  }

  /** Gives the reader the next row, if `hasNext`. Call `goOn` after the last of a page. */
  next(): Finished<I> {
    const check = this.first!
    this.first = check.next
    if (this.first === undefined) this.last = undefined
    // A row that has reached V8's old generation would otherwise keep all the later ones alive.
    check.next = undefined
    this.finished--
    return check as Finished<I>
  }

  /** Starts the rows that there is now room for. */
  goOn(): void {
    this.wake()
    this.tell()
  }

  /** The scheduler itself fails only if a row's fiber is interrupted from outside. That row then never finishes. */
  readonly endWith = (exit: Exit.Exit<void>): void => {
    if (exit._tag === "Success") return
    for (const check of this.onFibers) this.finish(check, Exit.failCause(exit.cause))
    this.tell()
  }

  /** If the reading was interrupted, the chunk in hand may still have rows. */
  readonly isOpen = (): boolean => this.sourceExit === undefined || this.position < this.inputs.length

  readonly connect = (wake: () => void): void => {
    this.wake = wake
  }

  /** Starts rows up to the first that needs a fiber. */
  readonly take = (): Task<I> | undefined => {
    let task: Task<I> | undefined
    while (task === undefined && this.mayStart()) task = this.start()
    this.tell()
    return task
  }

  readonly run = ({ pending }: Task<I>): Effect.Effect<Exit.Exit<Outcome>, never, unknown> =>
    Effect.exit(pending.effect)

  readonly complete = ({ check }: Task<I>, exit: Exit.Exit<Outcome>): void => {
    this.onFibers.delete(check)
    this.finish(check, exit)
    this.tell()
  }

  readonly compare = (self: Task<I>, that: Task<I>): number => self.check.index - that.check.index

  private tell(): void {
    this.hasOutput.check()
    this.wantsInput.check()
  }

  /** Whether no row is to be started or read for now, however many workers are free. */
  private isHeldBack(): boolean {
    return this.hasDefect || this.finished >= maxFinished
  }

  /** While rows wait for the reader, the source is read ahead only as far as it takes to give each worker a row. */
  private hasRoomForInput(): boolean {
    if (this.position < this.inputs.length || this.isHeldBack()) return false
    return !this.hasNext() || this.running + this.finished < this.limit
  }

  private mayStart(): boolean {
    if (this.position === this.inputs.length || this.isHeldBack()) return false
    if (this.running >= this.limit || this.isPaused) return false
    if (this.pacer.allows()) return true
    this.isPaused = true
    this.pacer.afterPause(() => {
      this.isPaused = false
      this.wake()
    })
    return false
  }

  private start(): Task<I> | undefined {
    const check = new Check(this.inputs[this.position++] as I, this.started++)
    this.running++
    if (this.isOrdered) this.enqueue(check)
    const exit = exitOf(this.decode, check.input)
    if (exit._tag === "Failure" || !(exit.value instanceof Pending)) {
      this.finish(check, exit as Exit.Exit<Outcome>)
    } else if (exit.value.awaited !== undefined) {
      this.await(check, exit.value.awaited)
    } else {
      this.onFibers.add(check)
      return { check, pending: exit.value }
    }
    return undefined
  }

  /** A promise cannot be interrupted and needs no service, so a fiber would only add to its cost. */
  private await(check: Check<I>, { promise, toOutcome }: Awaited): void {
    const settle = (exit: Exit.Exit<Outcome>): void => {
      this.finish(check, exit)
      this.goOn()
    }
    promise.then(
      (answer) => settle(exitOf(toOutcome, answer)),
      (error) => settle(Exit.die(error))
    )
  }

  private finish(check: Check<I>, exit: Exit.Exit<Outcome>): void {
    check.exit = exit
    this.running--
    this.finished++
    if (exit._tag === "Failure") this.hasDefect = true
    if (!this.isOrdered) this.enqueue(check)
  }

  private enqueue(check: Check<I>): void {
    if (this.last === undefined) this.first = check
    else this.last.next = check
    this.last = check
  }
}
