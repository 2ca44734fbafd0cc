import * as TypeclassOption from "@effect/typeclass/data/Option"
import { Option, Tree } from "@traversa/core"
import { Applicatives, Traverse } from "@traversa/effect"
import { List } from "effect"
import { expectTypeOf, it } from "vitest"

it("infers a List, and the instances of @effect/typeclass", () => {
  expectTypeOf(Traverse.traverse(Applicatives.option)(List.fromIterable(["1"]), Option.parseInteger)).toEqualTypeOf<
    Option.Option<List.List<number>>
  >()
  expectTypeOf(Traverse.traverse(TypeclassOption.Applicative)(Tree.of("1"), Option.parseInteger)).toEqualTypeOf<
    Option.Option<Tree.Node<number>>
  >()
})
