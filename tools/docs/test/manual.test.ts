import { expect, test } from 'vitest'
import { checkExamples } from '../src/check-examples.ts'
import { checkLinks } from '../src/check-links.ts'
import { readManual, readPage } from '../src/page.ts'

const pages = readManual()

test('every TypeScript example type-checks against the built packages', () => {
  expect(pages.flatMap((page) => page.examples).length).toBeGreaterThan(80)
  expect(checkExamples(pages).join('\n')).toBe('')
})

test('every relative link leads to a file and a heading', () => {
  expect(checkLinks(pages)).toEqual([])
})

test('the README links to every page of docs/', () => {
  const linked = readPage('README.md').links.map(({ url }) => url)
  expect(
    pages.map(({ path }) => path).filter((path) => path.startsWith('docs/') && !linked.includes(path)),
  ).toEqual([])
})
