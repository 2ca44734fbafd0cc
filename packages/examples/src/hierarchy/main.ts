/** Reads a hierarchy, checks it, and draws it with each subtree's total size. Usage: `pnpm start [file]`. */

import { Seq, Tree } from "@traversa/core"
import { Decode, IO } from "@traversa/effect"
import { Console, Effect } from "effect"
import { fileURLToPath } from "node:url"
import { fileArgument, InputError, runMain } from "../shared/cli.js"
import { Item } from "./item.js"
import { readTable } from "./table.js"

interface Sized {
  readonly name: string
  readonly size: number
}

/** The effect for each node. Here it yields and reads the row; a real program would ask a disk or a service. */
const measure = (item: Item): Effect.Effect<Sized> =>
  Effect.as(Effect.yieldNow(), { name: item.name, size: item.size ?? 0 })

const addUp = ({ name, size }: Sized, children: Array<Sized>): Sized => ({
  name,
  size: Seq.sum([size, ...children.map((child) => child.size)])
})

/** Fifteen digits are exact in a double, so 0.1 and 0.2 show as 0.3. */
const label = ({ name, size }: Sized): string =>
  `${name} (${Number.isInteger(size) ? size : Number(size.toPrecision(15))})`

const draw = (tree: Tree.Node<Sized>): Effect.Effect<string, InputError> =>
  Effect.try({
    try: () => Tree.draw(tree, { label, maxDepth: 100 }),
    catch: () => new InputError({ message: `the tree has ${tree.size} nodes, which is too large to draw` })
  })

const show = (path: string): Effect.Effect<boolean, InputError> =>
  Effect.gen(function* () {
    const { rowLabel, rows } = yield* readTable(path)
    const result = Decode.forest(Item, { id: "id", parentId: "parent", rowLabel })(rows)
    if (result._tag === "Left") {
      yield* Console.log(Decode.report(result.left, { rowLabel }))
      return false
    }
    for (const root of result.right) {
      const measured = yield* IO.traverse(root, measure, { concurrency: 8 })
      yield* Console.log(yield* draw(Tree.rollUp(measured, addUp)))
    }
    return true
  })

const showSample = (heading: string, name: string): Effect.Effect<boolean, InputError> =>
  Effect.zipRight(Console.log(heading), show(fileURLToPath(new URL(`../../data/${name}`, import.meta.url))))

const samples = Effect.all([showSample("A clean file:\n", "clean.csv"), showSample("\nA faulty file:\n", "faulty.csv")])

const file = fileArgument()
await (file === undefined ? runMain("samples", Effect.as(samples, true)) : runMain(file.name, show(file.path)))
