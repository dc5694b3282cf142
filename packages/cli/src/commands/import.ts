import { join } from 'node:path'
import { CHOICES, type Config, readConfig } from '../config/config.ts'
import { CliError } from '../errors.ts'
import { indent, quote } from '../generate/code/text.ts'
import { generate, type Generated } from '../generate/generate.ts'
import { loadDescription } from '../load/load-description.ts'
import { locationOf, nameOf, shownPath } from '../load/read.ts'
import { changesBetween } from '../lock/changes/between.ts'
import { printChanges } from '../lock/changes/change.ts'
import { assertRecovered, readFolder, readFolderIfAble } from '../lock/read/folder.ts'
import { readOutput } from '../lock/read/output.ts'
import { readReport } from '../lock/read/sources.ts'
import { applyPlan } from '../output/apply.ts'
import { importPath } from '../output/import-path.ts'
import { markedFiles, type Plan, planOutput, REPORT } from '../output/plan.ts'
import { type Command, command, counted } from './command.ts'

export const importCommand: Command = command({
  name: 'import',
  argument: '<file or URL>',
  summary: 'Write a definition from a Swagger 2.0 or OpenAPI 3 description',
  flags: {
    out: { value: 'DIR', short: 'o', help: 'The folder to write' },
    tag: { value: 'TAG', repeats: true, help: 'Import the operations with this tag' },
    include: {
      value: 'PATTERN',
      repeats: true,
      help: 'Import by operationId, path or "GET /path"; * is any text',
    },
    exclude: { value: 'PATTERN', repeats: true, help: 'Leave these operations out' },
    name: { value: 'NAME', help: "The definition's name. Default: from the title" },
    naming: { value: CHOICES.naming, help: "camelCase, or the API's own spelling. Default: camel" },
    int64: { value: CHOICES.int64, help: 'What a 64-bit integer is read as. Default: bigint' },
    extension: { value: CHOICES.extension, help: 'Of the imports between the files. Default: js' },
    strict: { help: 'Fail a read that does not fit its schema, and close enums' },
    check: { help: 'Write nothing, and fail if the folder is out of date' },
    upgrade: { help: "Take today's names and inferences in place of the folder's, and list each rename" },
    config: { value: 'FILE', short: 'c', help: 'Default: restwright.config.json, .yaml or .yml' },
    header: { value: '"NAME: VALUE"', short: 'H', repeats: true, help: 'Send this when fetching the URL' },
    'allow-remote-refs': { help: 'Follow a $ref to a URL' },
    'allow-outside-refs': { help: "Follow a $ref out of the description's folder" },
  },
  async run(argument, values, terminal) {
    const {
      config: file,
      check,
      upgrade,
      header,
      tag,
      'allow-remote-refs': allowRemoteRefs,
      'allow-outside-refs': allowOutsideRefs,
      ...same
    } = values
    const { config, name: configName } = await readConfig(file)
    const given = Object.entries({ ...same, input: argument, tags: tag, allowRemoteRefs, allowOutsideRefs })
    const options: Config = {
      ...config,
      ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    }
    const { input, out } = options
    if (!input) throw new CliError('name a description: restwright import <file or URL> --out DIR')
    if (!out) throw new CliError('name the folder to write, with --out DIR')

    terminal.note(`Reading ${nameOf(locationOf(input))}${configName ? `, with ${configName}` : ''}`)
    const { document, url, losses } = await loadDescription(input, { ...options, headers: header })
    terminal.note('Generating')
    const folder = shownPath(out)
    const previous = upgrade ? readFolderIfAble(folder) : readFolder(folder)
    const generated = withLosses(
      generate(document, { ...options, url }, upgrade ? undefined : previous),
      losses,
    )
    const files = markedFiles(await withRoutes(generated, options.extension), generated.report)
    const plan = planOutput(folder, files)
    if (previous && plan.write.size + plan.remove.length > 0) {
      const next = readOutput(files, readReport({ ...generated.report }, REPORT))
      if (!upgrade) assertRecovered(folder, previous, next)
      if (previous.unreadable.length > 0)
        terminal.note(
          `Missing or damaged, so the list of changes may be incomplete: ${previous.unreadable.join(', ')}`,
        )
      terminal.print(`${printChanges(changesBetween(previous, next))}\n`)
    } else if (previous) terminal.print(`${printChanges([])}\n`)
    if (check) {
      assertFresh(folder, plan)
      return terminal.print(`${folder} is up to date`)
    }
    applyPlan(folder, plan)
    terminal.print(summaryOf(generated, folder, plan, options.extension))
  },
})

async function withRoutes(
  { files, skeleton }: Generated,
  extension: string | undefined,
): Promise<Generated['files']> {
  const { routesOfSkeleton } = await import('../routes/run-skeleton.ts')
  return new Map([...files, ['routes.ts', routesOfSkeleton(skeleton, importPath('index', extension))]])
}

function withLosses(generated: Generated, losses: Generated['report']['losses']): Generated {
  const { report } = generated
  const imported = new Set(report.operations.map(({ method, path }) => `${method} ${path}`))
  return {
    ...generated,
    report: { ...report, losses: [...losses.filter(({ at }) => imported.has(at)), ...report.losses] },
  }
}

function assertFresh(folder: string, { write, remove }: Plan): void {
  const stale = [...write.keys(), ...remove]
  if (stale.length === 0) return
  const more = stale.length > 10 ? ` and ${stale.length - 10} more` : ''
  throw new CliError(
    `${folder} is out of date: ${stale.slice(0, 10).join(', ')}${more}. Run the import without --check`,
  )
}

function summaryOf(
  { counts, report, firstCall }: Generated,
  folder: string,
  { write, remove }: Plan,
  extension: string | undefined,
): string {
  const found = [
    counted(counts.namespaces, 'namespace'),
    counted(counts.resources, 'resource'),
    counted(counts.paginated, 'paginated list'),
    counted(counts.schemas, 'schema'),
  ]
  const findings = [
    counted(report.guesses.length, 'guess', 'guesses'),
    counted(report.doubts.length, 'doubt'),
    counted(report.losses.length, 'loss', 'losses'),
  ]
  const removed = remove.length > 0 ? `, and removed ${remove.length}` : ''
  return [
    `Imported ${counted(counts.operations, 'operation')}: ${found.join(', ')}`,
    write.size + remove.length > 0
      ? `Wrote ${counted(write.size, 'file')} in ${folder}${removed}`
      : `${folder} was up to date`,
    `${join(folder, REPORT)} lists ${findings.join(', ')}`,
    '\nA first call:\n',
    indent(
      `import { createApiClient } from ${quote(importPath(join(folder, 'index'), extension))}\n\n${firstCall}`,
    ),
  ].join('\n')
}
