import { spawnSync } from 'node:child_process'
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const TSC = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))

export const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** One thread, since each of several checkers would repeat the work that they have in common. */
export function compile(dir: string, ...flags: string[]): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [TSC, '-p', dir, '--singleThreaded', ...flags],
    { encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(`tsc ${flags.join(' ')} failed:\n${(stdout + stderr).slice(0, 2000)}`)
  return stdout
}

/** Runs `work` in a scratch folder that holds these files, and can import the packages. */
export async function inProject<T>(
  files: Record<string, string>,
  work: (dir: string) => Promise<T>,
): Promise<T> {
  const dir = await mkdtemp(join(tmpdir(), 'restwright-bench-'))
  try {
    await symlink(MODULES, join(dir, 'node_modules'), 'junction')
    for (const [name, text] of Object.entries(files)) await writeFile(join(dir, name), text)
    return await work(dir)
  } finally {
    await rm(dir, { recursive: true })
  }
}

export function projectSettings(files: readonly string[]): Record<string, string> {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'esnext',
    types: [],
    skipLibCheck: true,
    outDir: 'out',
  }
  return {
    'package.json': JSON.stringify({ type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions, files }),
  }
}
