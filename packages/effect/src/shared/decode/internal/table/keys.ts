/** Keys that compare by value, as a database compares them, on either version of Effect. */

import * as BigDecimal from "effect/BigDecimal"
import * as Equal from "effect/Equal"
import * as Option from "effect/Option"
import { detach } from "../../../internal/copies.js"
import { makeRegister } from "../../../internal/register.js"
import { escape, isSmall, preview, shorten } from "../../../internal/text.js"
import { ownText, printed } from "../fields.js"
import { takeApart } from "./keyParts.js"

/** A value as a key or a part of one. It is `undefined`, which stands for SQL's `NULL`, for `null` and `None`. */
export const toKeyPart = (value: unknown): unknown =>
  (typeof value === "object" && Option.isOption(value) ? Option.getOrUndefined(value) : value) ?? undefined

/** A key for a message. */
export const showKey = (key: unknown): string => {
  if (BigDecimal.isBigDecimal(key)) return BigDecimal.format(key)
  const isLargeObject = typeof key === "object" && !Array.isArray(key) && !isSmall(key)
  return isLargeObject ? escape(shorten(printed(key), 200)) : preview(key)
}

/** A driver may give back `1` for `1n`, so a whole number has one form: a number if that is safe, and else a bigint. */
const normalise = (key: unknown): unknown => {
  if (typeof key === "bigint") return Number.isSafeInteger(Number(key)) ? Number(key) : key
  return typeof key === "number" && Number.isInteger(key) && !Number.isSafeInteger(key) ? BigInt(key) : key
}

/** Room for any sensible key, and an end to one that contains itself. */
const maxParts = 1_000_000
const maxNestedSets = 100

/** A key outlives its row, and must not keep the chunk of a file alive. */
const detachKey = (key: unknown): unknown => (typeof key === "string" ? detach(key) : key)

/** What is left of a primitive, or of the text of an object, without its type and case. */
const looseForm = (name: unknown, isText: boolean): string =>
  (isText ? String(name).replaceAll('"', "") : String(name)).toLowerCase()

/** A map whose keys compare by value. It keeps primitives, and the text of other keys, so it holds on to no row. */
export class KeyMap<V> {
  private readonly primitives = new Map<unknown, V>()
  private readonly texts = new Map<unknown, V>()
  private readonly numberOf = makeRegister()
  /** The numbers of the parts that equal only themselves. */
  private readonly references = new Map<unknown, number>()
  /** What those of them print as that print as anything. */
  private readonly labels = new Set<string>()
  private looseForms: Set<string> | undefined = undefined

  /** `owner` names the constraint in an error. */
  constructor(private readonly owner: string) {}

  get(key: unknown): V | undefined {
    return typeof key === "object" ? this.texts.get(this.textOf(key)) : this.primitives.get(normalise(key))
  }

  has(key: unknown): boolean {
    return this.get(key) !== undefined
  }

  set(key: unknown, value: V): void {
    const isObject = typeof key === "object"
    const map = isObject ? this.texts : this.primitives
    const name = isObject ? this.textOf(key) : detachKey(normalise(key))
    this.looseForms = undefined
    try {
      map.set(name, value)
    } catch (cause) {
      throw new RangeError(`${this.owner} has more keys than the ${map.size} that a Map can hold`, { cause })
    }
  }

  delete(key: unknown): void {
    if (typeof key === "object") this.texts.delete(this.textOf(key))
    else this.primitives.delete(normalise(key))
  }

  areSame(self: unknown, that: unknown): boolean {
    if (typeof self === "object" && typeof that === "object") return this.textOf(self) === this.textOf(that)
    const [a, b] = [normalise(self), normalise(that)]
    return a === b || Object.is(a, b)
  }

  /** Whether some key differs from this one only in type or case. The first call after a change reads all the keys. */
  hasLookalike(key: unknown): boolean {
    if (this.looseForms === undefined) {
      this.looseForms = new Set()
      for (const name of this.primitives.keys()) this.looseForms.add(looseForm(name, false))
      for (const text of this.texts.keys()) this.looseForms.add(looseForm(text, true))
    }
    return this.looseForms.has(typeof key === "object" ? looseForm(this.textOf(key), true) : looseForm(key, false))
  }

  /** A text that is the same for equal keys, and only for those. It lists the parts level by level. */
  private textOf(key: unknown, nestedSets = 0): string {
    const parts = [key]
    const texts: Array<string> = []
    for (const part of parts) {
      const apart = typeof part === "object" && part !== null ? takeApart(part) : undefined
      if (apart === undefined) {
        texts.push(this.textOfAtom(part))
        continue
      }
      const [kind, inners] = apart
      if (parts.length + inners.length > maxParts || nestedSets > maxNestedSets) {
        throw new RangeError(`${this.owner} has a key that is huge or contains itself`)
      }
      texts.push(`${kind}${inners.length}`)
      if (kind === "map" || kind === "set") {
        const members = inners.map((member) => `(${this.textOf(member, nestedSets + 1)})`)
        texts.push(members.sort().join())
      } else {
        for (const inner of inners) parts.push(inner)
      }
    }
    return texts.join()
  }

  private textOfAtom(atom: unknown): string {
    if (typeof atom === "string") return JSON.stringify(atom)
    if (Equal.isEqual(atom)) return `#${this.numberOf(atom)}`
    if (Object(atom) !== atom && typeof atom !== "symbol") return String(normalise(atom))
    // Effect 4's `Equal` would take all the instances of a class that shows no field for one.
    if (!this.references.has(atom)) this.addReference(atom)
    return `@${this.references.get(atom)}`
  }

  /** Two instances that show nothing but the same text may or may not be meant as one key. */
  private addReference(atom: unknown): void {
    const label = typeof atom === "object" ? ownText(atom!) : undefined
    if (label !== undefined && this.labels.has(label)) {
      const fault = `${this.owner} has two objects that print as ${preview(label)}, and have no field, valueOf or toJSON`
      throw new TypeError(`${fault}; set by to say what is compared`)
    }
    if (label !== undefined) this.labels.add(label)
    this.references.set(atom, this.references.size)
  }
}
