import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { LIBRARIES, publicEntries } from '../../packaging/src/packages.ts'
import { pagesIn, ROOT } from '../src/page.ts'
import { API_FOLDER, referencePages } from '../src/reference/write-pages.ts'

const pages = await referencePages()

test('the reference is what the source gives', () => {
  const stored = (path: string) =>
    existsSync(join(ROOT, path)) && readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n')
  const paths = new Set([...pages.keys(), ...pagesIn(API_FOLDER)])
  const stale = [...paths].filter((path) => stored(path) !== pages.get(path))
  expect(stale, 'Run `pnpm reference`').toEqual([])
})

test.each(LIBRARIES.flatMap(publicEntries))('$specifier has a heading for each value', async (entry) => {
  const page = [...pages.values()].find((text) => text.startsWith(`# \`${entry.specifier}\``))!
  const values = Object.keys(await import(entry.declarations.replace(/\.d\.ts$/, '.js')))
  expect(values.length).toBeGreaterThan(0)
  expect(values.filter((name) => !new RegExp(`^### \`${name}[.\`]`, 'm').test(page))).toEqual([])
})
