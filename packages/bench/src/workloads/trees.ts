import { Forest, Tree } from "@traversa/core"
import { Applicatives, Traverse } from "@traversa/effect"
import { stratify } from "d3-hierarchy"
import { Option } from "effect"
import * as FpOption from "fp-ts/lib/Option.js"
import * as FpTree from "fp-ts/lib/Tree.js"
import { arrayToTree } from "performant-array-to-tree"
import { contender, upTo, type Workload } from "../workload.js"

/** The values and child counts in pre-order, of a tree of any library. */
const outline = <N>(
  root: N,
  children: (node: N) => ReadonlyArray<N> | undefined,
  value: (node: N) => unknown
): unknown => Array.from(Tree.fromNested(root, children), (node) => [value(node), children(node)?.length ?? 0])

const outlineNested = (root: Tree.Nested<unknown>): unknown =>
  outline(
    root,
    (n) => n.children,
    (n) => n.value
  )

interface Row {
  readonly id: string
  readonly parentId: string | null
}

interface Linked {
  readonly data: Row
  readonly children?: Array<Linked> | undefined
}

const outlineLinked = (root: Linked): unknown =>
  outline(
    root,
    (n) => n.children,
    (n) => n.data
  )

export const build: Workload = {
  title: "`Tree.build`, string ids",
  prepare: (size) => {
    // Parsed, so that the strings are flat and unshared as those from a file are.
    const rows = JSON.parse(
      JSON.stringify(upTo(size).map((i) => ({ id: `node-${i}`, parentId: i === 0 ? null : `node-${(i - 1) >> 2}` })))
    ) as Array<Row>
    const loop = (): Linked => {
      const nodes = rows.map((data) => ({ data, children: [] as Array<Linked> }))
      const byId = new Map<string | null, (typeof nodes)[number]>()
      for (const node of nodes) byId.set(node.data.id, node)
      for (const node of nodes) byId.get(node.data.parentId)?.children.push(node)
      return nodes[0]!
    }
    return {
      traversa: contender(
        () => Tree.build(rows, { id: (r) => r.id, parentId: (r) => r.parentId }).roots[0]!,
        outlineNested
      ),
      peers: {
        "d3 `stratify`": contender((): Linked => stratify<Row>()(rows), outlineLinked),
        "`performant-array-to-tree`": contender(() => arrayToTree(rows)[0] as Linked, outlineLinked)
      },
      loop: contender(loop, outlineLinked)
    }
  }
}

export const traverse: Workload = {
  title: "4-ary `Tree` through Option",
  prepare: (size) => {
    const tree = Tree.unfold(0, (i) => [1, 2, 3, 4].map((k) => 4 * i + k).filter((child) => child < size))
    const fpTree = Tree.fold(tree, (value, forest: Array<FpTree.Tree<number>>) => FpTree.make(value, forest))
    const f = (n: number): Option.Option<number> => (n >= 0 ? Option.some(n + 1) : Option.none())
    const fpTs = FpTree.traverse(FpOption.Applicative)((n: number) => (n >= 0 ? FpOption.some(n + 1) : FpOption.none))
    const recurse = (node: Tree.Node<number>): Tree.Nested<number> | undefined => {
      const result = f(node.value)
      if (result._tag === "None") return undefined
      const children = new Array<Tree.Nested<number>>(node.children.length)
      for (let i = 0; i < children.length; i++) {
        const child = recurse(node.children[i]!)
        if (child === undefined) return undefined
        children[i] = child
      }
      return { value: result.value, children }
    }
    return {
      traversa: contender(() => Option.getOrThrow(Traverse.traverse(Applicatives.option)(tree, f)), outlineNested),
      peers: {
        "fp-ts `Tree`": contender(
          () => FpOption.toNullable(fpTs(fpTree))!,
          (root) =>
            outline(
              root,
              (n) => n.forest,
              (n) => n.value
            )
        )
      },
      loop: contender(() => recurse(tree)!, outlineNested)
    }
  }
}

/** Each library wants its own form of a path, so one of the two has to convert. */
export const paths = (form: "text" | "segments"): Workload => ({
  title: `\`Forest.fromPaths\`, a sorted listing given as ${form}`,
  prepare: (size) => {
    const rows = upTo(size).map((n) => {
      const text = ["root", `a${n >> 12}`, `b${n >> 8}`, `c${n >> 4}`, `file${n}`].join("/")
      return { text, segments: text.split("/") }
    })
    type File = (typeof rows)[number]
    const segments = form === "text" ? (row: File) => row.text.split("/") : (row: File) => row.segments
    const text = form === "text" ? (row: File) => row.text : (row: File) => row.segments.join("/")
    return {
      traversa: contender(
        () => Forest.fromPaths(rows, { path: segments }).roots[0]!,
        (root) => [root.size, Tree.leafCount(root)]
      ),
      peers: {
        "d3 `stratify().path`": contender(
          () => stratify<File>().path(text)(rows),
          (root) => [root.descendants().length, root.leaves().length]
        )
      }
    }
  }
})
