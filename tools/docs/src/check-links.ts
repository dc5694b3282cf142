import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Page, readPage, ROOT } from './page.ts'

/** One message for each relative link that leads to no file or no heading. */
export function checkLinks(pages: Page[]): string[] {
  return pages.flatMap((page) =>
    page.links.flatMap(({ line, url }) => {
      const fault = faultOf(url, page)
      return fault ? [`${page.path}:${line}: ${url}: ${fault}`] : []
    }),
  )
}

/** The pages of docs/ to which no chain of links leads from the README. */
export function unreachablePages(pages: Page[]): string[] {
  const reached = new Set(['README.md'])
  // A set's iterator also visits what is added on the way.
  for (const path of reached)
    for (const { url } of pages.find((page) => page.path === path)?.links ?? [])
      reached.add(posix.join(posix.dirname(path), url.split('#')[0]!))
  return pages.map(({ path }) => path).filter((path) => path.startsWith('docs/') && !reached.has(path))
}

function faultOf(url: string, from: Page): string | undefined {
  if (URL.canParse(url)) return undefined
  const [file, anchor] = url.split('#').map(decodeURIComponent)
  const path = file && posix.join(posix.dirname(from.path), file)
  if (path && !existsSync(join(ROOT, path))) return 'no such file'
  if (anchor && !(path ? readPage(path) : from).anchors.has(anchor)) return 'no such heading'
  return undefined
}
