/** A pipeline as one writes it with native generators. */

export function* range(start: number): Generator<number> {
  for (let n = start; ; n++) yield n
}

export function* map<A, B>(self: Iterable<A>, f: (a: A) => B): Generator<B> {
  for (const a of self) yield f(a)
}

export function* filter<A>(self: Iterable<A>, predicate: (a: A) => boolean): Generator<A> {
  for (const a of self) if (predicate(a)) yield a
}

export function* take<A>(self: Iterable<A>, n: number): Generator<A> {
  for (const a of self) {
    yield a
    if (--n === 0) return
  }
}

export const reduce = <A, B>(self: Iterable<A>, initial: B, f: (b: B, a: A) => B): B => {
  for (const a of self) initial = f(initial, a)
  return initial
}
