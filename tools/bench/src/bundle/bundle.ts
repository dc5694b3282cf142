import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build, type OutputChunk } from 'rolldown'

/** What the page has anyway. */
const EXTERNAL = /^(react|@tanstack\/react-query|zod)($|\/)/

export const ENTRIES: string = fileURLToPath(new URL('entries', import.meta.url))

/** Minifies a file for the browser. Its path starts at `entries/`. */
export async function bundle(entry: string): Promise<OutputChunk> {
  const {
    output: [chunk],
  } = await build({
    input: resolve(ENTRIES, entry),
    platform: 'browser',
    external: EXTERNAL,
    checks: { moduleLevelDirective: false },
    write: false,
    output: { minify: true, comments: false, codeSplitting: false },
  })
  // An import that does not resolve is left out of the bundle, which would flatter its size.
  const missing = chunk.imports.filter((name) => !EXTERNAL.test(name))
  if (missing.length > 0) throw new Error(`${entry} imports what a browser lacks: ${missing.join(', ')}`)
  return chunk
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length
}
