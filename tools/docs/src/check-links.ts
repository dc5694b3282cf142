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

function faultOf(url: string, from: Page): string | undefined {
  if (URL.canParse(url)) return undefined
  const [file, anchor] = url.split('#').map(decodeURIComponent)
  const path = file && posix.join(posix.dirname(from.path), file)
  if (path && !existsSync(join(ROOT, path))) return 'no such file'
  if (anchor && !(path ? readPage(path) : from).anchors.has(anchor)) return 'no such heading'
  return undefined
}
