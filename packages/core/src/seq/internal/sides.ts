import { Copy } from "../../internal/sequence.js"
import { Derived } from "./pipeline.js"
import { filter } from "./stages.js"

/** What the predicate has said so far. */
class Verdicts<A> {
  private readonly known: Array<boolean>

  constructor(
    readonly values: ReadonlyArray<A>,
    private readonly predicate: (a: A, index: number) => boolean
  ) {
    this.known = new Array<boolean>(values.length)
  }

  at(index: number): boolean {
    const { known, predicate, values } = this
    known[index] ??= Boolean(predicate(values[index] as A, index))
    return known[index]
  }
}

class Side<A> extends Derived<A> {
  constructor(
    private readonly verdicts: Verdicts<A>,
    private readonly wanted: boolean
  ) {
    super(false)
  }

  unfold(): Iterable<A> {
    return filter(this.verdicts.values, (_, index) => this.verdicts.at(index) === this.wanted)
  }
  [Copy](): Array<A> {
    const { verdicts, wanted } = this
    const found: Array<A> = []
    for (let index = 0; index < verdicts.values.length; index++) {
      if (verdicts.at(index) === wanted) found.push(verdicts.values[index] as A)
    }
    return found
  }
}

/** The matches in an array and the others, both on demand. The predicate is asked once about an element. */
export const sidesOf = <A>(
  values: ReadonlyArray<A>,
  predicate: (a: A, index: number) => boolean
): [Iterable<A>, Iterable<A>] => {
  const verdicts = new Verdicts(values, predicate)
  return [new Side(verdicts, true), new Side(verdicts, false)]
}
