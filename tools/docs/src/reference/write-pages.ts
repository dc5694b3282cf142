import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { format } from 'oxfmt'
import { LIBRARIES, publicEntries } from '../../../packaging/src/packages.ts'
import { pagesIn, ROOT } from '../page.ts'
import { type Export, readExports } from './read-exports.ts'

const FOLDER = 'docs/reference'
export const API_FOLDER: string = `${FOLDER}/api`
const INDEX = `${FOLDER}/README.md`
const SECTIONS = { function: 'Functions', class: 'Classes', constant: 'Constants', type: 'Types' }

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')
const fence = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``
const span = (code: string): string => (code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``)
const prose = (text: string): string => text.replaceAll(/\{@link +([^}]+?) *\}/g, '`$1`')

/** The text of each generated page, by its path from the root of the repository. */
export async function referencePages(): Promise<Map<string, string>> {
  const entries = LIBRARIES.flatMap(publicEntries)
  const exports = readExports(entries)
  const apis = entries.map(({ specifier }, index) => ({
    specifier,
    path: `${API_FOLDER}/${specifier.split('/').slice(1).join('-')}.md`,
    exports: exports[index]!,
  }))
  const pages = new Map(apis.map((api) => [api.path, entryPage(api.specifier, api.exports)]))
  const link = (text: string, path: string): string => `- [${text}](${posix.relative(FOLDER, path)})`
  const topics = pagesIn(FOLDER).filter((path) => path !== INDEX && !path.startsWith(`${API_FOLDER}/`))
  const index = [
    '# Reference',
    'For look-up. The [guides](../../README.md#documentation) show the usual case. `pnpm reference` writes this page.',
    '## Options, formats and limits',
    topics.map((path) => link(/^# (.+)/m.exec(read(path))?.[1] ?? path, path)).join('\n'),
    '## Exports',
    apis.map(({ specifier, path }) => link(span(specifier), path)).join('\n'),
  ]
  pages.set(INDEX, index.join('\n\n'))

  const style = JSON.parse(read('.oxfmtrc.json')) as Parameters<typeof format>[2]
  for (const [path, text] of pages) pages.set(path, (await format(path, text, style)).code)
  return pages
}

function entryPage(specifier: string, exports: Export[]): string {
  const sections = Object.entries(SECTIONS).flatMap(([kind, title]) => {
    const items = exports.filter((item) => item.kind === kind)
    return items.length > 0 ? [`## ${title}`, ...items.flatMap(describe)] : []
  })
  const lead = "Every export of this entry. `pnpm reference` writes this page from the source's JSDoc."
  return [`# ${span(specifier)}`, lead, ...sections].join('\n\n')
}

function describe({ name, signature, text, tags, members }: Export): string[] {
  const list = members.map((member) => {
    const about = prose(member.text).replaceAll(/\s*\n\s*/g, ' ')
    return `- ${span(member.signature)}${about && `: ${about}`}`
  })
  const notes = tags.map((tag) =>
    tag.name === 'example'
      ? `Example:\n\n${tag.text.includes('```') ? tag.text : fence(tag.text)}`
      : `**${tag.name[0]!.toUpperCase()}${tag.name.slice(1)}:** ${prose(tag.text)}`,
  )
  return [`### ${span(name)}`, prose(text), fence(signature), list.join('\n'), ...notes].filter(Boolean)
}
