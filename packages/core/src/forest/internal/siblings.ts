const blockSize = 1024

/** The children of one node, in blocks, so that inserting or removing one of a million does not shift them all. */
export class Siblings {
  length: number
  private readonly blocks: Array<Array<number>> = []

  /** `homes` is shared by all lists, and has the block that each node is in. */
  constructor(
    nodes: ReadonlyArray<number>,
    private readonly homes: Array<Array<number> | undefined>
  ) {
    this.length = nodes.length
    for (let start = 0; start === 0 || start < nodes.length; start += blockSize) {
      this.blocks.push(this.house(nodes.slice(start, start + blockSize)))
    }
  }

  insert(node: number, position: number): void {
    let index = 0
    // Most nodes go last, and need not count their way past the other blocks.
    if (position === this.length) {
      index = this.blocks.length - 1
      position = this.blocks[index]!.length
    }
    while (position > this.blocks[index]!.length) position -= this.blocks[index++]!.length
    const block = this.blocks[index]!
    this.homes[node] = block
    block.splice(position, 0, node)
    if (block.length > 2 * blockSize) this.blocks.splice(index + 1, 0, this.house(block.splice(blockSize)))
    this.length++
  }

  indexOf(node: number): number {
    const home = this.homes[node]!
    let before = 0
    for (let index = 0; this.blocks[index] !== home; index++) before += this.blocks[index]!.length
    return before + home.indexOf(node)
  }

  remove(node: number): void {
    const block = this.homes[node]!
    block.splice(block.indexOf(node), 1)
    this.length--
  }

  toArray(): Array<number> {
    return this.blocks.flat()
  }

  private house(block: Array<number>): Array<number> {
    for (const node of block) this.homes[node] = block
    return block
  }
}
