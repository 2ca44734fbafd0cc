/** Reads which fields the members of a union declare, in the same way for every schema library. */

/** The fields of a struct or tuple. For one that is required and takes only literals, it has those literals. */
export type Fields = ReadonlyMap<PropertyKey, ReadonlyArray<unknown> | undefined>

/** The outermost layer of a schema `S`, as far as unions care. Any other schema has no declaration. */
export type Declaration<S> =
  /** A field whose key may be left out has no schema here, since it cannot be a tag. */
  | { readonly is: "struct" | "tuple"; readonly fields: Iterable<readonly [PropertyKey, S | undefined]> }
  | { readonly is: "literals"; readonly values: ReadonlyArray<unknown> }
  | { readonly is: "union"; readonly members: ReadonlyArray<S> }
  /** It takes nothing that its inner schema does not take, as a check or a transformation does. */
  | { readonly is: "restriction"; readonly inner: S }
  /** It may take more than its inner schema, or is lazy. So it has the same fields, but is never a literal. */
  | { readonly is: "wrapper"; readonly inner: () => S }

const concatLiterals = (all: ReadonlyArray<ReadonlyArray<unknown> | undefined>): Array<unknown> | undefined =>
  all.includes(undefined) ? undefined : all.flat()

/** A union has every field of any member. It takes only literals at a key if all its members do. */
const mergeFields = (all: ReadonlyArray<Fields>): Fields | undefined => {
  if (all.length <= 1) return all[0]
  const keys = new Set(all.flatMap((fields) => [...fields.keys()]))
  return new Map(Array.from(keys, (key) => [key, concatLiterals(all.map((fields) => fields.get(key)))]))
}

/** Gives the fields that a schema has for an object, or for an array, unless it is no struct or tuple that can be read. */
export type FieldReader<S> = (schema: S, isArray: boolean) => Fields | undefined

/** The reader remembers its answers, since a union may have thousands of members and meet many bad rows. */
export const makeFieldReader = <S extends object>(
  declarationOf: (schema: S) => Declaration<S> | undefined
): FieldReader<S> => {
  const literalsOf = (schema: S | undefined): ReadonlyArray<unknown> | undefined => {
    const declaration = schema && declarationOf(schema)
    if (declaration?.is === "literals") return declaration.values
    if (declaration?.is === "restriction") return literalsOf(declaration.inner)
    return declaration?.is === "union" ? concatLiterals(declaration.members.map(literalsOf)) : undefined
  }
  const read: FieldReader<S> = (schema, isArray) => {
    const declaration = declarationOf(schema)
    switch (declaration?.is) {
      case "struct":
      case "tuple":
        if (isArray !== (declaration.is === "tuple")) return undefined
        return new Map(Array.from(declaration.fields, ([key, field]) => [key, literalsOf(field)]))
      case "union":
        return mergeFields(declaration.members.flatMap((member) => fieldsOf(member, isArray) ?? []))
      case "restriction":
        return fieldsOf(declaration.inner, isArray)
      case "wrapper":
        return fieldsOf(declaration.inner(), isArray)
      default:
        return undefined
    }
  }
  const forObjects = new WeakMap<S, Fields | undefined>()
  const forArrays = new WeakMap<S, Fields | undefined>()
  const fieldsOf: FieldReader<S> = (schema, isArray) => {
    const known = isArray ? forArrays : forObjects
    if (!known.has(schema)) known.set(schema, read(schema, isArray))
    return known.get(schema)
  }
  return fieldsOf
}

/** The own fields of an object of schemas, those under symbols too. */
export const entriesOf = <S>(shape: Readonly<Record<PropertyKey, S>>): Array<readonly [PropertyKey, S]> =>
  Reflect.ownKeys(shape).map((key) => [key, shape[key]!])
