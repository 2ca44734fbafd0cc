/** The floor for a pipeline over 1, 2, 3, …: one loop that calls the same callbacks. */
export const withCallbacks = <B, C>(
  count: number,
  f: (n: number) => B,
  predicate: (b: B) => boolean,
  result: C,
  combine: (result: C, b: B) => C
): C => {
  for (let n = 1, taken = 0; taken < count; n++) {
    const mapped = f(n)
    if (!predicate(mapped)) continue
    result = combine(result, mapped)
    taken++
  }
  return result
}
