import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { checkDescription } from '../check-description.ts'
import { checkConformance, type Outcome, readForOracle } from '../conformance/check-conformance.ts'
import { operationsOf } from '../conformance/description.ts'
import { pagingCoverage } from '../paging/paged-lists.ts'
import { inProject } from '../project.ts'
import type { Message, Result, Task } from './result.ts'

const MOST_MEMORY = 1.5 * 2 ** 30

function send(message: Message): void {
  process.send!(message)
}

async function check(task: Task, file: string): Promise<Omit<Result, 'name' | 'seconds'>> {
  // The parts of a description that is in many files have no version of their own.
  if (!/(^|")(openapi|swagger)"?\s*:\s*["']?[23]\./m.test(readFileSync(file, 'utf8')))
    return { counts: {}, others: [] }
  const document = await readForOracle(file)
  const { length } = operationsOf(document)
  if (length === 0) return { counts: {}, others: [] }
  send({ operations: Math.min(length, task.most ?? Infinity) })
  let done = 0
  const onProgress = (): void => {
    if (++done % 20 === 0) send({})
  }
  const { operations, report } = await checkConformance(file, { ...task, document, onProgress })
  const { lists, paged } = pagingCoverage(document, report)
  const counts: Partial<Record<Outcome, number>> = {}
  for (const { outcome } of operations) counts[outcome] = (counts[outcome] ?? 0) + 1
  return {
    counts,
    others: operations.filter(({ outcome }) => outcome !== 'conforming'),
    paging: { lists, paged },
    compileFaults: task.compile ? (await checkDescription(file)).faults : undefined,
  }
}

async function run(task: Task): Promise<void> {
  const start = performance.now()
  const found = await inProject((dir) => {
    if (!task.file.endsWith('.gz')) return check(task, task.file)
    const unpacked = join(dir, basename(task.file, '.gz'))
    writeFileSync(unpacked, gunzipSync(readFileSync(task.file)))
    return check(task, unpacked)
  }).catch((error: unknown) => ({ counts: {}, others: [], failure: String(error).slice(0, 300) }))
  const result = { name: task.name, ...found, seconds: Math.round(performance.now() - start) / 1000 }
  send({ result, isSpent: process.memoryUsage.rss() > MOST_MEMORY })
}

process.on('message', (task: Task) => void run(task))
process.on('disconnect', () => process.exit())
