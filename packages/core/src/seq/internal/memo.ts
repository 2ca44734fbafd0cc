import * as LazyList from "../../LazyList.js"
import { Plain } from "./pipeline.js"

/** One lazy reading of a source, for results that share it. Such a result gives its own list back, so they can stack. */
export const memoise = <A>(self: Iterable<A>): LazyList.LazyList<A> =>
  LazyList.fromIterable(self instanceof Plain ? (self as Plain<A>).source : self)

/** A traversal must not take these for the lists that they are made of. */
export const disguise = <A>(lists: ReadonlyArray<LazyList.LazyList<A>>): Array<Iterable<A>> =>
  lists.map((list) => new Plain(list))

/** For walks that each start at the first element of one array: that array needs no list, and only `f` needs a memo. */
export const once = <A, B>(f: (a: A, index: number) => B): ((a: A, index: number) => B) => {
  const known: Array<B> = []
  return (a, index) => {
    if (index >= known.length) known[index] = f(a, index)
    return known[index] as B
  }
}
