import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build, type OutputChunk } from 'rolldown'
import type { Table } from '../benchmark.ts'
import { PART_NAMES, sharesOf } from './parts.ts'

const ENTRIES = [
  { name: 'Gateway client and useResource', file: 'gateway.ts', target: 14_000 },
  { name: 'createClient', file: 'direct.ts', target: 18_000 },
]

/** What the page has anyway. */
const EXTERNAL = /^(react|@tanstack\/react-query|zod)($|\/)/

export async function bundleSizes(): Promise<Table> {
  const columns = await Promise.all(
    ENTRIES.map(async ({ name, file, target }) => {
      const { code, modules } = await bundle(file)
      const size = gzipSync(code, { level: 9 }).length
      const parts = sharesOf(modules).map((share) => kilobytes(share * size))
      return [name, kilobytes(size), `${kilobytes(target)}: ${size <= target ? 'met' : 'missed'}`, ...parts]
    }),
  )
  const headings = ['Gzipped kB', 'In all', 'Target', ...PART_NAMES]
  return headings.map((heading, row) => [heading, ...columns.map((column) => column[row]!)])
}

async function bundle(entry: string): Promise<OutputChunk> {
  const {
    output: [chunk],
  } = await build({
    input: fileURLToPath(new URL(`entries/${entry}`, import.meta.url)),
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

function kilobytes(bytes: number): string {
  return (bytes / 1000).toFixed(1)
}
