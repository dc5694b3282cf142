import { minifySync } from 'rolldown/utils'

/** By a module's path in its package's build. The first that matches counts. */
const PARTS: readonly (readonly [name: string, path: RegExp])[] = [
  ['Keeping users apart', /dist\/(query\/users|hooks\/user-)/],
  ['Query layer and React hooks', /react\/dist\/|dist\/query\//],
  ['Routes', /routes\.ts$|model\/routes/],
  ['Drafts and ETags', /draft|item-facts|note-item/],
  ['Queries, pages and walks', /pagination\/|dialects\/|client\/(queries|walks)|criteria|operand|pages\//],
  ['Definitions, mapping and input checks', /(definition|model|entity|schema|entries)\//],
  ['Gateway runner and live stream', /gateway\//],
  ['Cache', /cache\/|repeatable/],
  [
    'Bodies, codecs and transport',
    /codecs\/|transport\/|send\/(upload|download|serialise|redirect|exchange)/,
  ],
  ['Retry, auth and logger', /retry\/|auth\/|log\//],
  ['Errors, URLs, headers and JSON', /(http|errors|paths|util|call)\//],
  ['Pipeline and client', /./],
]

export const PART_NAMES: readonly string[] = PARTS.map(([name]) => name)

/** Each part's share of the bundle, from the minified size of what is kept of its modules. */
export function sharesOf(modules: Readonly<Record<string, { code: string | null }>>): number[] {
  const sizes = PARTS.map(() => 0)
  for (const [id, { code }] of Object.entries(modules)) {
    const inPackage = id.replaceAll('\\', '/').replace(/.*\/(?=\w+\/(dist|entries)\/)/, '')
    sizes[PARTS.findIndex(([, path]) => path.test(inPackage))]! += minifySync(
      'part.js',
      code ?? '',
    ).code.length
  }
  const total = sizes.reduce((sum, size) => sum + size)
  return sizes.map((size) => size / total)
}
