/** Adjusts what TypeDoc has found, so that its default theme gives pages that a newcomer can read. */

import {
  type Application,
  type CommentDisplayPart,
  CommentTag,
  Converter,
  type DeclarationReflection,
  type DocumentReflection,
  ReflectionFlag,
  ReflectionKind
} from "typedoc"

/** The groups of the manual's pages, by the names of their files. The others are about the project. */
const groups = {
  Jobs: ["tables", "documents", "graphs", "editing", "recipes"],
  Guides: [
    "csv",
    "dialects",
    "rejects",
    "decoding",
    "unions",
    "effects",
    "trees",
    "sequencing",
    "lazy-lists",
    "collectors",
    "scale"
  ],
  Background: ["install", "effect4", "limits", "performance", "examples", "coming-from-java"]
}

/** A page is named by its heading. Front matter would do that too, but it would show wherever else the file is read. */
const nameByHeading = (page: DocumentReflection): void => {
  const file = page.name.split("/").at(-1)!
  const heading = /^# (.*)/.exec(page.content.map(({ text }) => text).join(""))![1]!
  page.name = file === "CHANGELOG" ? `Changes of ${heading.replace("@traversa/", "")}` : heading
  page.frontmatter["group"] = Object.entries(groups).find(([, files]) => files.includes(file))?.[0] ?? "Project"
}

/** A dual function is a constant whose type is a list of overloads. It should read as a function. */
const showAsFunction = (member: DeclarationReflection): void => {
  const overloads = member.type?.type === "reflection" ? member.type.declaration : undefined
  if (!member.kindOf(ReflectionKind.Variable) || overloads?.signatures === undefined) return
  member.kind = ReflectionKind.Function
  member.setFlag(ReflectionFlag.Const, false)
  member.signatures = overloads.signatures
  for (const signature of member.signatures) {
    signature.parent = member
    signature.name = member.name
  }
  delete overloads.signatures
  member.project.removeReflection(overloads)
  delete member.type
  delete member.defaultValue
}

/** The comment of a function comes before its signatures, and that of a signature after it. */
const leadWithComment = (member: DeclarationReflection): void => {
  const comment = member.comment ?? member.signatures?.[0]?.comment
  if (comment === undefined) return
  member.comment = comment
  const textOf = (parts: ReadonlyArray<CommentDisplayPart> = []): string => parts.map(({ text }) => text).join("")
  for (const signature of member.signatures ?? []) {
    if (textOf(signature.comment?.summary) === textOf(comment.summary)) delete signature.comment
  }
}

const firstSentence = (parts: ReadonlyArray<CommentDisplayPart>): Array<CommentDisplayPart> => {
  const end = /(?<=\.)(\s[^]*|$)/
  const last = parts.findIndex(({ kind, text }) => kind === "text" && end.test(text))
  if (last < 0) return [...parts]
  return [...parts.slice(0, last), { kind: "text", text: parts[last]!.text.replace(end, "") }]
}

/** The page of a module lists each export with this summary. */
const addSummary = ({ comment }: DeclarationReflection): void => {
  comment?.blockTags.push(new CommentTag("@summary", firstSentence(comment.summary)))
}

export const load = (app: Application): void => {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => nameByHeading(page))
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      addSummary(module)
      for (const member of module.children ?? []) {
        showAsFunction(member)
        leadWithComment(member)
        addSummary(member)
      }
    }
  })
}
