import { CliError } from '../errors.ts'
import { isTree } from '../load/tree.ts'

/** Throws unless the value fits. `at` names it in the message. */
export type Check = (value: unknown, at: string) => void

export function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, at) => {
    if (!test(value)) throw new CliError(`${at || 'it'} must be ${expected}`)
  }
}

export const text: Check = is('text', (value) => typeof value === 'string' && value !== '')
export const flag: Check = is('true or false', (value) => typeof value === 'boolean')
export const count: Check = is(
  'a number that is not negative',
  (value) => typeof value === 'number' && value >= 0,
)
export const anything: Check = () => {}

const anObject = is('an object', isTree)

export function oneOf(...choices: readonly (string | number)[]): Check {
  return is(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string))
}

export function listOf(item: Check): Check {
  return (value, at) => {
    is('a list', Array.isArray)(value, at)
    for (const [index, own] of (value as unknown[]).entries()) item(own, `${at}[${index}]`)
  }
}

export function mapOf(item: Check): Check {
  return (value, at) => {
    anObject(value, at)
    for (const [key, own] of Object.entries(value as object)) item(own, `${at}[${JSON.stringify(key)}]`)
  }
}

export function objectOf(members: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  return (value, at) => {
    anObject(value, at)
    for (const key of new Set([...Object.keys(value as object), ...required])) {
      const place = at ? `${at}.${key}` : key
      if (!Object.hasOwn(members, key))
        throw new CliError(`${place} is not a known key. The keys are ${Object.keys(members).join(', ')}`)
      members[key]!((value as Record<string, unknown>)[key], place)
    }
  }
}

/** For a value that is an object of options, or else something plain. */
export function objectOr(object: Check, plain: Check): Check {
  return (value, at) => (isTree(value) ? object : plain)(value, at)
}
