import { Tree } from "@traversa/core"
import { Decode, Schemas, Validation } from "@traversa/effect"
import { Effect, Schema, Stream } from "effect"
import { z } from "zod"
import { arrayDecoder, checkEffect, effectDecoder, Result, resultDecoder, toResult } from "../version.js"
import { contender, upTo, type Workload } from "../workload.js"

const Row = Schema.Struct({ id: Schema.String, parent: Schema.NullOr(Schema.String), size: Schema.Number })

const rowsOf = (size: number, isBad: (index: number) => boolean): Array<unknown> =>
  upTo(size).map((i) => ({ id: `n${i}`, parent: i === 0 ? null : `n${(i - 1) >> 2}`, size: isBad(i) ? "bad" : i }))

const paths = (issues: ReadonlyArray<{ readonly path: unknown }>): Array<unknown> => issues.map(({ path }) => path)

export const each: Workload = {
  title: "`Decode.each`, 1% bad rows",
  prepare: (size) => {
    const input = rowsOf(size, (i) => i % 100 === 0)
    const [decode, array] = [Decode.each(Row), arrayDecoder(Row)]
    return {
      traversa: contender(() => Validation.errors(decode(input)), paths),
      inEffect: {
        "`Schema.Array`": contender(
          () => array.decode(input),
          (result) => array.paths(Result.merge(result) as never)
        )
      }
    }
  }
}

export const withZod = (isSpoilt: boolean): Workload => ({
  title: `\`Decode.each\` with Zod, ${isSpoilt ? "1%" : "no"} bad rows`,
  prepare: (size) => {
    const input = rowsOf(size, (i) => isSpoilt && i % 100 === 0)
    const row = z.object({ id: z.string(), parent: z.string().nullable(), size: z.number() })
    const decode = Decode.each(row)
    const inLoop = (): { readonly values: Array<unknown>; readonly issues: Array<{ readonly path: unknown }> } => {
      const [values, issues] = [[] as Array<unknown>, [] as Array<{ readonly path: unknown }>]
      for (let index = 0; index < input.length; index++) {
        const result = row.safeParse(input[index])
        if (result.success) values.push(result.data)
        else for (const issue of result.error.issues) issues.push({ ...issue, path: [index, ...issue.path] })
      }
      return { values, issues }
    }
    return {
      traversa: contender(() => Validation.errors(decode(input)), paths),
      peers: { "a loop of `safeParse`": contender(inLoop, ({ issues }) => paths(issues)) }
    }
  }
})

export const forest: Workload = {
  title: "`Decode.forest`, one bad row",
  prepare: (size) => {
    const [bad, good] = [rowsOf(size, (i) => i === size >> 1), rowsOf(size, () => false)]
    const decode = Decode.forest(Row, { id: "id", parentId: "parent" })
    return {
      traversa: contender(
        () => decode(bad),
        (result) => Validation.errors(result).length === 1
      ),
      inEffect: {
        "itself with none": contender(
          () => decode(good),
          (result) => Validation.errors(result).length === 0
        )
      }
    }
  }
}

export const table = (isUnique: boolean): Workload => ({
  title: `\`Decode.tableStream\`${isUnique ? " with `unique`" : ""}, 1% bad rows`,
  prepare: (size) => {
    const input = Stream.fromIterable(rowsOf(size, (i) => i % 100 === 0))
    const check = Decode.tableStream(Row, { unique: isUnique ? ["id"] : [] })
    const decode = resultDecoder(Row)
    const byHand = Stream.suspend(() => {
      const ids = new Set<string>()
      return Stream.map(input, (row) => {
        const result = decode(row)
        if (!isUnique || !Result.isSuccess(result)) return result
        const { id } = Result.merge(result)
        if (ids.has(id)) return Result.fail(id)
        ids.add(id)
        return result
      })
    })
    const count = (rows: Stream.Stream<unknown>): Promise<number> => Effect.runPromise(Stream.runCount(rows))
    return {
      traversa: contender(() => count(check(input))),
      inEffect: {
        [`\`Stream.map\` over the schema's decoder${isUnique ? ", and a `Set`" : ""}`]: contender(() => count(byHand))
      }
    }
  }
})

