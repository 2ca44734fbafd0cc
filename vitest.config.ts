import { availableParallelism } from "node:os"
import { defineConfig } from "vitest/config"
import { projects } from "./vitest.workspace.js"

export default defineConfig(({ mode }) => ({
  test: {
    projects: projects(mode),
    // Loading Effect takes longer than most files do, so files share a process, unless they need it for their memory.
    isolate: mode === "scale",
    // Tests run the built files, whose maps lead back to the source.
    coverage: {
      include: ["packages/{core,effect,effect4}/dist/**/*.js"],
      exclude: [],
      reporter: ["text-summary", "html"]
    },
    // At scale some files need a gigabyte or two, so more workers would trade time for memory.
    maxWorkers: Math.min(availableParallelism(), 4)
  }
}))
