import { parseArgs } from 'node:util'
import manifest from '../package.json' with { type: 'json' }
import type { Command, Flags, Terminal, Values } from './commands/command.ts'
import { helpOf, overview } from './commands/help.ts'
import { COMMANDS } from './commands/table.ts'
import { CliError } from './errors.ts'

/** Runs a command line, and gives its exit code. */
export async function main(args: readonly string[], raw: Terminal): Promise<number> {
  const terminal: Terminal = {
    print: (text) => raw.print(printable(text)),
    note: (text) => raw.note(printable(text)),
  }
  try {
    await dispatch(args, terminal)
    return 0
  } catch (error) {
    terminal.note(`restwright: ${messageOf(error)}`)
    return 1
  }
}

/** A description's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd')
}

function messageOf(error: unknown): string {
  if (error instanceof CliError || (error instanceof Error && 'syscall' in error)) return error.message
  if (error instanceof RangeError && error.message.includes('call stack'))
    return 'the input has a chain of references that is too long to follow'
  throw error
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<void> {
  if (args[0] === '--version' || args[0] === '-v') return terminal.print(manifest.version)
  const chosen = COMMANDS.find(({ name }) => name.split(' ').every((word, index) => args[index] === word))
  const wantsHelp = args.includes('--help') || args.includes('-h')
  if (!chosen) {
    if (wantsHelp || args.length === 0 || args[0] === 'help') return terminal.print(overview(COMMANDS))
    throw new CliError(`there is no such command\n\n${overview(COMMANDS)}`)
  }
  if (wantsHelp) return terminal.print(helpOf(chosen))
  const { argument, values } = readArguments(chosen, args.slice(chosen.name.split(' ').length))
  await chosen.run(argument, values, terminal)
}

/** No message quotes a value, which may be a URL or a header with a secret in it. */
function readArguments(
  { name, argument, flags }: Command,
  args: string[],
): { argument: string | undefined; values: Values<Flags> } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, repeats = false, short }]) => [
      flag,
      {
        type: value ? ('string' as const) : ('boolean' as const),
        multiple: repeats,
        ...(short && { short }),
      },
    ]),
  )
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const fail = (problem: string): never => {
    throw new CliError(`${problem}. See "restwright ${name} --help"`)
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(flags, token.name))
      fail(`${token.rawName.split(/[\s:]/)[0]} is not a flag of this command`)
    const { value } = flags[token.name]!
    if (!value && token.value !== undefined) fail(`${token.rawName} takes no value`)
    if (value && (!token.value || (!token.inlineValue && token.value.startsWith('-'))))
      fail(`${token.rawName} needs a value`)
    if (typeof value === 'object' && !value.includes(token.value!))
      fail(`${token.rawName} must be one of ${value.join(', ')}`)
  }
  if (positionals.length > 1)
    fail(`it takes one ${argument}, and got ${positionals.length}; repeat a flag for each of its values`)
  return { argument: positionals[0], values: values as Values<Flags> }
}
