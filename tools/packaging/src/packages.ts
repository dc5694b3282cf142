import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Manifest {
  name: string
  version: string
  exports: Record<string, string | { import: string }>
  peerDependencies: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional: boolean }>
}

export interface Entry {
  /** What a user imports, such as `@restwright/core/xml`. */
  specifier: string
  declarations: string
  listing: string
}

export const ROOT: string = join(import.meta.dirname, '../../..')
/** The packages that programs import. */
export const LIBRARIES = ['core', 'nest', 'react'] as const
export const PACKAGES = [...LIBRARIES, 'cli'] as const

export function readManifest(name: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8')) as Manifest
}

/** The entries of a package that are promised to users. */
export function publicEntries(name: string): Entry[] {
  const manifest = readManifest(name)
  const folder = join(ROOT, 'packages', name)
  return Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === 'string' || path.startsWith('./internal/')
      ? []
      : {
          specifier: manifest.name + path.slice(1),
          declarations: join(folder, target.import.replace(/\.js$/, '.d.ts')),
          listing: join(folder, 'api', `${path.slice(2) || 'index'}.txt`),
        },
  )
}
