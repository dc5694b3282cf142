import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AnyApi } from '@restwright/core'
import { loadDescription } from '../../../packages/cli/src/load/load-description.ts'
import { checkExamples } from './examples.ts'
import { compile, inProject, mustRun, RESTWRIGHT } from './project.ts'

export interface Verdict {
  readonly operations: number
  readonly examples: number
  /** Empty where all is well. */
  readonly faults: readonly string[]
}

/** Imports one description, compiles the result with declarations, loads all of it, and reads its examples. */
export function checkDescription(file: string): Promise<Verdict> {
  return inProject(async (dir) => {
    const out = join(dir, 'api')
    mustRun(dir, RESTWRIGHT, 'import', file, '--out', out, '--extension', 'ts')
    const { operations } = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8')) as {
      operations: Record<'method' | 'path' | 'name', string>[]
    }
    const { api } = (await import(pathToFileURL(join(out, 'index.ts')).href)) as { api: AnyApi }
    const compiled = compile(out, {
      declaration: true,
      emitDeclarationOnly: true,
      outDir: '../types',
      allowImportingTsExtensions: true,
    })
    const { fitting, misread } = await checkExamples((await loadDescription(file)).document, api, operations)
    const missing = operations
      .filter(({ name }) => !api.$api.operations.has(name))
      .map(({ name }) => `${name} is not in the definition`)
    const errors = compiled.ok ? [] : compiled.output.split('\n').filter((line) => /^\S/.test(line))
    return { operations: operations.length, examples: fitting, faults: [...missing, ...errors, ...misread] }
  })
}
