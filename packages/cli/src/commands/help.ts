import type { Command } from './command.ts'

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

export function overview(commands: readonly Command[]): string {
  const rows = commands.map(({ name, argument, summary }) => [`${name} ${argument}`, summary] as const)
  return `Usage: restwright <command> [flags]\n\n${columns([...rows, ['<command> --help', "List a command's flags"], ['--version', 'Print the version']])}`
}

export function helpOf({ name, argument, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = '', short, repeats, help }]) => {
    const left = `${short ? `-${short}, ` : '    '}--${flag} ${typeof value === 'string' ? value : value.join('|')}`
    return [left, repeats ? `${help} (repeatable)` : help] as const
  })
  return `Usage: restwright ${name} ${argument} [flags]\n\n${summary}.\n\n${columns(rows)}`
}
