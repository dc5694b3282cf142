import { appendFileSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { Random } from './conformance/samples/random.ts'
import { fetchDirectory, readResults, resultsFile } from './corpus/cache.ts'
import { runTasks } from './corpus/run-tasks.ts'
import { summaryOf } from './corpus/summary.ts'

// docs/conformance.md describes the flags.
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    sample: { type: 'string' },
    operations: { type: 'string' },
    file: { type: 'string', default: '' },
    only: { type: 'string' },
    compile: { type: 'boolean', default: false },
    jobs: { type: 'string', default: '1' },
    results: { type: 'string' },
  },
})

function count(flag: 'sample' | 'operations' | 'jobs'): number | undefined {
  const text = values[flag]
  if (text === undefined || /^[1-9]\d*$/.test(text)) return text === undefined ? undefined : Number(text)
  console.error(`--${flag} must be a whole number from 1`)
  process.exit(2)
}

const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '', path)
const root = positionals[0] === undefined ? fetchDirectory() : fromCaller(positionals[0])
const settings = { seed: values.seed, most: count('operations'), only: values.only, compile: values.compile }
const all = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(json|ya?ml)(\.gz)?$/.test(name) && name.includes(values.file))
  .toSorted()
const names = new Set(new Random(values.seed).some(all, count('sample') ?? Infinity))

// A description that was edited must be checked again too.
const stamps = all.map((name) => statSync(join(root, name)).mtimeMs)
const file = values.results ? fromCaller(values.results) : resultsFile({ root, stamps, ...settings })
const results = readResults(file).filter(({ name }) => names.has(name))
const done = new Set(results.map(({ name }) => name))
console.error(`${names.size} descriptions, ${done.size} of them checked already. Results: ${file}`)

await runTasks(
  // The largest go first, so that no job is left with one at the end.
  [...names]
    .filter((name) => !done.has(name))
    .map((name) => ({ name, file: join(root, name), ...settings }))
    .toSorted((a, b) => statSync(b.file).size - statSync(a.file).size),
  {
    jobs: count('jobs')!,
    timeout: 300_000,
    onResult(result) {
      appendFileSync(file, `\n${JSON.stringify(result)}`)
      results.push(result)
      const counts = Object.entries(result.counts).map(([outcome, number]) => `${number} ${outcome}`)
      console.error(
        `[${results.length}/${names.size}] ${result.name}: ${result.failure ?? counts.join(', ')}`,
      )
    },
  },
)

console.log(summaryOf(results))
if (results.some(({ counts, failure, compileFaults }) => counts.silent || failure || compileFaults?.length))
  process.exitCode = 1
