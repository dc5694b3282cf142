import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { PACKAGES, readManifest, ROOT } from '../../src/packages.ts'
import { run } from './run.ts'

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string
    tarballs: Record<string, string>
  }
}

/** Packs the present build into a folder outside the checkout. */
export default async function pack(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'restwright-')))
  // Without "prepack", which would empty the dist folders that other tests read.
  const options = ['--config.ignore-scripts=true', '--pack-destination', scratch]
  await run('pnpm', ['--filter', './packages/*', 'pack', ...options], ROOT)
  const tarball = (name: string) => join(scratch, `restwright-${name}-${readManifest(name).version}.tgz`)
  project.provide('scratch', scratch)
  project.provide('tarballs', Object.fromEntries(PACKAGES.map((name) => [name, tarball(name)])))
  return () => rmSync(scratch, { recursive: true, force: true })
}
