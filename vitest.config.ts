import { availableParallelism } from "node:os"
import { defineConfig } from "vitest/config"
import { projects } from "./vitest.projects.js"

export default defineConfig(({ mode }) => ({
  // At scale some files need a gigabyte or two, so more workers would trade time for memory.
  test: { projects: projects(mode === "scale"), maxWorkers: Math.min(availableParallelism(), 4) }
}))
