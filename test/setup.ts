import { setImmediate } from "node:timers/promises"
import { afterEach } from "vitest"

// A worker that runs synchronous tests for a minute without turning its event loop misses Vitest's replies, and fails.
afterEach(() => setImmediate())
