/** The dual of a function that takes any number of containers and then a function of their elements. */
export const variadic =
  <C, R>(body: (containers: ReadonlyArray<C>, f: (...values: Array<unknown>) => unknown) => R) =>
  (...args: Array<unknown>): unknown => {
    // Passed to `Array.prototype.map`, it gets an index and the array after the function.
    if (typeof args[0] === "function") args.length = 1
    // The public signatures put the function last and containers everywhere else.
    const f = args.pop() as (...values: Array<unknown>) => unknown
    return args.length > 0 ? body(args as Array<C>, f) : (...containers: Array<C>) => body(containers, f)
  }
