import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { runTurn } from '../src/calls/run-turn.ts'
import { POSTS } from '../src/calls/posts.ts'
import { workloads } from '../src/calls/workloads.ts'
import { compareGrowth } from '../src/growth/compare-growth.ts'
import { compareHeaps } from '../src/heap/compare-heaps.ts'
import { compareInvalidations } from '../src/invalidation/compare-invalidations.ts'
import { emitDeclarations } from '../src/large/compare-definitions.ts'
import { formatTarget, median } from '../src/report.ts'
import { compareTypeChecks } from '../src/types/compare-type-checks.ts'

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' })

it.each([
  ['entity', ['restwright', 'undici', 'fetch', 'ky', 'got', 'axios', 'ofetch', 'openapi-fetch']],
  ['list', ['restwright', 'undici', 'fetch']],
  ['hit', ['restwright-cached', 'axios-cache-interceptor']],
])('gets right answers from every client in the %s case', (name, clients) => {
  const { stdout, stderr, status } = bench(name, '--rounds', '1', '--duration', '1')
  expect(status, stderr).toBe(0)
  for (const client of clients) expect(stdout).toMatch(new RegExp(`\\| ${client} +\\| +\\d`))
  expect(stdout).toMatch(/^- × .*: \d+\.\d\d; target at most [\d.]+: (met|NOT MET)$/m)
})

it.each([
  ['invalidation', () => compareInvalidations([2, 150], 1)],
  ['growth', () => compareGrowth([2, 20], 1)],
  ['heap', () => compareHeaps([50, 100])],
  ['types', () => compareTypeChecks([2, 3])],
])('passes its own checks in a small %s case', async (_, run) => {
  const { targets } = await run()
  expect(targets).not.toEqual([])
  for (const { value } of targets) expect(value).toBeGreaterThan(0)
})

it('says whether a target is met', () => {
  expect([1.2, 1.21].map((value) => formatTarget({ name: '× undici', value, atMost: 1.2 }))).toEqual([
    '- × undici: 1.20; target at most 1.2: met',
    '- × undici: 1.21; target at most 1.2: NOT MET',
  ])
})

it('runs the bundle case alone', () => {
  const { stdout, stderr, status } = bench('bundle')
  expect(status, stderr).toBe(0)
  expect(stdout).toMatch(/Full gateway client +\| +createClient \|\n.*\n\| In all +\| +[\d.]+ \| +\d/)
  expect(stdout).not.toContain('Requests/s')
})

it.each([[['lists']], [['--rounds', '0']], [['--fast']]])('refuses %j and lists the cases', (args) => {
  expect(bench(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('entity | list | hit | invalidation'),
  })
})

it('gives no figure for a client whose results are wrong', async () => {
  const client = { get: async (id) => ({ ...POSTS[id - 1], title: 'Another' }), list: async () => [] }
  await expect(runTurn(client, workloads.entity, 1)).rejects.toThrow('Another')
})

it('takes the median of an odd and of an even number of turns', () => {
  expect([median([100, 9, 20]), median([100, 9, 20, 30])]).toEqual([20, 25])
})

it('emits the declarations of a definition of 1,000 operations', async () => {
  expect(await emitDeclarations()).toBeGreaterThan(100_000)
}, 120_000)
