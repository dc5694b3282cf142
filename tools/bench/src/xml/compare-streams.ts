import { deepEqual } from 'node:assert/strict'
import { appendFile, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Settings, Table } from '../benchmark.ts'
import { startChild } from '../child.ts'
import type { StreamOrder, StreamResult } from './streamer.ts'

const MEGABYTES = 200
/** With three semi-spaces for the young generation, the whole heap is 99 MB. */
const HEAP_CAP = ['--max-old-space-size=51', '--max-semi-space-size=16']
const MOST_ROUNDS = 3
const LEAST_SHARE = 0.6

async function writeDocument(file: string): Promise<{ rows: number; sum: number }> {
  let [rows, sum, size] = [0, 0, 0]
  await appendFile(file, '<?xml version="1.0" encoding="UTF-8"?>\n<rows>\n')
  while (size < MEGABYTES * 1e6) {
    let text = ''
    while (text.length < 1e6) {
      const title = `The café's report number ${++rows}`
      sum += rows + title.length
      text += `  <row id="${rows}" status="open"><title>${title}</title><price>${rows % 1000}.50</price>`
      text += '<note>Fish &amp; chips, sent from the north shop on the first working day.</note></row>\n'
    }
    size += Buffer.byteLength(text)
    await appendFile(file, text)
  }
  await appendFile(file, '</rows>\n')
  return { rows, sum }
}

async function measure(order: StreamOrder): Promise<StreamResult> {
  const streamer = startChild<StreamOrder, StreamResult>(
    new URL('streamer.ts', import.meta.url),
    [],
    HEAP_CAP,
  )
  try {
    return await streamer.ask(order)
  } finally {
    streamer.stop()
  }
}

/** Fails where the reader passes the heap cap, misreads a row, or falls too far behind its parser. */
export async function compareStreams({ rounds }: Settings): Promise<Table> {
  const dir = await mkdtemp(join(tmpdir(), 'restwright-bench-'))
  const best = { saxes: Infinity, restwright: Infinity }
  try {
    const file = join(dir, 'rows.xml')
    const expected = await writeDocument(file)
    for (let round = 0; round < Math.min(rounds, MOST_ROUNDS); round++) {
      for (const contender of ['saxes', 'restwright'] as const) {
        const { cpuSeconds, ...read } = await measure({ file, contender })
        deepEqual(read, expected)
        best[contender] = Math.min(best[contender], cpuSeconds)
      }
    }
  } finally {
    await rm(dir, { recursive: true })
  }
  const share = (seconds: number): string => `${((best.saxes / seconds) * 100).toFixed(0)}%`
  if (best.saxes / best.restwright < LEAST_SHARE)
    throw new Error(`the reader ran at ${share(best.restwright)} of the bare parser's speed`)
  return [
    ['Reader', 'CPU', 'MB a CPU second', 'Of the bare parser'],
    ...Object.entries(best).map(([name, seconds]) => [
      name,
      `${seconds.toFixed(2)} s`,
      (MEGABYTES / seconds).toFixed(1),
      share(seconds),
    ]),
  ]
}
