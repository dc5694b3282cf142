// Runs every package's tests. It prints a line for each package, the whole log of one that fails, and what was skipped.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { stripVTControlCharacters } from 'node:util'

const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo')
const FLAGS = ['--concurrency=1', '--continue', '--ui=stream', '--log-prefix=task', '--log-order=stream']

const logs = new Map<string, string[]>()
const failed = new Set<string>()
const skipped = new Map<string, string[]>()

function read(raw: string): void {
  const line = stripVTControlCharacters(raw)
  const [, task = '', text = line] = /^(@[\w/-]+:\w+): ?(.*)$/.exec(line) ?? []
  if (!logs.has(task)) logs.set(task, [])
  logs.get(task)!.push(text)
  const count = /^\s+Tests\s+(\d.*)$/.exec(text)?.[1]
  if (count) console.log(`${task.replace(/:test$/, '').padEnd(30)} ${count}`)
  const [, suite, hint] = /Skipped "(.*)": (.*)$/.exec(text) ?? []
  if (suite && hint) skipped.set(hint, [...(skipped.get(hint) ?? []), suite])
  const failure = /(@[\w/-]+)#(\w+)\b.*\bexited/.exec(line)
  if (failure) failed.add(`${failure[1]}:${failure[2]}`)
}

console.log('Building, and running the tests. This takes some minutes.')
const turbo = spawn(process.execPath, [TURBO, 'run', 'test', ...FLAGS, ...process.argv.slice(2)])
for (const input of [turbo.stdout, turbo.stderr]) createInterface({ input }).on('line', read)
const [code] = (await once(turbo, 'close')) as [number | null]

if (code !== 0) {
  for (const task of failed.size > 0 ? failed : logs.keys())
    console.log(`\n== ${task}\n${logs.get(task)?.join('\n')}`)
  process.exitCode = 1
}
console.log(code === 0 ? '\nThe tests passed.' : `\nFailed: ${[...failed].join(', ')}`)
if (skipped.size === 0) console.log('No suite was skipped for want of a service.')
for (const [hint, suites] of skipped) console.log(`\nSkipped: ${[...new Set(suites)].join('; ')}\n  ${hint}`)
