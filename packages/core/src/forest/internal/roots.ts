import { isTree, type Node } from "../../Tree.js"

export const requireRoot = <A>(caller: string, root: Node<A>, index: number): Node<A> => {
  if ((root as Node<A> | undefined)?._tag === "Node") return root
  const [kind, advice] = isTree(root)
    ? ["the empty tree", "; leave those out with filter(Tree.isNode)"]
    : ["no tree", ""]
  throw new TypeError(`${caller}: root ${index} is ${kind}, and a forest holds only nodes${advice}`)
}

/** The same roots, if they are an array and none is empty. */
export const requireRoots = <A>(caller: string, roots: ReadonlyArray<Node<A>>): ReadonlyArray<Node<A>> => {
  const given: unknown = roots
  if (!Array.isArray(given)) {
    throw new TypeError(
      `${caller}: expected an array of roots, got ${isTree(roots) ? "a tree; put it in one" : typeof roots}`
    )
  }
  for (let index = 0; index < roots.length; index++) requireRoot(caller, roots[index]!, index)
  return roots
}
