import { parseArgs } from 'node:util'
import { check } from './check.ts'
import { soak } from './soak.ts'

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    calls: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '6' },
    'no-invalidation': { type: 'boolean', default: false },
  },
})

function whole(name: 'seed' | 'calls' | 'rounds'): number {
  if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number`)
  return Number(values[name])
}

const invalidates = !values['no-invalidation']
const history = await soak({
  seed: whole('seed'),
  calls: whole('calls'),
  rounds: whole('rounds'),
  invalidates,
})
const { reads, writes, limited, spent, faults, outages, dropped } = history
const failures: Record<string, number> = {}
for (const name of history.failures) failures[name] = (failures[name] ?? 0) + 1
console.log({
  seconds: Math.round(performance.now() / 1000),
  reads: reads.length,
  hits: reads.filter(({ cached }) => cached).length,
  readsOutsideFaults: reads.filter((read) => faults.every(({ from, to }) => read.to < from || to < read.from))
    .length,
  writes: writes.length,
  throttled: limited.length,
  renewals: spent.length,
  faults: faults.length,
  outages: outages.length,
  dropped,
  failures,
})
for (const [name, { violations, excused }] of Object.entries(check(history))) {
  console.log(`${name}: ${violations.length}, and ${excused} inside a stated window`)
  for (const violation of violations.slice(0, 5)) console.log(JSON.stringify(violation))
  if (violations.length > 0) process.exitCode = 1
}
if (process.exitCode) console.log(JSON.stringify({ faults, outages }))
