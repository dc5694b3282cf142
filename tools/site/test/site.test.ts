import { expect, test } from 'vitest'
import { read, siteFiles, siteLink } from '../src/pages.ts'
import { sidebarOf } from '../src/sidebar.ts'

test("the sidebar follows the README's table, then the folders, and leaves no page out", () => {
  const pages: Record<string, string> = {
    'README.md':
      '## Documentation\n| **Basics** | [B](docs/b.md) |\n| | [A](docs/a.md), [R](docs/recipes/README.md) |',
    'docs/a.md': '# Page A',
    'docs/b.md': '# Page B',
    'docs/c.md': '# Page C',
    'docs/recipes/README.md': '# Recipes',
    'docs/recipes/axios.md': '# From `axios`',
  }
  const groups = sidebarOf(Object.keys(pages), (path) => pages[path])
  expect(
    groups.map(({ text, items }) => [text, ...items.map((item) => `${item.text} ${item.link}`)]),
  ).toEqual([
    ['Basics', 'B /docs/b', 'A /docs/a'],
    ['Recipes', 'Overview /docs/recipes/', 'From axios /docs/recipes/axios'],
    ['More', 'Page C /docs/c'],
  ])
})

test("the README's table still gives the sidebar its first page", () => {
  expect(sidebarOf(siteFiles(), read)[0]?.items[0]?.link).toBe('/docs/getting-started')
})

test('a link to a README leads to its index, and one that leaves the site leads nowhere', () => {
  const link = (href: string) => siteLink(href, 'docs/a.md', ['README.md', 'docs/b.md'])
  expect(['../README.md#install', 'b.md', '#here', 'https://example.com', '../LICENSE'].map(link)).toEqual([
    '../index.md#install',
    'b.md',
    '#here',
    'https://example.com',
    undefined,
  ])
})
