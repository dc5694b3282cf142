import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import type { Result } from '../src/corpus/result.ts'
import { runTasks } from '../src/corpus/run-tasks.ts'
import { inProject, mustRun } from '../src/project.ts'
import { shop } from './shop-description.ts'

const CORPUS = fileURLToPath(new URL('../src/corpus.ts', import.meta.url))

const WORKER = `process.on('message', ({ name }) => {
  process.send({ operations: 3 }, () => {
    if (name === 'crashes') process.exit(1)
    while (name === 'hangs');
    process.send({ result: { name, counts: { conforming: 3 }, others: [] } })
  })
})`

it('counts the operations of a description that hangs or crashes as silent, and goes on', () =>
  inProject(async (dir) => {
    writeFileSync(join(dir, 'worker.js'), WORKER)
    const settings = { file: '', seed: '1', most: undefined, only: undefined, compile: false }
    const results: Result[] = []
    await runTasks(
      ['crashes', 'hangs', 'works'].map((name) => ({ name, ...settings })),
      {
        jobs: 1,
        timeout: 4000,
        worker: pathToFileURL(join(dir, 'worker.js')),
        onResult: (own) => results.push(own),
      },
    )
    expect(results.map(({ counts, failure }) => [counts, failure])).toEqual([
      [{ silent: 3 }, 'the check crashes with 1'],
      [{ silent: 3 }, 'the check hangs'],
      [{ conforming: 3 }, undefined],
    ])
  }))

it('resumes a run of a folder from its results', () =>
  inProject((dir) => {
    const [folder, results] = [join(dir, 'apis'), join(dir, 'results.jsonl')]
    mkdirSync(folder)
    for (const name of ['a.json', 'b.json']) writeFileSync(join(folder, name), JSON.stringify(shop))
    writeFileSync(results, '{"name":"a.json","counts":{"conforming":40},"others":[]}\n{"name":"b.js')
    const { output } = mustRun(dir, CORPUS, folder, '--results', results)
    expect(output).toContain('Operations: 43\nConforming: 43 (100.00%)')
    expect(readFileSync(results, 'utf8').match(/"a\.json"/g)).toHaveLength(1)
  }))
