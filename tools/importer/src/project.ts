import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const MODULES: string = fileURLToPath(new URL('../node_modules', import.meta.url))
export const RESTWRIGHT: string = join(MODULES, '@restwright/cli/dist/bin.js')
export const GITHUB: string = join(MODULES, '@octokit/openapi/generated/api.github.com.json')

/** The project's own compiler. The one in this package is older, for the peers that need its API. */
const TSC = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url))

/** Runs `work` in a scratch folder that can import what this package can. */
export async function inProject<T>(work: (dir: string) => T | Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(tmpdir(), 'restwright-importer-'))
  try {
    symlinkSync(MODULES, join(dir, 'node_modules'), 'junction')
    writeFileSync(join(dir, 'package.json'), '{ "type": "module" }')
    return await work(dir)
  } finally {
    rmSync(dir, { recursive: true })
  }
}

export interface Run {
  readonly ok: boolean
  readonly output: string
  readonly seconds: number
}

export function runNode(cwd: string, ...args: string[]): Run {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  return { ok: status === 0, output: stdout + stderr, seconds: (performance.now() - start) / 1000 }
}

export function mustRun(cwd: string, ...args: string[]): Run {
  const run = runNode(cwd, ...args)
  if (!run.ok) throw new Error(`${args.join(' ')} failed:\n${run.output.slice(0, 2000)}`)
  return run
}

/** Compiles a folder strictly, on one thread. */
export function compile(dir: string, options: object): Run {
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
    rootDir: '.',
    ...options,
  }
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return runNode(dir, TSC, '-p', '.', '--singleThreaded', '--pretty', 'false')
}

/** The bytes of the TypeScript files under a folder. */
export function codeSize(dir: string): number {
  const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'))
  return files.reduce((sum, name) => sum + statSync(join(dir, name)).size, 0)
}
