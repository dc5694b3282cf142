import { expect, test } from 'vitest'
import { checkExamples } from '../src/check-examples.ts'
import { checkLinks, unreachablePages } from '../src/check-links.ts'
import { parsePage } from '../src/page.ts'

const page = (name: string, ...examples: string[]) =>
  parsePage(
    `docs/${name}.md`,
    `# Title\n\n${examples.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join('\n')}`,
  )

test('wrong examples are reported by page and line, and right ones are not', () => {
  const faults = checkExamples([
    page(
      'right',
      'await client.posts.get(7)',
      '// a.ts\nexport const a = 1',
      "import { a } from './a'\na.toFixed()",
    ),
    page('field', 'await client.stats()', 'const post = await client.posts.get(7)\npost.headline'),
    page('strict', 'const { items } = await client.posts.list()\nitems[0].title'),
    page('import', "import { missing } from '@restwright/core'"),
    page('whole-file', '// main.ts\nawait client.stats()'),
    page('opt-out', '// @ts-nocheck\nclient.nothing()'),
  ])
  expect(faults.toSorted()).toEqual([
    expect.stringMatching(/^docs\/field.md:9: .*'headline' does not exist/),
    expect.stringMatching(/^docs\/import.md:4: .*'missing'/),
    'docs/opt-out.md:4: opts out of checking',
    expect.stringMatching(/^docs\/strict.md:5: .*possibly 'undefined'/),
    expect.stringMatching(/^docs\/whole-file.md:5: .*Cannot find name 'client'/),
  ])
})

test('an example that does not parse is reported', () => {
  expect(checkExamples([page('syntax', 'const a = )')])).toContainEqual(
    expect.stringMatching(/^docs\/syntax.md:4: /),
  )
})

test('links to missing files and headings are reported', () => {
  const lines = [
    '# The `$raw` method',
    '[a](#the-raw-method) [b](../README.md#restwright) [c](https://example.com/x#y) `[d](code.md)`',
    '[e](#nowhere)',
    '[f](../README.md#nowhere)',
    '![g](missing.png)',
  ]
  expect(checkLinks([parsePage('docs/links.md', lines.join('\n'))])).toEqual([
    'docs/links.md:3: #nowhere: no such heading',
    'docs/links.md:4: ../README.md#nowhere: no such heading',
    'docs/links.md:5: missing.png: no such file',
  ])
})

test('a page is reachable through other pages, but not through unreachable ones', () => {
  const pages = Object.entries({
    'README.md': '[a](docs/a.md)',
    'docs/a.md': '[b](reference/b.md#limits)',
    'docs/reference/b.md': '[a](../a.md)',
    'docs/c.md': '[d](d.md)',
    'docs/d.md': '[c](c.md)',
  }).map(([path, markdown]) => parsePage(path, markdown))
  expect(unreachablePages(pages)).toEqual(['docs/c.md', 'docs/d.md'])
})
