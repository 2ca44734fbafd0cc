import type { Order } from "effect/Order"

const blockSize = 512

/** The first index whose key is not below `a`. */
const lowerBound = <A>(length: number, keyAt: (index: number) => A, a: A, order: Order<A>): number => {
  let low = 0
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1
    if (order(keyAt(middle), a) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * A set under an `Order`, as a function that adds a value and tells whether it was new. It is a sorted array in blocks,
 * so an insertion moves little; Effect 3 and 4 have no ordered set in common.
 */
export const makeOrderedSet = <A>(order: Order<A>): ((a: A) => boolean) => {
  const blocks: Array<Array<A>> = [[]]
  const lastOfBlock = (index: number): A => blocks[index]!.at(-1) as A
  return (a) => {
    const position = lowerBound(blocks.length - 1, lastOfBlock, a, order)
    const block = blocks[position]!
    const index = lowerBound(block.length, (i) => block[i] as A, a, order)
    if (index < block.length && order(block[index] as A, a) === 0) return false
    block.splice(index, 0, a)
    if (block.length > 2 * blockSize) blocks.splice(position + 1, 0, block.splice(blockSize))
    return true
  }
}
