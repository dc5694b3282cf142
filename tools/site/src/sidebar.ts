import { posix } from 'node:path'
import { sitePath } from './pages.ts'

export interface Group {
  text: string
  collapsed: boolean
  items: { text: string; link: string }[]
}

const FOLDERS = {
  'docs/recipes': 'Recipes',
  'docs/reference': 'Reference',
  'docs/reference/api': 'Exports',
}
const GROUP = /^\| *\*\*(.+?)\*\*/
const GUIDE = /\[([^\]]+)\]\((docs\/[^/)#]+\.md)\)/g

/** The guides as the README's table groups them, then each folder's pages, then whatever is left. */
export function sidebarOf(files: string[], read: (path: string) => string): Group[] {
  const groups = new Map<string, Group>()
  const left = new Set(files.filter((file) => file.endsWith('.md') && file !== 'README.md'))
  const titleOf = (file: string): string => /^# (.+)/m.exec(read(file))?.[1]?.replaceAll('`', '') ?? file

  function add(group: string, collapsed: boolean, file: string, text?: string): void {
    if (!left.delete(file)) return
    if (!groups.has(group)) groups.set(group, { text: group, collapsed, items: [] })
    const link = `/${sitePath(file).replace(/(index)?\.md$/, '')}`
    groups.get(group)!.items.push({ text: text ?? titleOf(file), link })
  }

  let heading: string | undefined
  const table = read('README.md').split(/^## Documentation$/m)[1] ?? ''
  for (const row of table.split('\n').filter((line) => line.startsWith('|'))) {
    heading = GROUP.exec(row)?.[1] ?? heading
    for (const [, text, file] of row.matchAll(GUIDE)) add(heading ?? 'Guides', false, file!, text)
  }
  for (const [folder, group] of Object.entries(FOLDERS)) {
    add(group, true, `${folder}/README.md`, 'Overview')
    for (const file of left) if (posix.dirname(file) === folder) add(group, true, file)
  }
  for (const file of left) add('More', true, file)
  return [...groups.values()]
}
