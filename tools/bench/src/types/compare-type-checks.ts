import { spawnSync } from 'node:child_process'
import { mkdtemp, rm, stat, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Report } from '../benchmark.ts'
import { ENDPOINTS_A_RESOURCE, projectFiles } from './sources.ts'

const TSC = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))
const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

interface Check {
  readonly resources: number
  readonly instantiations: number
  readonly seconds: number
  /** In bytes. */
  readonly declarations: number
}

/** One thread, since each of several checkers would repeat the work that they have in common. */
function compile(dir: string, ...flags: string[]): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [TSC, '-p', dir, '--singleThreaded', ...flags],
    { encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(`tsc ${flags.join(' ')} failed:\n${(stdout + stderr).slice(0, 2000)}`)
  return stdout
}

function figure(diagnostics: string, name: string): number {
  const text = new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(diagnostics)?.[1]
  if (text === undefined) throw new Error(`tsc did not report "${name}":\n${diagnostics}`)
  return Number(text)
}

async function check(resources: number): Promise<Check> {
  const dir = await mkdtemp(join(tmpdir(), 'restwright-bench-'))
  try {
    await symlink(MODULES, join(dir, 'node_modules'), 'junction')
    for (const [name, text] of Object.entries(projectFiles(resources))) await writeFile(join(dir, name), text)
    const diagnostics = compile(dir, '--noEmit', '--extendedDiagnostics')
    compile(dir, '--declaration', '--emitDeclarationOnly')
    const [api, app] = await Promise.all([stat(join(dir, 'out/api.d.ts')), stat(join(dir, 'out/app.d.ts'))])
    return {
      resources,
      instantiations: figure(diagnostics, 'Instantiations'),
      seconds: figure(diagnostics, 'Check time'),
      declarations: api.size + app.size,
    }
  } finally {
    await rm(dir, { recursive: true })
  }
}

/** Fails where an API of either number of resources has a type error, or its declarations cannot be emitted. */
export async function compareTypeChecks([few, many]: readonly [number, number]): Promise<Report> {
  const [small, large] = [await check(few), await check(many)]
  const rows = [small, large].map(({ resources, instantiations, seconds, declarations }) => [
    `${resources} resources, ${resources * ENDPOINTS_A_RESOURCE} endpoints`,
    instantiations.toLocaleString('en'),
    `${seconds.toFixed(2)} s`,
    `${(declarations / 1000).toFixed(0)} kB`,
  ])
  const value = large.instantiations / small.instantiations
  return {
    table: [['API', 'Instantiations', 'Check time', 'Declarations emitted'], ...rows],
    targets: [{ name: '× the instantiations of the small API', value, atMost: 12 }],
  }
}
