import { printApi } from '../add/api-files.ts'
import { CHOICES } from '../config/config.ts'
import { createFiles } from '../output/create.ts'
import { type Command, command } from './command.ts'

export const addApiCommand: Command = command({
  name: 'add api',
  argument: '<name>',
  summary: 'Start a definition by hand',
  flags: {
    nest: { help: 'Also write its Nest module and gateway' },
    react: { help: 'Also write its React provider' },
    out: { value: 'DIR', short: 'o', help: 'Default: the current folder' },
    extension: { value: CHOICES.extension, help: 'Of the imports between the files. Default: js' },
  },
  async run(name = '', { out = '.', ...options }, terminal) {
    for (const path of createFiles(out, printApi(name, options))) terminal.print(`Wrote ${path}`)
    if (options.nest && options.react)
      terminal.print(
        'The provider is JSX: keep it out of what Nest compiles, or set "jsx" in its tsconfig.json',
      )
    terminal.print('Next: restwright add resource <name> --from <sample.json or URL>')
  },
})
