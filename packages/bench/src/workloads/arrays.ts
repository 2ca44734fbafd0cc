import { Applicatives, Decode, Traverse, Validation } from "@traversa/effect"
import { Effect, type Either, Option } from "effect"
import * as FpEither from "fp-ts/lib/Either.js"
import * as FpOption from "fp-ts/lib/Option.js"
import { Result, toResult, typeclass, validateAll } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

export const option: Workload = {
  title: "array through Option",
  prepare: (size) => {
    const input = upTo(size)
    const f = (n: number): Option.Option<number> => (n >= 0 ? Option.some(n + 1) : Option.none())
    const fpTs = FpOption.traverseArray((n: number) => (n >= 0 ? FpOption.some(n + 1) : FpOption.none))
    const loop = (): Option.Option<Array<number>> => {
      const values = new Array<number>(size)
      for (let i = 0; i < size; i++) {
        const result = f(input[i]!)
        if (result._tag === "None") return Option.none()
        values[i] = result.value
      }
      return Option.some(values)
    }
    return {
      traversa: contender(() => Traverse.traverse(Applicatives.option)(input, f), Option.getOrThrow),
      inEffect: { "`Option.all`": contender(() => Option.all(input.map(f)), Option.getOrThrow) },
      peers: {
        "`@effect/typeclass`": contender(() => typeclass!.traverse(typeclass!.option)(input, f), Option.getOrThrow),
        "fp-ts `traverseArray`": contender(() => fpTs(input), FpOption.toNullable)
      },
      loop: contender(loop, Option.getOrThrow)
    }
  }
}

export const either: Workload = {
  title: "array through Either or Result",
  prepare: (size) => {
    const input = upTo(size)
    const f = (n: number): Either.Either<number, string> => (n >= 0 ? Result.succeed(n + 1) : Result.fail("negative"))
    const fpTs = FpEither.traverseArray((n: number) => (n >= 0 ? FpEither.right(n + 1) : FpEither.left("negative")))
    const loop = (): Either.Either<Array<number>, string> => {
      const values = new Array<number>(size)
      for (let i = 0; i < size; i++) {
        const result = f(input[i]!)
        if (result._tag === "Left") return Result.fail(result.left)
        values[i] = result.right
      }
      return Result.succeed(values)
    }
    return {
      traversa: contender(() => Traverse.traverse(Result.applicative)(input, f), Result.merge),
      inEffect: { "`Either.all`, `Result.all`": contender(() => Result.all(input.map(f)), Result.merge) },
      peers: {
        "`@effect/typeclass`": contender(() => typeclass!.traverse(typeclass!.either)(input, f), Result.merge),
        "fp-ts `traverseArray`": contender(() => fpTs(input), FpEither.toUnion)
      },
      loop: contender(loop, Result.merge)
    }
  }
}

export const validation: Workload = {
  title: "`Validation.traverse`, a tenth failing",
  prepare: (size) => {
    const input = upTo(size)
    const check = (n: number): Validation.Validation<number, number> =>
      n % 10 === 0 ? Validation.fail(n) : Validation.succeed(n)
    const checkEffect = (n: number): Effect.Effect<number, number> =>
      n % 10 === 0 ? Effect.fail(n) : Effect.succeed(n)
    const loop = (): Array<number> => {
      const values = new Array<number>(size)
      const errors: Array<number> = []
      for (let i = 0; i < size; i++) {
        const result = check(input[i]!)
        if (result._tag === "Right") values[i] = result.right
        else for (const error of result.left) errors.push(error)
      }
      return errors.length > 0 ? errors : values
    }
    return {
      traversa: contender(() => Validation.traverse(input, check), Result.merge),
      inEffect: {
        "`Effect.validateAll`, `Effect.validate`": contender(
          () => Effect.runSync(toResult(validateAll(input, checkEffect))),
          Result.merge
        )
      },
      loop: contender(loop)
    }
  }
}

export const struct = (module: "Validation" | "Decode"): Workload => ({
  title: `\`${module}.all\` of three fields, many times`,
  prepare: (size) => {
    const forms = upTo(size).map((n) => ({
      id: Result.succeed(n),
      name: Result.succeed("a"),
      isOpen: Result.succeed(true)
    }))
    const { all } = { Validation, Decode }[module] as Pick<typeof Decode, "all">
    const values = (results: Array<Either.Either<unknown, unknown>>): unknown => results.map(Result.merge)
    return {
      traversa: contender(() => forms.map((form) => all(form)), values),
      inEffect: { "`Either.all`, `Result.all`": contender(() => forms.map((form) => Result.all(form)), values) }
    }
  }
})

export const record: Workload = {
  title: "record through Option",
  prepare: (size) => {
    const input = Object.fromEntries(upTo(size).map((n) => [`key${n}`, Option.some(n)]))
    return {
      traversa: contender(() => Traverse.sequence(Applicatives.option)(input), Option.getOrThrow),
      inEffect: { "`Option.all`": contender(() => Option.all(input), Option.getOrThrow) }
    }
  }
}
