import { availableParallelism } from "node:os"
import { defineConfig } from "vitest/config"
import projects from "./vitest.workspace.js"

// Some files need a gigabyte or two, so more workers would trade time for memory.
export default defineConfig({ test: { projects, maxWorkers: Math.min(availableParallelism(), 4) } })
