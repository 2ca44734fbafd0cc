import { buildSync } from "esbuild"
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "playwright-core"

const findChromium = (): string => {
  const candidates = (process.env["PATH"] ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  const path = process.env["CHROMIUM"] ?? candidates.find((candidate) => existsSync(candidate))
  if (path === undefined) throw new Error("Found no Chromium on the PATH; install it, or set CHROMIUM to its path")
  return path
}

/** Bundles a project's program with all of both libraries, and returns the first thing that it logs in a browser. */
export const runInBrowser = async (project: string, library: string): Promise<string> => {
  const contents = `import * as core from "@traversa/core"
    import * as effect from "@traversa/${library}"
    import "./main.js"
    globalThis.libraries = [core, effect]`
  const bundle = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false
  })
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] })
  try {
    const page = await browser.newPage()
    const crash = new Promise<never>((_, reject) => page.on("pageerror", reject))
    const script = page.addScriptTag({ type: "module", content: bundle.outputFiles[0]!.text })
    const [message] = await Promise.race([Promise.all([page.waitForEvent("console"), script]), crash])
    return message.text()
  } finally {
    await browser.close()
  }
}
