/** An immutable map from small whole numbers. It is a trie of arrays, so a new version shares all but a few of them. */

export type IntMap<A> = ReadonlyArray<IntMap<A> | A | undefined>

/** Each level takes five bits of a key, which has thirty. */
const bits = 5
const topShift = 25
const slotOf = (key: number, shift: number): number => (key >>> shift) % 2 ** bits

export const get = <A>(self: IntMap<A>, key: number): A | undefined => {
  let level: IntMap<A> | undefined = self
  for (let shift = topShift; shift > 0; shift -= bits) level = level?.[slotOf(key, shift)] as IntMap<A> | undefined
  return level?.[slotOf(key, 0)] as A | undefined
}

/** It copies each array that it has to change just once. */
export const setAll = <A>(self: IntMap<A>, entries: Iterable<readonly [number, A]>): IntMap<A> => {
  type Level = Array<IntMap<A> | A | undefined>
  const root = self.slice()
  const copies = new Set<unknown>()
  for (const [key, value] of entries) {
    let level = root
    for (let shift = topShift; shift > 0; shift -= bits) {
      const slot = slotOf(key, shift)
      if (!copies.has(level[slot])) {
        level[slot] = (level[slot] as Level | undefined)?.slice() ?? []
        copies.add(level[slot])
      }
      level = level[slot] as Level
    }
    level[slotOf(key, 0)] = value
  }
  return root
}
