/** A binary heap. `pop` gives the item that goes before all the others, in logarithmic time. */
export class Heap<A> {
  private readonly items: Array<A> = []

  constructor(private readonly goesBefore: (self: A, that: A) => boolean) {}

  push(item: A): void {
    const { items } = this
    let at = items.length
    while (at > 0) {
      const parent = (at - 1) >> 1
      if (!this.goesBefore(item, items[parent]!)) break
      items[at] = items[parent]!
      at = parent
    }
    items[at] = item
  }

  pop(): A | undefined {
    const { items } = this
    const first = items[0]
    const last = items.pop()!
    if (items.length === 0) return first
    let at = 0
    while (2 * at + 1 < items.length) {
      const left = 2 * at + 1
      const right = left + 1
      const child = right < items.length && this.goesBefore(items[right]!, items[left]!) ? right : left
      if (!this.goesBefore(items[child]!, last)) break
      items[at] = items[child]!
      at = child
    }
    items[at] = last
    return first
  }
}
