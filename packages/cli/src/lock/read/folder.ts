import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { CliError } from '../../errors.ts'
import { type Tree, treeOf } from '../../load/tree.ts'
import { generatedText, REPORT } from '../../output/plan.ts'
import { type Output, readOutput } from './output.ts'
import { readReport } from './sources.ts'

const CONFLICT = /^(<{7}|>{7})( |$)/m

/** What an earlier import left in a folder, if any did. */
export function readFolder(folder: string): Output | undefined {
  const files = new Map<string, string>()
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    // The routes repeat what the other files say.
    const isNeeded = entry.name === REPORT || (entry.name.endsWith('.ts') && entry.name !== 'routes.ts')
    const text = isNeeded ? generatedText(folder, entry) : undefined
    if (text !== undefined) files.set(entry.name, text)
  }
  const report = parsed(files.get(REPORT))
  const reported = readReport(report ?? {}, join(folder, REPORT))
  if (!files.has('index.ts') && reported.operations.size === 0) return undefined
  for (const [name, text] of files)
    if (name !== REPORT && CONFLICT.test(text))
      throw new CliError(
        `${join(folder, name)} has a merge conflict, so the names to keep are unclear. Take the whole folder from one side of the merge, and import again`,
      )
  const output = readOutput(files, reported)
  if (!report && output.unreadable.length > 0) throw unreadableError(folder, [REPORT, ...output.unreadable])
  return report ? output : { ...output, unreadable: [REPORT] }
}

function parsed(report = ''): Tree | undefined {
  try {
    return treeOf(JSON.parse(report))
  } catch {
    return undefined
  }
}

/** For `--upgrade`, which needs the folder only to list what changes. */
export function readFolderIfAble(folder: string): Output | undefined {
  try {
    return readFolder(folder)
  } catch (error) {
    if (error instanceof CliError) return undefined
    throw error
  }
}

/** A file that could not be read is written anew only if the report shows that this changes no name and no pagination. */
export function assertRecovered(folder: string, previous: Output, next: Output): void {
  const known = new Set(previous.calls.map(({ name }) => name))
  const names = new Map([...next.reported.operations].map(([name, at]) => [at, name]))
  const differs = ([name, at]: readonly [string, string]): boolean =>
    !known.has(name) &&
    names.has(at) &&
    (names.get(at) !== name || previous.reported.paging.get(at) !== next.reported.paging.get(at))
  const lostSchemas = previous.unreadable.includes('schemas.ts') && previous.reported.schemas.size === 0
  if (lostSchemas || (previous.unreadable.length > 0 && [...previous.reported.operations].some(differs)))
    throw unreadableError(folder, previous.unreadable)
}

function unreadableError(folder: string, files: readonly string[]): CliError {
  return new CliError(
    `cannot keep the names in ${folder}, since these are missing or damaged: ${files.join(', ')}. Restore them from version control, or pass --upgrade to take new names`,
  )
}
