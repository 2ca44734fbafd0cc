/**
 * Recognises the types that are no containers, such as `Stream`, `Ref` and our own `Lazy`. They would otherwise be traversed
 * as records of their private fields. They are known by their brands, since importing their guards would put `Stream`,
 * `Layer` and the fiber runtime into every bundle. A test checks that the brands and the guards agree.
 */

import { brand } from "#seam/containers"

type Test = (key: string | symbol, descriptor: PropertyDescriptor) => boolean

/** The first key that passes a test, of an object or of its classes. The members that every object has do not count. */
const findKey = (first: object | null, test: Test): string | symbol | undefined => {
  for (let owner = first; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner) as object) {
    const found = Reflect.ownKeys(owner).find((key) => test(key, Object.getOwnPropertyDescriptor(owner, key)!))
    if (found !== undefined) return found
  }
  return undefined
}

/** A getter that the class of an object has. One whose name starts with `~` is a brand, as on Effect 4's `Schema.Class`. */
export const getterOf = (self: object): string | undefined =>
  findKey(Object.getPrototypeOf(self) as object | null, (key, descriptor) => {
    return typeof key === "string" && key[0] !== "~" && "get" in descriptor
  }) as string | undefined

/** These brands are also those of the user's own records. */
const ofRecords = /Equal|Hash$|Redactable|Schema\/Class|Request$|PrimaryKey|Serializable/

/** The name of Effect's type that a key is the brand of. It is a symbol on Effect 3, and starts with `~` on Effect 4. */
const brandName = (key: string | symbol): string | undefined => {
  const name =
    typeof key === "string" ? /^~effect\/(.+)/.exec(key)?.[1] : /^effect\/(.+)/.exec(key.description ?? "")?.[1]
  return name === undefined || ofRecords.test(name) ? undefined : name
}

/** What to call the value, if it is one of them. Effect's collections are iterable, and its effects only seem so. */
export const opaqueName = (self: object): string | undefined => {
  const own = ["Lazy", "Dag"].find((name) => Symbol.for(`@traversa/core/${name}`) in self)
  const name = own ?? ["Effect", "Stream", "Context", "Schedule"].find((name) => brand(name) in self)
  if (name !== undefined || Symbol.iterator in self) return name
  const key = findKey(self, (key) => brandName(key) !== undefined)
  if (key !== undefined) return brandName(key)
  // A semaphore has no brand on Effect 3, and a latch has none before Effect 4.2.
  if ("withPermits" in self && "releaseAll" in self) return "Semaphore"
  return "whenOpen" in self && "release" in self ? "Latch" : undefined
}
