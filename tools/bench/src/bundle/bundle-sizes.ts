import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import type { Table } from '../benchmark.ts'

const ENTRIES = {
  'Definitions, gateway client and useResource': 'gateway.ts',
  'Definitions and createClient': 'direct.ts',
}

/** What the page has anyway. */
const EXTERNAL = /^(react|@tanstack\/react-query|zod)($|\/)/

export async function bundleSizes(): Promise<Table> {
  const rows = [['Bundle', 'Minified kB', 'Gzipped kB']]
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const code = await bundle(entry)
    rows.push([name, kilobytes(code), kilobytes(gzipSync(code, { level: 9 }))])
  }
  return rows
}

async function bundle(entry: string): Promise<Buffer> {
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
  return Buffer.from(chunk.code)
}

function kilobytes(bytes: Buffer): string {
  return (bytes.length / 1000).toFixed(1)
}
