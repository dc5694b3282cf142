import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, posix, sep } from 'node:path'

export const ROOT: string = join(import.meta.dirname, '../../..')

export const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

/** The files that the site shows, from the root of the repository. */
export function siteFiles(): string[] {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(ROOT.length + 1)
        .replaceAll(sep, '/'),
    )
  return ['README.md', 'CONTRIBUTING.md', ...docs.toSorted()]
}

/** A folder's README is its index. */
export const sitePath = (path: string): string => path.replace(/(^|\/)README\.md(?=#|$)/, '$1index.md')

/** Copies the files into this package, where the modules that VitePress makes of them can import Vue. */
export function stage(files: string[], folder: string): void {
  rmSync(folder, { recursive: true, force: true })
  for (const file of files) {
    const target = join(folder, sitePath(file))
    mkdirSync(dirname(target), { recursive: true })
    cpSync(join(ROOT, file), target)
  }
}

/** Where a page's link leads on the site. One to a file that the site lacks, such as source code, leads nowhere. */
export function siteLink(href: string, from: string, files: string[]): string | undefined {
  if (href.startsWith('#') || URL.canParse(href)) return href
  const target = posix.join(posix.dirname(from), href.split('#')[0]!)
  return files.includes(target) ? sitePath(href) : undefined
}
