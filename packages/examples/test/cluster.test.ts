/** Real runners in processes of their own, on loopback. Only `test:cluster` runs this. */

import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { connect, createServer } from "node:net"
import { join } from "node:path"
import { setTimeout as delay } from "node:timers/promises"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { hasPostgres, password, startPostgres } from "./postgres.js"
import { newFolder, start } from "./start.js"

const node = execFileSync("npx", ["--yes", "--loglevel=error", "node@24", "-p", "process.execPath"], {
  encoding: "utf8",
  timeout: 300_000
}).trim()
const until = (condition) => vi.waitUntil(condition, { timeout: 90_000, interval: 20 })

const freeAddress = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return `127.0.0.1:${port}`
}

const databases = {
  SQLite: async () => join(newFolder(), "cluster.db"),
  PostgreSQL: async () => startPostgres(await freeAddress())
}

const missing = "this machine has no initdb and postgres"

/** Where the checks must be whole, a machine without PostgreSQL fails them. */
const requirePostgres = (skip) => {
  if (!hasPostgres && process.env.REQUIRE_POSTGRES) throw new Error(missing)
  if (!hasPostgres) console.warn(`A case on PostgreSQL is skipped: ${missing}`)
  skip(!hasPostgres, missing)
}

const clusterOn = async (kind, skip) => {
  if (kind === "PostgreSQL") requirePostgres(skip)
  const database = await databases[kind]()
  const folder = newFolder()
  const launch = (...args) => start("cluster", ["--database", database, ...args], { node })
  const runners = []
  const kill = (runner) => {
    process.kill(runner.pid, "SIGKILL")
    return runner.ended
  }
  onTestFinished(() => runners.forEach((runner) => runner.kill("SIGKILL")))
  const add = async (given) => {
    const address = given ?? (await freeAddress())
    const runner = Object.assign(launch("--runner", address), { address })
    runners.push(runner)
    await until(() => runner.lines().includes(`listening at ${address}`))
  }
  await add()
  await add()
  await delay(3000)
  return {
    add,
    kill,
    runners,
    /** The runner of each start of a node or part. */
    starts: (name) =>
      runners.flatMap((runner) => runner.lines().flatMap((line) => (line === `started ${name}` ? runner : []))),
    submit: (tasks, parts = 1) => {
      writeFileSync(join(folder, "tasks.json"), JSON.stringify(tasks))
      return launch("--tasks", join(folder, "tasks.json"), "--parts", String(parts))
    }
  }
}

const results = ({ code, lines }) => [
  code,
  lines.filter((line) => /weighs|failed:|skipped|readings/.test(line)).map((line) => line.replace(/, by .*/, ""))
]
const mean = (parts) => `${parts * 2_000_000} readings from 0 to 999, with a mean of 499.5`

/** When `slow` starts, all the early nodes have finished. */
const early = [..."abcdefgh"]
const tasks = [
  ...early.map((name) => ({ name, needs: [] })),
  { name: "slow", needs: early, millis: 3000 },
  { name: "last", needs: ["slow", "a"] }
]
const expected = [0, [...early.map((name) => `${name} weighs 1`), "slow weighs 9", "last weighs 11", mean(1)]]

it("the example runs on two runners, and stops them", async () => {
  const { code, lines } = await start("cluster", [], { node }).ended
  const addresses = lines.slice(0, 2).map((line) => line.replace("runner at ", ""))
  expect([code, lines.at(-1), new Set(lines.flatMap((line) => /, by (.*)/.exec(line)?.[1] ?? []))]).toEqual([
    0,
    mean(10),
    new Set(addresses)
  ])
  for (const address of addresses)
    expect((await once(connect(Number(address.split(":")[1]), "127.0.0.1"), "error"))[0].code).toBe("ECONNREFUSED")
})

describe.each(Object.keys(databases))("on %s", (kind) => {
  it("when one runner is killed, the other finishes, and runs no finished node again", async ({ skip }) => {
    const { kill, starts, submit } = await clusterOn(kind, skip)
    const client = submit(tasks)
    await kill(await until(() => starts("slow")[0]))
    expect(results(await client.ended)).toEqual(expected)
    expect(tasks.map(({ name }) => starts(name).length)).toEqual([...early.map(() => 1), 2, 1])
  })

  it("when both are killed, a restart finishes, and runs no finished node again", async ({ skip }) => {
    const { add, kill, runners, starts, submit } = await clusterOn(kind, skip)
    const client = submit(tasks)
    await until(() => starts("slow")[0])
    await Promise.all([client, ...runners].map(kill))
    for (const { address } of runners.slice()) await add(address)
    expect(results(await submit(tasks).ended)).toEqual(expected)
    expect([...early, "last"].map((name) => starts(name).length)).toEqual([...early.map(() => 1), 1])
  })

  it("a reduction is right when a runner is killed in the middle of it", async ({ skip }) => {
    const { kill, starts, submit } = await clusterOn(kind, skip)
    const client = submit([], 16)
    await kill(await until(() => starts("part 9")[0]))
    expect(results(await client.ended)).toEqual([0, [mean(16)]])
  })

  it("a failed node skips only what depends on it, and a suspended one reruns no sibling", async ({ skip }) => {
    const { starts, submit } = await clusterOn(kind, skip)
    const mixed = [
      { name: "bad", needs: [], fails: true },
      { name: "below", needs: ["bad"] },
      { name: "waiting", needs: [], waits: 2000 },
      { name: "beside", needs: [], millis: 500 },
      { name: "after", needs: ["waiting", "beside"] }
    ]
    expect(results(await submit(mixed).ended)).toEqual([
      1,
      [
        "bad failed: it was told to",
        "below was skipped for bad",
        "waiting weighs 1",
        "beside weighs 1",
        "after weighs 3",
        mean(1)
      ]
    ])
    expect(mixed.map(({ name }) => starts(name).length)).toEqual([1, 0, 1, 1, 1])
  })
})

describe("a database that cannot be reached gives one line, without the password", () => {
  const refusal = async (url, ...args) => {
    const { code, lines } = await start("cluster", ["--database", url, ...args], { node }).ended
    expect(code).toBe(1)
    expect(lines).toHaveLength(1)
    expect(lines[0]).not.toContain("s3cret")
    return lines[0]
  }

  it("where no server listens", async () => {
    const address = await freeAddress()
    const expected = `cannot reach the database ${address}/shop: connect ECONNREFUSED ${address}`
    expect(await refusal(`postgres://test:${password}@${address}/shop`)).toBe(expected)
    expect(
      await refusal(`postgresql://test@${address}/shop?password=${password}`, "--runner", await freeAddress())
    ).toBe(expected)
  })

  it("where the password is wrong", async ({ skip }) => {
    requirePostgres(skip)
    const url = await databases.PostgreSQL()
    expect(await refusal(url.replace(password, `${password}2`))).toContain("password authentication failed")
  })

  it.each([
    "postgres://test:s3cret/x@127.0.0.1/shop",
    "postgres://127.0.0.1:1/s3cret@127.0.0.1/shop",
    "mysql://test:s3cret@127.0.0.1"
  ])("where the URL is %s", async (url) => expect(await refusal(url)).toContain("--database must be a file or a URL"))

  it("where the folder of the file is missing", async () =>
    expect(await refusal(join(newFolder(), "no/cluster.db"))).toContain("cannot reach the database"))
})
