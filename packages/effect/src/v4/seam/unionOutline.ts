/** What a union takes, worked out once for each schema, since a union may have thousands of members. */

import * as AST from "effect/SchemaAST"

type Tags = Map<PropertyKey, Set<unknown>>

export interface Outline {
  /** All that it takes, if that is only literals. */
  readonly literals: ReadonlyArray<unknown> | undefined
  /** The one member beside `null` and `undefined`, as it reads the input, if it has a message. */
  readonly wrapped: AST.AST | undefined
  /** The keys at which every member of that kind wants a literal. */
  readonly tags: Readonly<Record<"Objects" | "Arrays", Tags>>
}

const resolve = (ast: AST.AST): AST.AST => {
  const encoded = AST.toEncoded(ast)
  return encoded._tag === "Suspend" ? resolve(encoded.thunk()) : encoded
}

const membersOf = (ast: AST.AST): ReadonlyArray<AST.AST> => {
  const resolved = resolve(ast)
  return resolved._tag === "Union" ? resolved.types.flatMap(membersOf) : [resolved]
}

const literalsOf = (members: ReadonlyArray<AST.AST>): Array<unknown> | undefined => {
  const literals = members.map((ast): ReadonlyArray<unknown> | undefined => {
    if (ast._tag === "Enum") return ast.enums.map(([, value]) => value)
    return ast._tag === "Literal" ? [ast.literal] : ast._tag === "Null" ? [null] : undefined
  })
  return literals.includes(undefined) ? undefined : literals.flat()
}

const wrappedBy = (ast: AST.AST): AST.AST | undefined => {
  const others = ast._tag === "Union" ? ast.types.filter(({ _tag }) => _tag !== "Null" && _tag !== "Undefined") : []
  if (others.length !== 1) return undefined
  const only = resolve(others[0]!)
  return only.annotations?.["message"] === undefined ? wrappedBy(only) : only
}

const tagsOf = (members: ReadonlyArray<AST.AST>): Tags => {
  const all = members.map((member) => {
    const elements = member._tag === "Arrays" ? member.elements.map((type, name) => ({ name, type })) : []
    const fields = (member._tag === "Objects" ? member.propertySignatures : elements).filter(
      ({ type }) => type._tag !== "Suspend" && !AST.isOptional(type)
    )
    return new Map(fields.map(({ name, type }) => [name, literalsOf(membersOf(type))]))
  })
  const shared = Array.from(all[0]?.keys() ?? []).filter((key) => all.every((fields) => fields.get(key) !== undefined))
  const tags = shared.map((key) => [key, new Set(all.flatMap((fields) => fields.get(key)!))] as const)
  // The same choice in every member is a cell like any other.
  return new Map(tags.filter(([key, { size }]) => size === 1 || all.some((fields) => fields.get(key)!.length < size)))
}

const outlines = /* @__PURE__ */ new WeakMap<AST.AST, Outline>()

export const outlineOf = (ast: AST.AST): Outline => {
  const known = outlines.get(ast)
  if (known !== undefined) return known
  const members = ast._tag === "Union" ? ast.types.flatMap(membersOf) : [ast]
  const tagsIn = (kind: AST.AST["_tag"]): Tags => tagsOf(members.filter((member) => member._tag === kind))
  const tags = { Objects: tagsIn("Objects"), Arrays: tagsIn("Arrays") }
  const outline = { literals: literalsOf(members), wrapped: wrappedBy(ast), tags }
  outlines.set(ast, outline)
  return outline
}
