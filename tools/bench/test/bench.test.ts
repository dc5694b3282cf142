import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { runTurn } from '../src/calls/run-turn.ts'
import { POSTS } from '../src/calls/posts.ts'
import { workloads } from '../src/calls/workloads.ts'
import { median } from '../src/report.ts'

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: 'utf8' })

it.each(['entity', 'list'])('gets right answers from every client in the %s case', (name) => {
  const { stdout, stderr, status } = bench(name, '--rounds', '1', '--duration', '10')
  expect(status, stderr).toBe(0)
  for (const client of ['restwright', 'undici', 'fetch'])
    expect(stdout).toMatch(new RegExp(`\\| ${client} +\\| +\\d`))
})

it('runs the bundle case alone', () => {
  const { stdout, stderr, status } = bench('bundle')
  expect(status, stderr).toBe(0)
  expect(stdout).toMatch(/useResource +\| +\d.*\n.*createClient +\| +\d/)
  expect(stdout).not.toContain('Requests/s')
})

it.each([[['lists']], [['--rounds', '0']], [['--fast']]])('refuses %j and lists the cases', (args) => {
  expect(bench(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('entity | list | walk | bundle'),
  })
})

it('gives no figure for a client whose results are wrong', async () => {
  const client = { get: async (id) => ({ ...POSTS[id - 1], title: 'Another' }), list: async () => [] }
  await expect(runTurn(client, workloads.entity, 1)).rejects.toThrow('Another')
})

it('takes the median of an odd and of an even number of turns', () => {
  expect([median([100, 9, 20]), median([100, 9, 20, 30])]).toEqual([20, 25])
})
