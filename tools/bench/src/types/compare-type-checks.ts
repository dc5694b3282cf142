import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Report } from '../benchmark.ts'
import { compile, inProject } from './project.ts'
import { ENDPOINTS_A_RESOURCE, projectFiles } from './sources.ts'

interface Check {
  readonly resources: number
  readonly instantiations: number
  readonly seconds: number
  /** In bytes. */
  readonly declarations: number
}

function figure(diagnostics: string, name: string): number {
  const text = new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(diagnostics)?.[1]
  if (text === undefined) throw new Error(`tsc did not report "${name}":\n${diagnostics}`)
  return Number(text)
}

function check(resources: number): Promise<Check> {
  return inProject(projectFiles(resources), async (dir) => {
    const diagnostics = compile(dir, '--noEmit', '--extendedDiagnostics')
    compile(dir, '--declaration', '--emitDeclarationOnly')
    const [api, app] = await Promise.all([stat(join(dir, 'out/api.d.ts')), stat(join(dir, 'out/app.d.ts'))])
    return {
      resources,
      instantiations: figure(diagnostics, 'Instantiations'),
      seconds: figure(diagnostics, 'Check time'),
      declarations: api.size + app.size,
    }
  })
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
