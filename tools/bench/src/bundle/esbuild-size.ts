import { resolve } from 'node:path'
import { build } from 'esbuild'
import { ENTRIES, gzippedSize } from './bundle.ts'

/** The gzipped bytes of an entry as esbuild bundles it, which is a little larger than Rolldown's bundle. */
export async function esbuildSize(entry: string): Promise<number> {
  const { outputFiles } = await build({
    entryPoints: [resolve(ENTRIES, entry)],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    external: ['react', '@tanstack/react-query', 'zod'],
    // The repository's own tsconfig.json would lead an import to the source for Node.
    tsconfigRaw: {},
    logLevel: 'silent',
    write: false,
  })
  return gzippedSize(outputFiles[0]!.text)
}
