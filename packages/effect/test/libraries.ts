/** One way to write a schema in each library. `waiting` makes one with an asynchronous check, where there are any. */

import { type } from "arktype"
import { Effect } from "effect"
import { readFileSync } from "node:fs"
import * as v from "valibot"
import { z } from "zod"
import { z as z3 } from "zod3"
import { legacy, S } from "#version"

const arkTypeManifest = readFileSync(new URL("../node_modules/arktype/package.json", import.meta.url), "utf8")
export const arkTypeVersion = parseInt(JSON.parse(arkTypeManifest).version)

const effect = (S, ready) => ({
  ready,
  number: S.Number,
  string: S.String,
  digits: S.FiniteFromString,
  numberWith: (message) => S.withMessage(S.Number, message),
  literal: S.Literal,
  literals: S.Literals,
  struct: S.Struct,
  array: S.Array,
  nullable: S.NullOr,
  union: S.Union,
  lazy: S.suspend,
  waiting: (check) => ready(S.checkEffect(S.Number, (n) => Effect.promise(() => check(n))))
})

const same = (schema) => schema

const zod = (z) => ({
  ready: same,
  number: z.number(),
  string: z.string(),
  digits: z.string().regex(/^\d+$/).transform(Number),
  numberWith: (message) => z.number({ message }),
  literal: z.literal,
  literals: z.enum,
  struct: z.object,
  array: z.array,
  nullable: z.nullable,
  union: z.union,
  lazy: z.lazy,
  waiting: (check) => z.number().refine(check)
})

export const libraries = {
  "effect/Schema": effect(S, same),
  "effect/Schema as a Standard Schema": effect(S, (schema) => S.toStandard(schema)),
  ...(legacy && { "@effect/schema": effect(legacy.S, legacy.toStandard) }),
  "Zod 4": zod(z),
  "Zod 3": zod(z3),
  Valibot: {
    ready: same,
    number: v.number(),
    string: v.string(),
    digits: v.pipe(v.string(), v.digits(), v.transform(Number)),
    numberWith: v.number,
    literal: v.literal,
    literals: v.picklist,
    struct: v.object,
    array: v.array,
    nullable: v.nullable,
    union: v.union,
    lazy: v.lazy,
    waiting: (check) => v.pipeAsync(v.number(), v.checkAsync(check))
  },
  ArkType: {
    ready: same,
    number: type("number"),
    string: type("string"),
    digits: type(/^\d+$/).pipe(Number),
    numberWith: (message) => type("number").configure({ message }),
    literal: type.unit,
    literals: (literals) => type.enumerated(...literals),
    struct: (fields) => type(fields),
    array: (item) => item.array(),
    nullable: (schema) => schema.or("null"),
    union: (members) => members.reduce((all, member) => all.or(member))
  }
}
