import * as LazyList from "../../LazyList.js"
import { Plain } from "./pipeline.js"

/** One lazy reading of a source, for results that share it. Such a result gives its own list back, so they can stack. */
export const memoise = <A>(self: Iterable<A>): LazyList.LazyList<A> =>
  LazyList.fromIterable(self instanceof Plain ? (self as Plain<A>).source : self)

/** A traversal must not take these for the lists that they are made of. */
export const disguise = <A>(lists: ReadonlyArray<LazyList.LazyList<A>>): Array<Iterable<A>> =>
  lists.map((list) => new Plain(list))
