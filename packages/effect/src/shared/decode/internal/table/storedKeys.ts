/**
 * The keys that exist outside the input. A driver may give them in another type or case than the rows have. No key would
 * match then, and duplicates would be let in, so that is a defect.
 */

import { fieldOf } from "../../../internal/paths.js"
import { typeOfKey } from "./keyParts.js"
import { KeyMap, showKey } from "./keys.js"

export interface KeyShape {
  /** For errors, such as `Decode.table: the unique sku`. */
  readonly name: string
  readonly fields: ReadonlyArray<PropertyKey>
  /** Whether a key is an array with a value for each field. */
  readonly isComposite: boolean
}

/** A key, or a part of one, whose type none of some other keys has there. */
interface Stranger {
  readonly given: string
  readonly expected: string
}

const isPresent = (part: unknown): boolean => part !== undefined && part !== null

/** The types that some keys have. A key of several fields is looked at field by field, and so is an array that `by` gives. */
class KeyTypes {
  /** An example of each type: first for the keys as wholes, and then for each of their parts. */
  private readonly examples: Array<Map<string, unknown>> = []

  constructor(private readonly shape: KeyShape) {}

  add(key: unknown): void {
    this.addAt(0, key)
    if (Array.isArray(key)) key.forEach((part, i) => this.addAt(i + 1, part))
  }

  strangerIn(key: unknown): Stranger | undefined {
    let stranger = this.strangerAt(0, key)
    for (let i = 0; Array.isArray(key) && i < key.length; i++) stranger ??= this.strangerAt(i + 1, key[i])
    return stranger
  }

  private addAt(place: number, part: unknown): void {
    if (!isPresent(part)) return
    this.examples[place] ??= new Map()
    const type = typeOfKey(part)
    if (!this.examples[place].has(type)) this.examples[place].set(type, part)
  }

  private strangerAt(place: number, part: unknown): Stranger | undefined {
    const examples = this.examples[place]
    if (examples === undefined || !isPresent(part) || examples.has(typeOfKey(part))) return undefined
    const [example] = examples.values()
    return { given: this.describe(place, part), expected: this.describe(place, example) }
  }

  private describe(place: number, part: unknown): string {
    const { fields, isComposite } = this.shape
    const where = isComposite ? ` as ${fieldOf([fields[place - 1]!])}` : ` at [${place - 1}]`
    return `${typeOfKey(part)}${place === 0 ? "" : where}, such as ${showKey(part)}`
  }
}

/** The keys of `taken` or `known`, if that is a collection. It may hold mixed types. */
export class StoredKeys extends KeyMap<true> {
  private readonly types: KeyTypes

  constructor(
    private readonly shape: KeyShape,
    private readonly option: string,
    keys: Iterable<unknown>
  ) {
    super(shape.name)
    this.types = new KeyTypes(shape)
    for (const key of keys) {
      this.set(key, true)
      this.types.add(key)
    }
  }

  override has(key: unknown): boolean {
    if (super.has(key)) return true
    const stranger = this.types.strangerIn(key)
    if (stranger === undefined) return false
    const fault = `${this.shape.name} is ${stranger.given}, but ${this.option} has ${stranger.expected}, and none of that type`
    throw new TypeError(`${fault}; convert the keys of ${this.option}`)
  }

  /** For a row whose `key`, which `by` has made of its `own` fields, was not found. */
  refuseUnconverted(own: unknown, key: unknown): void {
    if (own === undefined || !super.has(own)) return
    const fault = `${this.shape.name} is compared as ${showKey(key)}, but ${this.option} has ${showKey(own)}`
    throw new TypeError(`${fault}; put its keys into the form that by gives`)
  }
}

/** What a query has given for the keys that it was asked for. */
export const toAnswers = (shape: KeyShape, asked: ReadonlyArray<unknown>, given: Iterable<unknown>): KeyMap<true> => {
  const { name } = shape
  const askedKeys = new KeyMap<true>(name)
  const askedTypes = new KeyTypes(shape)
  for (const key of asked) {
    askedKeys.set(key, true)
    askedTypes.add(key)
  }
  const answers = new KeyMap<true>(name)
  const remedy = "answer with the keys that were asked for"
  for (const answer of given) {
    answers.set(answer, true)
    if (askedKeys.has(answer)) continue
    const stranger = askedTypes.strangerIn(answer)
    if (stranger !== undefined) {
      const fault = `${name} was asked for ${stranger.expected}, but its query gave ${stranger.given}, which matches no key`
      throw new TypeError(`${fault}; ${remedy}, or convert the answers to their type`)
    }
    if (askedKeys.hasLookalike(answer)) {
      const fault = `${name} has a query that gave ${showKey(answer)}, which differs in case or type from a key that was asked for`
      throw new TypeError(`${fault}; ${remedy}, or set by to compare them alike`)
    }
  }
  return answers
}
