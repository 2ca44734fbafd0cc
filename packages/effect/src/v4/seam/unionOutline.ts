/** What a union takes, worked out once for each schema, since a union may have thousands of members. */

import * as AST from "effect/SchemaAST"
import { type Declaration, makeFieldReader } from "../../shared/internal/declarations.js"

export interface Outline {
  /** All that it takes, if that is only literals. */
  readonly literals: ReadonlyArray<unknown> | undefined
  /** The one member beside `null` and `undefined`, as it reads the input, if it has a message. */
  readonly wrapped: AST.AST | undefined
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

const unlessOptional = (ast: AST.AST): AST.AST | undefined => (AST.isOptional(ast) ? undefined : ast)

const declarationOf = (member: AST.AST): Declaration<AST.AST> | undefined => {
  const ast = AST.toEncoded(member)
  switch (ast._tag) {
    case "Objects":
      // A record, and a struct with no fields, take keys that they do not name.
      if (ast.propertySignatures.length === 0) return undefined
      return { is: "struct", fields: ast.propertySignatures.map(({ name, type }) => [name, unlessOptional(type)]) }
    case "Arrays":
      return ast.elements.length === 0 ? undefined : { is: "tuple", fields: ast.elements.map(unlessOptional).entries() }
    case "Union":
      return { is: "union", members: ast.types }
    case "Suspend":
      return { is: "wrapper", inner: ast.thunk }
    default: {
      const values = literalsOf([ast])
      return values && { is: "literals", values }
    }
  }
}

export const fieldsOf = /* @__PURE__ */ makeFieldReader(declarationOf)

const outlines = /* @__PURE__ */ new WeakMap<AST.AST, Outline>()

export const outlineOf = (ast: AST.AST): Outline => {
  const known = outlines.get(ast)
  if (known !== undefined) return known
  const members = ast._tag === "Union" ? ast.types.flatMap(membersOf) : [ast]
  const outline = { literals: literalsOf(members), wrapped: wrappedBy(ast) }
  outlines.set(ast, outline)
  return outline
}
