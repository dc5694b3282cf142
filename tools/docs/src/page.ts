import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import Slugger from 'github-slugger'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toString } from 'mdast-util-to-string'
import { visit } from 'unist-util-visit'

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url))

const EXTENSIONS: Record<string, string> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' }
const FILE_NAME = /^\/\/ ([\w/.[\]-]+\.tsx?)(?::|\r?\n|$)/

export interface Example {
  /** The line of the opening fence. */
  line: number
  extension: string
  code: string
  /** The file that its first line names. */
  name: string | undefined
}

export interface Page {
  /** From the root of the repository. */
  path: string
  examples: Example[]
  links: { line: number; url: string }[]
  anchors: Set<string>
}

export function parsePage(path: string, markdown: string): Page {
  const page: Page = { path, examples: [], links: [], anchors: new Set() }
  const slugger = new Slugger()
  visit(fromMarkdown(markdown), (node) => {
    const line = node.position?.start.line ?? 0
    if (node.type === 'heading') page.anchors.add(slugger.slug(toString(node)))
    else if ('url' in node) page.links.push({ line, url: node.url })
    else if (node.type === 'code') {
      const extension = EXTENSIONS[node.lang ?? '']
      if (extension)
        page.examples.push({ line, extension, code: node.value, name: FILE_NAME.exec(node.value)?.[1] })
    }
  })
  return page
}

export const readPage = (path: string): Page => parsePage(path, readFileSync(join(ROOT, path), 'utf8'))

/** The Markdown files in a folder and below it, from the root of the repository. */
export function pagesIn(folder: string): string[] {
  if (!existsSync(join(ROOT, folder))) return []
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .toSorted()
}

/** The READMEs, CONTRIBUTING.md and all of docs/. */
export function readManual(): Page[] {
  const readmes = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`)
  return ['README.md', 'CONTRIBUTING.md', ...pagesIn('docs'), ...readmes]
    .filter((path) => existsSync(join(ROOT, path)))
    .map(readPage)
}