/** An async iterable of single rows, beside the same rows in pages, as a cursor may give either. */
export const singleRows: Workload = {
  title: "`Decode.tableStream` of an async iterable, 20,000 single rows",
  prepare: (size) => {
    const input = rowsOf(size / 5, () => false)
    const check = Decode.tableStream(Row)
    const decode = resultDecoder(Row)
    async function* later<A>(values: ReadonlyArray<A>): AsyncGenerator<A> {
      yield* await Promise.resolve(values)
    }
    const pages = upTo(Math.ceil(input.length / 1000)).map((i) => input.slice(1000 * i, 1000 * (i + 1)))
    const inPages = (): Stream.Stream<unknown, unknown> =>
      Stream.flatMap(Stream.fromAsyncIterable(later(pages), String), (page) => Stream.fromIterable(page))
    const count = (rows: Stream.Stream<unknown, unknown>): Promise<number> => Effect.runPromise(Stream.runCount(rows))
    return {
      traversa: contender(() => count(check(later(input)))),
      inEffect: {
        "`Stream.fromAsyncIterable` and the decoder": contender(() =>
          count(Stream.map(Stream.fromAsyncIterable(later(input), String), (row) => decode(row)))
        ),
        "itself with pages of 1,000 rows": contender(() => count(check(inPages())))
      }
    }
  }
}

/** Rows whose check has to wait, 16 at a time: for a promise with Zod, and for an effect with Effect's `Schema`. */
export const waitingRows = (form: "tableEffect" | "tableStream", library: "Zod" | "Schema"): Workload => ({
  title: `\`Decode.${form}\`, an async check of ${library === "Zod" ? "Zod" : "`Schema`"}, 20,000 rows, 16 at a time`,
  prepare: (size) => {
    const input = upTo(size / 5).map((id) => ({ id }))
    const options = { concurrency: 16 }
    const withZod = z.object({ id: z.number().refine(() => Promise.resolve(true)) })
    const withSchema = Schema.Struct({
      id: checkEffect(Schema.Number, () => Effect.promise(() => Promise.resolve(true)))
    })
    const decode = effectDecoder(withSchema)
    const parse = (row: unknown): Effect.Effect<unknown> =>
      library === "Zod" ? Effect.promise(() => withZod.safeParseAsync(row)) : toResult(decode(row))
    const row = library === "Zod" ? withZod : withSchema
    const count =
      form === "tableStream"
        ? Stream.runCount(Decode.tableStream(row, options)(input))
        : Effect.map(Decode.tableEffect(row, options)(input), ({ accepted }) => accepted.length)
    const inForEach = Effect.map(Effect.forEach(input, parse, options), ({ length }) => length)
    return {
      traversa: contender(() => Effect.runPromise(count)),
      inEffect: { "`Effect.forEach` over the same parse": contender(() => Effect.runPromise(inForEach)) }
    }
  }
})

export const tableWithZod: Workload = {
  title: "`Decode.tableStream` with Zod, no bad rows",
  prepare: (size) => {
    const input = rowsOf(size, () => false)
    const row = z.object({ id: z.string(), parent: z.string().nullable(), size: z.number() })
    const check = Decode.tableStream(row)
    const inLoop = (): Promise<number> => {
      const results = []
      for (const cells of input) results.push(row.safeParse(cells))
      return Promise.resolve(results.length)
    }
    return {
      traversa: contender(() => Effect.runPromise(Stream.runCount(check(input)))),
      inEffect: { "a loop of `safeParse`": contender(inLoop) }
    }
  }
}

interface Category {
  readonly id: number
  readonly name: string
  readonly children: ReadonlyArray<Category>
}

export const nested: Workload = {
  title: "`Schemas.Nested`",
  prepare: (size) => {
    const grow = (id: number): Category => ({
      id,
      name: `n${id}`,
      children: [1, 2, 3, 4].flatMap((i) => (4 * id + i < size ? grow(4 * id + i) : []))
    })
    const input = grow(0)
    const fields = { id: Schema.Number, name: Schema.String }
    const Recursive: Schema.Schema<Category> = Schema.Struct({
      ...fields,
      children: Schema.Array(Schema.suspend(() => Recursive))
    })
    const ours = Schema.decodeUnknownSync(Schemas.Nested(Schema.Struct(fields), { children: "children" }))
    const theirs = Schema.decodeUnknownSync(Recursive)
    const ids = (tree: Iterable<{ readonly id: number }>): Array<number> => Array.from(tree, ({ id }) => id)
    return {
      traversa: contender(() => ours(input), ids),
      inEffect: {
        "`Schema.suspend`": contender(
          () => theirs(input),
          (root) => ids(Tree.fromNested(root, (node) => node.children))
        )
      }
    }
  }
}
