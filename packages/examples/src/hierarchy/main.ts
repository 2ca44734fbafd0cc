/** Reads a hierarchy, checks it, and draws it with each subtree's total size. */

import { Forest, Seq, Tree } from "@traversa/core"
import { IO } from "@traversa/effect4"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { fileCommand, type Input, InputError, type InputOptions, onFile, onSample } from "../reader/input.js"
import { parse, type Refusal, runMain } from "../shared/cli.js"
import { noteLookAlikes } from "../shared/doubts.js"
import type { Item } from "./item.js"
import { load, type Options } from "./load.js"

interface Sized {
  readonly name: string
  readonly size: number
}

/** The effect for each node. Here it yields and reads the row; a real program would ask a disk or a service. */
const measure = (item: Item): Effect.Effect<Sized> =>
  Effect.as(Effect.yieldNow, { name: item.name, size: item.size ?? 0 })

const addUp = ({ name, size }: Sized, children: Array<Sized>): Sized => ({
  name,
  size: Seq.sum([size, ...children.map((child) => child.size)])
})

/** Fifteen digits are exact in a double, so 0.1 and 0.2 show as 0.3. */
const label = ({ name, size }: Sized): string =>
  `${name} (${Number.isInteger(size) ? size : Number(size.toPrecision(15))})`

const draw = (forest: Forest.Forest<Sized>, hasSizes: boolean): Effect.Effect<string, InputError> =>
  Effect.try({
    try: () => Forest.draw(forest, { label: hasSizes ? label : ({ name }) => name, maxDepth: 100 }),
    catch: () => new InputError({ message: `its ${Forest.size(forest)} nodes are too many to draw` })
  })

const show = (input: Input, options: Options): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const loaded = yield* load(input, options)
    if (loaded._tag === "Failure") {
      yield* Console.log(loaded.failure)
      return false
    }
    const measured = yield* IO.traverseForest(loaded.success, measure, { concurrency: 8 })
    const totals = measured.map((root) => Tree.rollUp(root, addUp))
    const hasSizes = Seq.some(Forest.values(loaded.success), ({ size }) => size !== undefined)
    yield* Console.log(yield* draw(totals, hasSizes))
    noteLookAlikes(totals.map(({ value }) => value.name))
    return true
  })

const showSample = (heading: string, name: string): Effect.Effect<boolean, Refusal> =>
  Effect.andThen(
    Console.log(heading),
    onSample(name, (input) => show(input, {}))
  )

const samples = Effect.all([showSample("A clean file:\n", "clean.csv"), showSample("\nA faulty file:\n", "faulty.csv")])

const program = parse(
  fileCommand("pnpm start", "Checks a hierarchy, and draws it with the total size of each subtree.")
    .option("--id <column>", "the heading of the ids, if it is not id")
    .option("--parent <column>", "the heading of the parents' ids, if it is not parent or parent_id")
    .option("--name <column>", "the heading of the names, if it is not name")
    .option("--size <column>", "the heading of the sizes, if it is not size")
    .option("--root <mark>", "the parent that marks a root, such as 0, or self where a root is its own parent")
    .option("--separator <text>", "where to split a path column, if it is not at > or /")
)
const options = program.opts<Options & InputOptions>()
const [file] = program.args

runMain(file === undefined ? Effect.as(samples, true) : onFile(file, options, (input) => show(input, options)))
