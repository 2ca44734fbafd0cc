/** Functions before a collector's step or after its finish. They are linked and run in a loop, so any number stack. */

import { type Collector, make, type State } from "../model.js"

/** From a function before a step: pass this element over. */
export const skip: unique symbol = Symbol("skip")

/** The newest function, the older ones, and the collector's own step or finish beneath them all. */
interface Link<Base> {
  readonly f: (value: never) => unknown
  readonly older: Link<Base> | undefined
  readonly base: Base
}

const links = new WeakMap<object, Link<unknown>>()

const linkTo = <Base extends object>(f: Link<Base>["f"], adapted: Base): Link<Base> => {
  const older = links.get(adapted) as Link<Base> | undefined
  return { f, older, base: older?.base ?? adapted }
}

export const beforeStep = <A, B, R>(f: (a: A) => B | typeof skip, downstream: Collector<B, R>): Collector<A, R> => {
  const newest = linkTo(f, downstream.step)
  const step = (state: State, a: A): State => {
    let value: unknown = a
    for (let link: typeof newest | undefined = newest; link !== undefined; link = link.older) {
      value = link.f(value as never)
      if (value === skip) return state
    }
    return newest.base(state, value as B)
  }
  links.set(step, newest)
  return make({ ...downstream, step })
}

export const afterFinish = <A, R, S>(self: Collector<A, R>, f: (result: R) => S): Collector<A, S> => {
  const newest = linkTo(f, self.finish)
  const finish = (state: State): S => {
    const functions: Array<Link<unknown>["f"]> = []
    for (let link: typeof newest | undefined = newest; link !== undefined; link = link.older) functions.push(link.f)
    return functions.reduceRight((result: unknown, next) => next(result as never), newest.base(state)) as S
  }
  links.set(finish, newest)
  return make({ ...self, finish })
}
