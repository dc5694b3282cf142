import { expect, test } from 'vitest'
import { checkExamples } from '../src/check-examples.ts'
import { checkLinks, unreachablePages } from '../src/check-links.ts'
import { readManual } from '../src/page.ts'

const pages = readManual()

test('every TypeScript example type-checks against the built packages', () => {
  expect(pages.flatMap((page) => page.examples).length).toBeGreaterThan(80)
  // The examples of JSDoc are fragments that name what no prelude has.
  const written = pages.filter(({ path }) => !path.startsWith('docs/reference/api/'))
  expect(checkExamples(written).join('\n')).toBe('')
})

test('every relative link leads to a file and a heading', () => {
  expect(checkLinks(pages)).toEqual([])
})

test('every page of docs/ can be reached from the README', () => {
  expect(unreachablePages(pages)).toEqual([])
})
