import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript"
import { importX } from "eslint-plugin-import-x"
import tseslint from "typescript-eslint"

const [core, effect] = ["packages/core/src", "packages/effect/src"]

/** Each layer may import those before it. Its paths are a folder, and perhaps the public module over that. */
const inLayers = (layers) =>
  layers
    .slice(0, -1)
    .map((target, i) => ({ target, from: layers.slice(i + 1).flat(), message: "Imports point one way." }))

const concept = (name) => [`${core}/${name[0].toLowerCase()}${name.slice(1)}`, `${core}/${name}.ts`]
const concepts = ["Lazy", "LazyList", "Enumerator", "Tree", "Collector", "Seq", "Option", "Forest", "Dag"].map(concept)
const shared = (...names) => names.map((name) => [`${effect}/shared/${name}`])
const [v3, v4] = [`${effect}/v3`, `${effect}/v4`]
const sharedConcepts = [
  ...shared("engine", "scheduler", "sources", "trampoline", "contexts", "validation", "traversal"),
  ...shared("io", "decode", "csv", "schemas")
]

/**
 * The private files that one other concept may import. A forest is drawn, flattened and unfolded as a tree is, and the
 * rows of a CSV file are checked as those of any table are.
 */
const friends = [
  { owner: `${core}/tree`, friend: `${core}/forest`, files: ["drawing.ts", "flat.ts", "unfolding.ts"] },
  {
    owner: `${effect}/shared/decode`,
    friend: `${effect}/shared/csv`,
    files: ["table/pipeline.ts"]
  }
]

const privateParts = (owners) =>
  owners.flatMap((own) => {
    const outsiders = owners
      .filter((other) => other !== own)
      .flat()
      .concat(v3, v4)
    return outsiders.map((target) => ({
      target,
      from: `${own[0]}/internal`,
      except: friends.find(({ friend, owner }) => owner === own[0] && friend === target)?.files ?? [],
      message: "These are the internals of another concept."
    }))
  })

/** The folders of the CSV reader, from the bytes of a file up to its rows. The files beside them drive the whole. */
const csvLayers = ["errors.ts", "text", "splitting", "cells", "options", "rejects", "top", "rows"]
  .concat("reader.ts", "lineIndex.ts", "inspector.ts", "feed.ts")
  .map((name) => [`${effect}/shared/csv/internal/${name}`])

const zones = [
  ...inLayers(csvLayers),
  ...inLayers([[`${core}/internal`], ...concepts]),
  ...inLayers([...shared("issue", "internal"), ...sharedConcepts]),
  { target: [`${v3}/seam`, `${v4}/seam`], from: `${effect}/shared`, except: ["./internal", "./issue"] },
  { target: `${effect}/shared`, from: [v3, v4], message: "Shared code reaches a version only through #seam." },
  { target: v3, from: v4 },
  { target: v4, from: v3 },
  ...privateParts(concepts),
  ...privateParts(sharedConcepts)
]

/** A statement should look like one. An assignment may stand alone, or start or advance a `for` loop. */
const hiddenStatements = [
  {
    selector:
      ":not(ExpressionStatement, ForStatement) > AssignmentExpression, ForStatement > AssignmentExpression.test",
    message: "Do not use an assignment as a value. Give it a statement of its own."
  },
  { selector: "SequenceExpression", message: "Do not use the comma operator. Write one statement for each step." },
  {
    selector: ":not(ExpressionStatement) > UnaryExpression[operator='void']",
    message: "Do not hide a statement behind void. Write the statement, and then return."
  }
]

export default defineConfig(
  { ignores: ["**/dist", "**/.generated", "docs/api", "coverage", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-restricted-syntax": ["error", ...hiddenStatements],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Effect's `pipeArguments` takes `arguments`.
      "prefer-rest-params": "off"
    }
  },
  {
    files: ["scripts/consumer/hosts/*"],
    languageOptions: { globals: { fetch: "readonly", module: "writable", require: "readonly" } },
    // One of the hosts is a program that uses `require`.
    rules: { "@typescript-eslint/no-require-imports": ["error", { allow: ["^(@traversa/|effect$|zod$)"] }] }
  },
  {
    files: ["packages/*/src/**/*.ts", "scripts/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "prefer-rest-params": "off",
      // Constraints on invariant types need `any`. The no-unsafe rules keep it out of values.
      "@typescript-eslint/no-explicit-any": "off"
    }
  },
  {
    files: [`${v4}/**/*.ts`],
    languageOptions: { parserOptions: { projectService: false, project: "packages/effect4/tsconfig.json" } }
  },
  {
    files: ["packages/{core,effect}/src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      "import-x/resolver-next": [createTypeScriptImportResolver()]
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones }],
      "no-restricted-imports": [
        "error",
        {
          paths: [{ name: "effect", message: "Import the module's subpath, so that bundles stay small." }],
          patterns: [{ group: ["node:*"], message: "The libraries run in browsers too." }]
        }
      ]
    }
  }
)
