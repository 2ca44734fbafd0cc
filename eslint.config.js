import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import tseslint from "typescript-eslint"

export default defineConfig(
  { ignores: ["**/dist", "**/.generated", "docs/api"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Effect's `pipeArguments` takes `arguments`.
      "prefer-rest-params": "off"
    }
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
    files: ["packages/{core,effect}/src/**/*.ts"],
    rules: {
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
