import { type Redis, startRedis } from '@restwright/test-services/redis'
import { findService } from '@restwright/test-services/services'
import type { Report, Target } from '../benchmark.ts'
import { startChild } from '../child.ts'
import { median } from '../report.ts'
import type { Sample, Step } from './holder.ts'

type Sizes = readonly [few: number, many: number]

/** The samples of each size, which has a process and a store of its own. */
async function measure(sizes: Sizes, rounds: number, urls: readonly string[]): Promise<Sample[][]> {
  const holders = sizes.map((size, index) => ({
    samples: [] as Sample[],
    child: startChild<Step, Sample[]>(new URL('holder.ts', import.meta.url), [
      String(size),
      urls[index] ?? '',
    ]),
  }))
  try {
    for (const { child } of holders) await child.ask('fill')
    for (let round = 0; round < rounds; round++) {
      for (const { child, samples } of holders) samples.push(...(await child.ask('turn')))
    }
    for (const { child } of holders) await child.ask('check')
    return holders.map(({ samples }) => samples)
  } finally {
    for (const { child } of holders) child.stop()
  }
}

async function measureOnRedis(sizes: Sizes, rounds: number): Promise<Sample[][]> {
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
  for (const [store, bySize] of results) {
    for (const span of ['alone', 'withRead'] as const) {
      const name = span === 'alone' ? store : `${store}, with the next read`
      const times = bySize.map((samples) => median(samples.map((sample) => sample[span])))
      table.push([name, ...times.map((time) => time.toFixed(1))])
      targets.push({
        name: `${name}, × the time with ${sizes[0]}`,
        value: times[1]! / times[0]!,
        atMost: 1.5,
      })
    }
  }
  if (!results.has('Redis')) table.push(['Redis', ...sizes.map(() => 'not on PATH')])
  return { table, targets }
}
