import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { OutputChunk } from 'rolldown'
import { GITHUB, mustRun, RESTWRIGHT } from '../../../importer/src/project.ts'
import { bundle, ENTRIES } from './bundle.ts'

/** The lite page, with the namespace `issues` out of an import of all of GitHub's API. */
export async function bundleGitHub(): Promise<OutputChunk> {
  const dir = mkdtempSync(join(tmpdir(), 'restwright-bundle-'))
  try {
    symlinkSync(join(ENTRIES, '../../../node_modules'), join(dir, 'node_modules'), 'junction')
    mustRun(dir, RESTWRIGHT, 'import', GITHUB, '--out', '.')
    const page = readFileSync(join(ENTRIES, 'lite.ts'), 'utf8').replace('{ blog }', '{ issuesApi }')
    writeFileSync(join(dir, 'page.ts'), page)
    return await bundle(join(dir, 'page.ts'))
  } finally {
    rmSync(dir, { recursive: true })
  }
}
