/** Gives back first what no other goes before, in logarithmic time. */
export class Heap<A> {
  private readonly items: Array<A> = []

  constructor(private readonly goesBefore: (self: A, that: A) => boolean) {}

  push(item: A): void {
    const { items } = this
    let at = items.length
    for (; at > 0 && this.goesBefore(item, items[(at - 1) >> 1] as A); at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1] as A
    items[at] = item
  }

  pop(): A | undefined {
    const { items } = this
    const [first, last] = [items[0], items.pop() as A]
    if (items.length === 0) return first
    let at = 0
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.goesBefore(items[child + 1] as A, items[child] as A)) child++
      if (!this.goesBefore(items[child] as A, last)) break
      items[at] = items[child] as A
    }
    items[at] = last
    return first
  }
}
