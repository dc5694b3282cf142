import { deepEqual } from 'node:assert/strict'
import { Pool } from 'undici'
import type { Report, Settings } from '../benchmark.ts'
import { POSTS } from '../calls/posts.ts'
import type { ServerStatus } from '../calls/server.ts'
import { type Child, startChild } from '../child.ts'
import { median } from '../report.ts'
import type { ServerUsage } from './server-process.ts'
import { type ServerName, servers } from './servers.ts'

const IN_FLIGHT = 32
/** Requests for each millisecond of `duration`. A count, so that a busy machine warms a server no less. */
const REQUESTS = 6
const WARM_UP_TURNS = 4
const TURNS = 6

const TARGETS: readonly (readonly [ServerName, ServerName, number])[] = [
  ['Nest gateway', 'Nest controller, undici', 1.1],
  ['Nest gateway', 'Nest controller, axios', 0.6],
  ['Nest gateway, cache hit', 'Nest controller, constant', 1.1],
  ['Nest gateway, cache hit with reuse', 'Nest controller, constant', 1.1],
  ['Node handler', 'node:http, undici', 1.6],
  ['Node handler', 'tRPC, undici', 1],
]

/** Checks each answer, and gives the server's CPU time for one, in microseconds. */
async function takeTurn(
  name: ServerName,
  server: Child<'usage', ServerUsage>,
  pool: Pool,
  count: number,
): Promise<number> {
  const isTrpc = name === 'tRPC, undici'
  let sent = 0
  async function keepAsking(): Promise<void> {
    while (sent < count) {
      const post = POSTS[sent++ % POSTS.length]!
      const path = isTrpc ? `/post?input=${post.id}` : `/api/posts/${post.id}`
      const { body } = await pool.request({ method: 'GET', path, headers: { accept: 'application/json' } })
      deepEqual(await body.json(), isTrpc ? { result: { data: post } } : post)
    }
  }
  const before = await server.ask('usage')
  await Promise.all(Array.from({ length: IN_FLIGHT }, keepAsking))
  return ((await server.ask('usage')).cpu - before.cpu) / count
}

/** Each server's mean CPU time, in new processes: two of one program differ by a tenth, in how V8 collects. */
async function takeRound(duration: number): Promise<Map<ServerName, number>> {
  const api = startChild<'status', ServerStatus>(new URL('../calls/server.ts', import.meta.url))
  const stops: (() => unknown)[] = [() => api.stop()]
  const means = new Map<ServerName, number>()
  try {
    const { url } = await api.ask('status')
    const contenders = []
    for (const name of Object.keys(servers) as ServerName[]) {
      const server = startChild<'usage', ServerUsage>(new URL('server-process.ts', import.meta.url), [
        name,
        url,
      ])
      stops.push(() => server.stop())
      const pool = new Pool((await server.ask('usage')).url, { connections: IN_FLIGHT })
      stops.push(() => pool.destroy())
      contenders.push({ name, server, pool })
    }
    for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
      for (const { name, server, pool } of contenders) {
        const cpu = await takeTurn(name, server, pool, duration * REQUESTS)
        if (turn >= 0) means.set(name, (means.get(name) ?? 0) + cpu / TURNS)
      }
    }
  } finally {
    for (const stop of stops.toReversed()) await stop()
  }
  return means
}

export async function compareServers({ rounds, duration }: Settings): Promise<Report> {
  const results: Map<ServerName, number>[] = []
  while (results.length < rounds) results.push(await takeRound(duration))
  return {
    table: [
      ['Server', 'CPU µs a request'],
      ...[...results[0]!.keys()].map((name) => [
        name,
        median(results.map((cpu) => cpu.get(name)!)).toFixed(1),
      ]),
    ],
    targets: TARGETS.map(([ours, other, atMost]) => ({
      name: `${ours} × ${other}`,
      value: median(results.map((cpu) => cpu.get(ours)! / cpu.get(other)!)),
      atMost,
    })),
  }
}
