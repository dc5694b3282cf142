import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AnyApi } from '@restwright/core'
import { loadDescription } from '../../../packages/cli/src/load/load-description.ts'
import { printRoutes } from '../../../packages/cli/src/routes/print-routes.ts'
import { checkExamples } from './examples.ts'
import { compile, inProject, mustRun, RESTWRIGHT } from './project.ts'

export interface Verdict {
  readonly operations: number
  readonly examples: number
  /** The code that the command offers to paste. */
  readonly firstCall: string
  /** Empty where all is well. */
  readonly faults: readonly string[]
}

/** Imports one description, compiles the result and its first call with declarations, loads all of it, and reads its examples. */
export function checkDescription(file: string): Promise<Verdict> {
  return inProject(async (dir) => {
    const out = join(dir, 'api')
    const { output } = mustRun(dir, RESTWRIGHT, 'import', file, '--out', out, '--extension', 'ts')
    const firstCall = output
      .match(/^ {2}.*/gm)!
      .slice(1)
      .join('\n')
    writeFileSync(
      join(out, 'first-call.ts'),
      `import { createApiClient } from './index.ts'\ndeclare const process: { env: Record<string, string | undefined> }\n${firstCall}`,
    )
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
    if (!readFileSync(join(out, 'routes.ts'), 'utf8').endsWith(printRoutes({ api }, './index.ts')))
      errors.push('routes.ts does not hold the routes of the whole definition')
    return {
      operations: operations.length,
      examples: fitting,
      firstCall,
      faults: [...missing, ...errors, ...misread],
    }
  })
}
