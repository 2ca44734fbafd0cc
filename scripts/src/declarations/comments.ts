import ts from "typescript"

/** Whole lines, to go in front of a line of a file. */
export interface Insertion {
  readonly line: number
  readonly lines: ReadonlyArray<string>
}

const indented = (comment: string): Array<string> => comment.split("\n").map((line) => `    ${line}`)

/** The file as `tsc` wrote it. */
export const withoutCopies = (text: string): string =>
  (text.match(/^\/\*\*[^]*?\*\/$/gm) ?? []).reduce(
    (rest, comment) => rest.replaceAll(`\n${indented(comment).join("\n")}\n`, "\n"),
    text
  )

/**
 * Hovering a call shows the comment of its overload, or else that of the first overload, and never that of the constant.
 * So the constant's comment goes on each overload that has none.
 */
export const missingComments = (text: string): Array<Insertion> => {
  const file = ts.createSourceFile("module.d.ts", text, ts.ScriptTarget.Latest, true)
  const commentOf = (node: ts.Node): string | undefined => {
    const range = ts.getLeadingCommentRanges(text, node.pos)?.at(-1)
    return range && text.slice(range.pos, range.end)
  }
  return file.statements.filter(ts.isVariableStatement).flatMap((statement) => {
    const { type } = statement.declarationList.declarations[0]!
    const comment = commentOf(statement)
    if (comment === undefined || type === undefined || !ts.isTypeLiteralNode(type)) return []
    return type.members
      .filter((member) => ts.isCallSignatureDeclaration(member) && commentOf(member) === undefined)
      .map((member) => ({
        line: file.getLineAndCharacterOfPosition(member.getStart()).line,
        lines: indented(comment)
      }))
  })
}

/** Works on the lines of a file, and on those of its source map, where an empty one maps to nothing. */
export const insert = (
  lines: ReadonlyArray<string>,
  insertions: ReadonlyArray<Insertion>,
  as: (line: string) => string
): Array<string> =>
  lines.flatMap((line, index) => [...(insertions.find((one) => one.line === index)?.lines.map(as) ?? []), line])
