export const TypeId: unique symbol = Symbol.for("@traversa/core/Tree")

export const hasBrand = (u: unknown): boolean => typeof u === "object" && u !== null && TypeId in u
