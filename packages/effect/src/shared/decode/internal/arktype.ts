import { isValue, type StandardIssue, type Vendor } from "./standard.js"

interface ArkError extends StandardIssue {
  readonly code: string
  readonly data?: unknown
  readonly unit?: unknown
  readonly meta?: object
  readonly errors?: ReadonlyArray<ArkError>
}

const isWorded = ({ meta = {} }: ArkError): boolean =>
  ["message", "problem", "expected", "description"].some((name) => name in meta)

/** ArkType checks a member only as far as its first fault, so a union has one error for each. */
export const arktype: Vendor<ArkError> = {
  members: (error) => (error.code === "union" && !isWorded(error) ? error.errors?.map((own) => [own]) : undefined),
  hasFullPaths: true,
  details: (error) => ({ isWorded: isWorded(error), literals: error.code === "unit" ? [error.unit] : undefined }),
  sawValue: (error) => error.code !== "required" && isValue(error.data)
}
