/** Puts the key of an element in front of the paths of its issues, which is what lets checks nest. */

import * as Result from "#seam/result"
import type { Opened } from "../../engine/container.js"
import { traverse } from "../../engine/context.js"
import { toKey } from "../../internal/text.js"
import type { Issue } from "../../issue/model.js"
import { validation } from "../../validation/context.js"
import type { Validation } from "../../validation/model.js"

export type Checked = Validation<unknown, Issue>

export const under = (issues: ReadonlyArray<Issue>, key: unknown): Array<Issue> => {
  const start = [toKey(key)]
  return issues.map((issue) => ({ ...issue, path: start.concat(issue.path) }))
}

/** What is no failed validation is left for the context, which refuses it with its key. */
const placed = (self: Checked | undefined, key: unknown): unknown =>
  self?._tag === Result.failureTag && Array.isArray(Result.errorOf(self))
    ? Result.fail(under(Result.errorOf(self), key))
    : self

/** The refilled container, or one list of all the issues in element order. */
export const checkEach = (opened: Opened, check: (element: never, key: never) => Checked): Checked =>
  traverse(validation.run, opened, (element, key) => placed(check(element, key), key)) as Checked
