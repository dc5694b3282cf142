import { type Redis, startRedis } from '@restwright/test-services/redis'
import { findService } from '@restwright/test-services/services'
import type { Report, Target } from '../benchmark.ts'
import { startChild } from '../child.ts'
import { median } from '../report.ts'
import type { Step } from './holder.ts'

type Sizes = readonly [few: number, many: number]

/** The median microseconds of an invalidation for each size, which has a process and a store of its own. */
async function measure(sizes: Sizes, rounds: number, urls: readonly string[]): Promise<number[]> {
  const holders = sizes.map((size, index) => ({
    times: [] as number[],
    child: startChild<Step, number[]>(new URL('holder.ts', import.meta.url), [
      String(size),
      urls[index] ?? '',
    ]),
  }))
  try {
    for (const { child } of holders) await child.ask('fill')
    for (let round = 0; round < rounds; round++) {
      for (const { child, times } of holders) times.push(...(await child.ask('turn')))
    }
    for (const { child } of holders) await child.ask('check')
    return holders.map(({ times }) => median(times))
  } finally {
    for (const { child } of holders) child.stop()
  }
}

async function measureOnRedis(sizes: Sizes, rounds: number): Promise<number[]> {
  const servers: Redis[] = []
  try {
    while (servers.length < sizes.length) servers.push(await startRedis())
    return await measure(
      sizes,
      rounds,
      servers.map(({ url }) => url),
    )
  } finally {
    await Promise.all(servers.map((server) => server.stop()))
  }
}

export async function compareInvalidations(sizes: Sizes, rounds: number): Promise<Report> {
  const results = new Map([['Memory', await measure(sizes, rounds, [])]])
  if (findService('redis')) results.set('Redis', await measureOnRedis(sizes, rounds))
  const table = [['Store', ...sizes.map((size) => `µs, ${size.toLocaleString('en')} entries`)]]
  const targets: Target[] = []
  for (const [name, times] of results) {
    table.push([name, ...times.map((time) => time.toFixed(1))])
    targets.push({ name: `${name}, × the time with ${sizes[0]}`, value: times[1]! / times[0]!, atMost: 1.5 })
  }
  if (!results.has('Redis')) table.push(['Redis', ...sizes.map(() => 'not on PATH')])
  return { table, targets }
}
