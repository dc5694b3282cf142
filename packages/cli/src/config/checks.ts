import { CliError } from '../errors.ts'
import { isTree, mapValues } from '../load/tree.ts'

type JsonSchema = Readonly<Record<string, unknown>>

export interface Check {
  /** Throws unless the value fits. `at` names it in the message. */
  (value: unknown, at: string): void
  /** The same rule as JSON Schema, for editors. */
  readonly schema: JsonSchema
}

export function checking(schema: JsonSchema, check: (value: unknown, at: string) => void): Check {
  return Object.assign((value: unknown, at: string) => check(value, at), { schema })
}

export function is(expected: string, schema: JsonSchema, test: (value: unknown) => boolean): Check {
  return checking(schema, (value, at) => {
    if (!test(value)) throw new CliError(`${at || 'it'} must be ${expected}`)
  })
}

/** Adds the text that an editor shows for a key. */
export function described(description: string, check: Check): Check {
  return checking({ description, ...check.schema }, check)
}

export const text: Check = is(
  'text',
  { type: 'string', minLength: 1 },
  (value) => typeof value === 'string' && value !== '',
)
export const flag: Check = is('true or false', { type: 'boolean' }, (value) => typeof value === 'boolean')
export const count: Check = is(
  'a number that is not negative',
  { type: 'number', minimum: 0 },
  (value) => typeof value === 'number' && value >= 0,
)
export const textOrFalse: Check = is(
  'text or false',
  { anyOf: [text.schema, { const: false }] },
  (value) => value === false || (typeof value === 'string' && value !== ''),
)
export const anything: Check = checking({}, () => {})

const anObject = is('an object', {}, isTree)
const aList = is('a list', {}, Array.isArray)

export function oneOf(...choices: readonly (string | number)[]): Check {
  return is(`one of ${choices.join(', ')}`, { enum: choices }, (value) => choices.includes(value as string))
}

export function listOf(item: Check): Check {
  return checking({ type: 'array', items: item.schema }, (value, at) => {
    aList(value, at)
    for (const [index, own] of (value as unknown[]).entries()) item(own, `${at}[${index}]`)
  })
}

export function mapOf(item: Check): Check {
  return checking({ type: 'object', additionalProperties: item.schema }, (value, at) => {
    anObject(value, at)
    for (const [key, own] of Object.entries(value as object)) item(own, `${at}[${JSON.stringify(key)}]`)
  })
}

export function objectOf(members: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  const properties = mapValues(members, (member) => (member as Check).schema)
  const schema = {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
  return checking(schema, (value, at) => {
    anObject(value, at)
    for (const key of new Set([...Object.keys(value as object), ...required])) {
      const place = at ? `${at}.${key}` : key
      if (!Object.hasOwn(members, key))
        throw new CliError(`${place} is not a known key. The keys are ${Object.keys(members).join(', ')}`)
      members[key]!((value as Record<string, unknown>)[key], place)
    }
  })
}

/** For a value that is an object of options, or else something plain. */
export function objectOr(object: Check, plain: Check): Check {
  return checking({ anyOf: [object.schema, plain.schema] }, (value, at) =>
    (isTree(value) ? object : plain)(value, at),
  )
}
