import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Report, Settings } from '../benchmark.ts'
import { askOnce } from '../child.ts'
import { median, megabytes } from '../report.ts'
import { compile, inProject, projectSettings } from '../types/project.ts'
import type { Cost } from './importer.ts'
import { largeDefinition, type Style } from './sources.ts'

const IMPORTER = new URL('importer.ts', import.meta.url)
const TITLES: Record<Style, string> = {
  schemas: 'Its Zod schemas alone',
  plain: 'The definition and a client',
  deferred: 'The same, deferred',
}

function measure(style: Style, rounds: number): Promise<Cost> {
  return inProject({ 'api.mjs': largeDefinition(style) }, async (dir) => {
    const file = pathToFileURL(join(dir, 'api.mjs')).href
    const costs: Cost[] = []
    for (let round = 0; round < rounds; round++) costs.push(await askOnce(IMPORTER, { file }))
    return {
      milliseconds: median(costs.map((cost) => cost.milliseconds)),
      bytes: median(costs.map((cost) => cost.bytes)),
    }
  })
}

/** The size of the declarations. Fails where they cannot be emitted. */
export function emitDeclarations(): Promise<number> {
  return inProject(
    { ...projectSettings(['api.ts']), 'api.ts': largeDefinition('deferred', true) },
    async (dir) => {
      compile(dir, '--declaration', '--emitDeclarationOnly')
      return (await stat(join(dir, 'out/api.d.ts'))).size
    },
  )
}

export async function compareDefinitions({ rounds }: Settings): Promise<Report> {
  const costs = {} as Record<Style, Cost>
  for (const style of Object.keys(TITLES) as Style[]) costs[style] = await measure(style, rounds)
  const rows = Object.entries(costs).map(([style, { milliseconds, bytes }]) => [
    TITLES[style as Style],
    `${milliseconds.toFixed(0)} ms`,
    megabytes(bytes),
  ])
  return {
    table: [
      ['To import', 'Time', 'Heap'],
      ...rows,
      ['Its declarations', '', megabytes(await emitDeclarations())],
    ],
    targets: [
      {
        name: '× the time of the schemas alone',
        value: costs.plain.milliseconds / costs.schemas.milliseconds,
        atMost: 1.5,
      },
    ],
  }
}
