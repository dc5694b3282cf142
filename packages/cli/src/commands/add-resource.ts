import { fileStemOf } from '../add/name.ts'
import { printResource } from '../add/resource-file.ts'
import { CliError } from '../errors.ts'
import { isWeb } from '../load/fetch.ts'
import { locationOf, nameOf, Reader, type Source } from '../load/read.ts'
import { createFiles } from '../output/create.ts'
import { type Command, command, counted } from './command.ts'

export const addResourceCommand: Command = command({
  name: 'add resource',
  argument: '<name>',
  summary: 'Write an entity and a resource from sample responses',
  flags: {
    from: { value: 'FILE|URL', repeats: true, help: 'A response that holds a list or one record' },
    path: { value: 'PATH', help: "The collection's path. Default: a sample's, or /<name>" },
    out: { value: 'DIR', short: 'o', help: 'Default: the current folder' },
    header: {
      value: '"NAME: VALUE"',
      short: 'H',
      repeats: true,
      help: 'Send this to the origin of the first URL',
    },
  },
  async run(name = '', { from = [], path, out = '.', header }, terminal) {
    const stem = fileStemOf(name)
    if (from.length === 0) throw new CliError('name a sample response, with --from <sample.json or URL>')
    if (path !== undefined && !path.startsWith('/')) throw new CliError('--path must start with "/"')
    const locations = from.map(locationOf)
    const origin = locations.find(isWeb)?.origin
    const sources: Source[] = []
    for (const location of locations) {
      terminal.note(`Reading ${nameOf(location)}`)
      sources.push(await new Reader(location, location.origin === origin ? header : []).read(location))
    }
    const { text, binding, records, doubts } = printResource(name, sources, path)
    const [file] = createFiles(out, new Map([[`${stem}.ts`, text]]))
    terminal.print(
      `Wrote ${file}, from ${counted(records, 'record')}. Add "${binding}" to the resources of your defineApi().`,
    )
    for (const doubt of doubts) terminal.print(`To check: ${doubt}.`)
  },
})
