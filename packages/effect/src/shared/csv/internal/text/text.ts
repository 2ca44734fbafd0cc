/** The text of a file as far as it has come. It is a chain of pieces, so that what no splitter can return to is freed. */

export interface Piece {
  readonly text: string
  /** How many characters of the file come before it. */
  readonly offset: number
  /** The code of the last of those. */
  readonly codeBefore: number
  next: Piece | undefined
}

export class Text {
  last: Piece = { text: "", offset: 0, codeBefore: NaN, next: undefined }
  /** It is `cut off` when the source has failed. No more will come then, and the last line may not be whole. */
  state: "open" | "complete" | "cut off" = "open"
  /** Whether there has been a zero character. Until then, no record has to be searched for one. */
  hasZero = false

  append(text: string): void {
    if (text === "") return
    this.hasZero ||= text.includes("\0")
    const { last } = this
    const codeBefore = last.text.charCodeAt(last.text.length - 1)
    last.next = { text, offset: last.offset + last.text.length, codeBefore, next: undefined }
    this.last = last.next
  }
}
