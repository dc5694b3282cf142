import { existsSync, rmSync } from 'node:fs'
import { beforeEach, expect, it } from 'vitest'
import { objectOf, reads, ref, text } from '../generate/support.ts'
import { contents, read, write } from '../support/project.ts'
import { importAgain, importFirst, names, run } from './support.ts'

const get = (operationId: string, tag: string) => ({ get: reads(ref('Pet'), { operationId, tags: [tag] }) })
const components = { schemas: { Pet: objectOf({ name: text }) } }
const edit = (file: string, change: (text: string) => string) => write(file, change(read(file)))
const conflict = (own: string) => own.replace(/\n.*\n.*\n$/, '\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> main$&')

// Only the folder knows that `pets.after` is called `pets.before`.
beforeEach(async () => {
  await importFirst({ '/pets': get('before', 'pets'), '/toys': get('toy', 'toys') }, components)
  await importAgain({ '/pets': get('after', 'pets'), '/toys': get('toy', 'toys') }, components)
})

it.each<[string, () => void]>([
  ['a report with a merge conflict', () => edit('out/report.json', conflict)],
  ['a report that is cut short', () => edit('out/report.json', (own) => own.slice(0, 200))],
  ['a report on one line', () => edit('out/report.json', (own) => JSON.stringify(JSON.parse(own)))],
  ['a missing report', () => rmSync('out/report.json')],
  ['missing schemas', () => rmSync('out/schemas.ts')],
  ['a missing file whose names can be inferred', () => rmSync('out/toys.ts')],
  [
    'code that a formatter changed',
    () => edit('out/pets.ts', (own) => own.replaceAll("'", '"').replace(/\)\n$/, ');\n')),
  ],
])('recovers from %s', async (_, damage) => {
  const before = contents('out')
  damage()
  expect((await run()).code).toBe(0)
  expect(contents('out')).toEqual(before)
})

it.each<[string, () => void]>([
  ['pets.ts has a merge conflict', () => edit('out/pets.ts', conflict)],
  ['missing or damaged: pets.ts', () => edit('out/pets.ts', (own) => own.slice(0, -10))],
  ['missing or damaged: index.ts', () => rmSync('out/index.ts')],
  [
    'is from a newer Restwright',
    () => edit('out/report.json', (own) => own.replace(/("lock": \{\s+"version": )1/, '$12')),
  ],
])('stops with "%s", and --upgrade goes on', async (message, damage) => {
  damage()
  const before = contents('out')
  expect(await run()).toEqual({ code: 1, output: expect.stringContaining(message) })
  expect(contents('out')).toEqual(before)
  expect((await run('--upgrade')).code).toBe(0)
  expect(names()['GET /pets']).toBe('pets.after')
})

it('never runs the code in the folder', async () => {
  edit('out/pets.ts', (own) => `${own}\n;(await import('node:fs')).writeFileSync('ran', '')\n`)
  await run()
  expect([existsSync('ran'), names()['GET /pets']]).toEqual([false, 'pets.before'])
})

it('reads version 1 of the lock', async () => {
  write(
    'out/report.json',
    `{
  "version": 1,
  "generator": "restwright import",
  "files": ["index.ts", "pets.ts", "routes.ts", "schemas.ts", "toys.ts"],
  "operations": [{ "method": "GET", "path": "/pets", "name": "pets.before" }],
  "lock": { "version": 1, "operationIds": { "pets.before": "moved" }, "schemas": { "Pet": "animal" }, "credentials": {} }
}`,
  )
  const paths = { '/animals': { get: reads(ref('animal'), { operationId: 'moved' }) } }
  await importAgain(paths, { schemas: { animal: components.schemas.Pet } })
  expect(names()).toEqual({ 'GET /animals': 'pets.before' })
  expect(read('out/schemas.ts')).toContain('interface Pet ')
})
