import { CliError } from '../errors.ts'
import { wordsOf } from '../generate/code/names.ts'

/** Checks the name that a user gave, and gives the start of its files' names. */
export function fileStemOf(name: string): string {
  if (!/^[A-Za-z][\w -]{0,63}$/.test(name))
    throw new CliError(
      'give a name that starts with a letter, and has at most 64 letters, digits, "-" and "_"',
    )
  return wordsOf(name).join('-')
}
