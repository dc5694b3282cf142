import { deepEqual } from 'node:assert/strict'
import { appendFile, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Report, Settings } from '../benchmark.ts'
import { askOnce } from '../child.ts'
import type { StreamOrder, StreamResult } from './streamer.ts'

const MEGABYTES = 200
/** With three semi-spaces for the young generation, the whole heap is 99 MB. */
const HEAP_CAP = ['--max-old-space-size=51', '--max-semi-space-size=16']
const MOST_ROUNDS = 3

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

const measure = (order: StreamOrder): Promise<StreamResult> =>
  askOnce(new URL('streamer.ts', import.meta.url), order, HEAP_CAP)

/** Fails where the reader passes the heap cap or misreads a row. */
export async function compareStreams({ rounds }: Settings): Promise<Report> {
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
  const table = [
    ['Reader', 'CPU', 'MB a CPU second'],
    ...Object.entries(best).map(([name, seconds]) => [
      name,
      `${seconds.toFixed(2)} s`,
      (MEGABYTES / seconds).toFixed(1),
    ]),
  ]
  return {
    table,
    targets: [{ name: '× the bare parser', value: best.restwright / best.saxes, atMost: 1.66 }],
  }
}
