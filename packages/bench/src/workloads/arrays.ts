import * as TypeclassArray from "@effect/typeclass/data/Array"
import * as TypeclassEither from "@effect/typeclass/data/Either"
import * as TypeclassOption from "@effect/typeclass/data/Option"
import { Applicatives, Decode, Traverse, Validation } from "@traversa/effect"
import { Effect, Either, Option, ParseResult, Schema } from "effect"
import * as FpEither from "fp-ts/lib/Either.js"
import * as FpOption from "fp-ts/lib/Option.js"
import { contender, upTo, type Workload } from "../workload.js"

export const option: Workload = {
  title: "array through Option",
  target: 4,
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
      peers: {
        "`@effect/typeclass`": contender(
          () => TypeclassArray.Traversable.traverse(TypeclassOption.Applicative)(input, f),
          Option.getOrThrow
        ),
        "fp-ts `traverseArray`": contender(() => fpTs(input), FpOption.toNullable),
        "`Option.all`": contender(() => Option.all(input.map(f)), Option.getOrThrow)
      },
      loop: contender(loop, Option.getOrThrow)
    }
  }
}

export const either: Workload = {
  title: "array through Either",
  target: 4,
  prepare: (size) => {
    const input = upTo(size)
    const f = (n: number): Either.Either<number, string> => (n >= 0 ? Either.right(n + 1) : Either.left("negative"))
    const fpTs = FpEither.traverseArray((n: number) => (n >= 0 ? FpEither.right(n + 1) : FpEither.left("negative")))
    const loop = (): Either.Either<Array<number>, string> => {
      const values = new Array<number>(size)
      for (let i = 0; i < size; i++) {
        const result = f(input[i]!)
        if (result._tag === "Left") return Either.left(result.left)
        values[i] = result.right
      }
      return Either.right(values)
    }
    return {
      traversa: contender(() => Traverse.traverse(Applicatives.either)(input, f), Either.merge),
      peers: {
        "`@effect/typeclass`": contender(
          () => TypeclassArray.Traversable.traverse(TypeclassEither.Applicative)(input, f),
          Either.merge
        ),
        "fp-ts `traverseArray`": contender(() => fpTs(input), FpEither.toUnion),
        "`Either.all`": contender(() => Either.all(input.map(f)), Either.merge)
      },
      loop: contender(loop, Either.merge)
    }
  }
}

export const validation: Workload = {
  title: "`Validation.traverse`, a tenth failing",
  target: 10,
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
      traversa: contender(() => Validation.traverse(input, check), Either.merge),
      peers: {
        "`Effect.validateAll`": contender(() => Effect.runSync(Effect.merge(Effect.validateAll(input, checkEffect))))
      },
      loop: contender(loop)
    }
  }
}

export const decode: Workload = {
  title: "`Decode.each`, 1% bad rows",
  target: 0.9,
  prepare: (size) => {
    const Row = Schema.Struct({ id: Schema.String, parent: Schema.NullOr(Schema.String), size: Schema.Number })
    const input = upTo(size).map((i) => ({ id: `n${i}`, parent: `n${i >> 2}`, size: i % 100 === 0 ? "bad" : i }))
    const each = Decode.each(Row)
    const array = Schema.decodeUnknownEither(Schema.Array(Row), { errors: "all" })
    const decodeRow = ParseResult.decodeUnknownEither(Row, { errors: "all" })
    const paths = (issues: ReadonlyArray<{ readonly path: unknown }>): Array<unknown> => issues.map(({ path }) => path)
    const loop = (): Array<unknown> => {
      const values: Array<unknown> = []
      const bad: Array<unknown> = []
      input.forEach((row, index) => {
        const result = decodeRow(row)
        if (result._tag === "Right") values.push(result.right)
        else bad.push([index, "size"])
      })
      return bad.length > 0 ? bad : values
    }
    return {
      traversa: contender(() => each(input), Either.match({ onLeft: paths, onRight: () => [] })),
      peers: {
        "`Schema.Array`": contender(
          () => array(input),
          Either.match({
            onLeft: (error) => paths(ParseResult.ArrayFormatter.formatErrorSync(error)),
            onRight: () => []
          })
        )
      },
      loop: contender(loop)
    }
  }
}
