import { availableParallelism, cpus, loadavg } from 'node:os'
import { parseArgs } from 'node:util'
import type { Benchmark, Settings } from './benchmark.ts'
import { benchmarks } from './benchmarks.ts'
import { formatTable, formatTarget } from './report.ts'

const USAGE = `Usage: pnpm bench [${Object.keys(benchmarks).join(' | ')}]... [--rounds 7] [--duration 500]`

function readArguments(): { chosen: Benchmark[]; settings: Settings } {
  try {
    const { positionals, values } = parseArgs({
      allowPositionals: true,
      options: { rounds: { type: 'string', default: '7' }, duration: { type: 'string', default: '500' } },
    })
    return {
      chosen: positionals.length > 0 ? positionals.map(findBenchmark) : Object.values(benchmarks),
      settings: {
        rounds: readCount('rounds', values.rounds),
        duration: readCount('duration', values.duration),
      },
    }
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`)
    process.exit(2)
  }
}

function findBenchmark(name: string): Benchmark {
  if (!Object.hasOwn(benchmarks, name)) throw new Error(`There is no case "${name}".`)
  return benchmarks[name]!
}

function readCount(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} must be a whole number above 0, not "${text}".`)
  return Number(text)
}

const { chosen, settings } = readArguments()
console.log(
  `Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`,
)
for (const benchmark of chosen) {
  console.log(`\n${benchmark.title}\n`)
  const { table, targets = [] } = await benchmark.run(settings)
  console.log(formatTable(table))
  if (targets.length > 0) console.log(`\n${targets.map(formatTarget).join('\n')}`)
}
