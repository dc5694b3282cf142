import type { RetryOptions } from '../../call/retry-options.ts'
import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { InputError } from '../../errors/errors.ts'
import { LONGEST_TIMER } from '../../util/async/cancellation.ts'
import { isObject } from '../../util/data/objects.ts'
import type { CachePolicy, Limits, Settings } from './settings.ts'

/** What a value must be, in words and as a test. A third part holds the rules for an object's own keys. */
export type Rule = readonly [expected: string, test: (value: unknown) => unknown, inner?: Rules]
export type Rules = Readonly<Record<string, Rule>>

export function isTimeLimit(value: unknown): boolean {
  return value === false || (typeof value === 'number' && value > 0 && value <= LONGEST_TIMER)
}

const isFunction = (value: unknown): boolean => typeof value === 'function'
const atLeast = (least: number): Rule => [
  `a number from ${least}`,
  (value) => typeof value === 'number' && value >= least,
]
const listOf = (items: string, test: (item: never) => unknown): Rule => [
  `an array of ${items}`,
  (value) => Array.isArray(value) && (value as never[]).every(test),
]
const oneOf = (...choices: (string | boolean)[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value as string),
]
const orFunction = ([expected, test, inner]: Rule): Rule => [
  `${expected}, or a function`,
  (value) => isFunction(value) || test(value),
  inner,
]
const objectOf = (inner?: Rules): Rule => ['an object', isObject, inner]
export const objectOrFalse = (inner: Rules): Rule => [
  'an object, or false',
  (value) => value === false || isObject(value),
  inner,
]

export const FUNCTION: Rule = ['a function', isFunction]
export const ANYTHING: Rule = ['', () => true]
const TIME_LIMIT: Rule = ['a positive number of milliseconds, or false', isTimeLimit]
export const TEXT: Rule = ['text', (value) => typeof value === 'string' && value]
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
const DURATION: Rule = [
  'a number of milliseconds',
  (value) => Number.isFinite(value) && (value as number) >= 0,
]

const ARRAY_STYLES = ['repeat', 'brackets', 'indices', 'comma', 'space', 'pipe']
const STYLE_RULES: Rules = {
  arrays: oneOf(...ARRAY_STYLES),
  objects: oneOf('brackets', 'dots', 'spread', 'comma', 'space', 'pipe'),
}

function isOwnStyle(style: unknown): unknown {
  if (!isObject(style)) return oneOf(...ARRAY_STYLES, 'json')[1](style)
  return Object.entries(style).every(
    ([key, value]) => Object.hasOwn(STYLE_RULES, key) && STYLE_RULES[key]![1](value),
  )
}

export const CACHE_RULES: Record<keyof CachePolicy, Rule> = {
  ttl: DURATION,
  staleWhileRevalidate: DURATION,
  staleIfError: DURATION,
}

export const SETTING_RULES: Record<keyof Settings, Rule> = {
  base: TEXT,
  headers: objectOf(),
  defaultQuery: objectOf(),
  queryStyle: orFunction(
    objectOf({
      ...STYLE_RULES,
      nulls: oneOf('empty', 'omit'),
      each: [
        `an object of ${ARRAY_STYLES.join(', ')}, json or { arrays, objects }`,
        (value) => isObject(value) && Object.values(value).every(isOwnStyle),
      ],
    }),
  ),
  timeout: TIME_LIMIT,
  deadline: TIME_LIMIT,
  retry: objectOrFalse({
    attempts: atLeast(1),
    backoff: orFunction(oneOf('exponential', 'constant', 'immediate')),
    delay: DURATION,
    maxDelay: DURATION,
    jitter: oneOf('full', 'equal', 'none'),
    random: FUNCTION,
    statuses: listOf('statuses', Number.isInteger),
    methods: listOf('methods', TEXT[1]),
    when: FUNCTION,
  } satisfies Record<keyof RetryOptions, Rule>),
  idempotencyKey: BOOLEAN,
  idempotencyHeader: TEXT,
  throttle: listOf('throttles', (item?: { $stage: unknown }) => item?.$stage),
  cache: objectOrFalse(CACHE_RULES),
  auth: [
    'false, or the name of a profile; give credentials to the client',
    (value) => !value || TEXT[1](value),
  ],
  middleware: listOf('functions', isFunction),
  codecs: listOf('codecs', (item?: { contentType: unknown }) => item?.contentType),
  redirect: oneOf('follow', 'manual'),
  limits: objectOf({
    bodySize: atLeast(0),
    redirects: atLeast(0),
    retryAfter: atLeast(0),
  } satisfies Record<keyof Limits, Rule>),
  isFailure: FUNCTION,
  mapError: FUNCTION,
  drift: oneOf('throw', 'report'),
  conditionalSaves: oneOf(true, false, 'weak', 'required'),
  validationStatuses: listOf('statuses', Number.isInteger),
  log: BOOLEAN,
}

/** Checks that `options` has no keys but those of `rules` and `ownKeys`, and that each value keeps its rule. */
export function assertOptions(
  options: unknown,
  rules: Rules,
  place: string,
  ownKeys: readonly string[] = [],
  prefix: string = '',
): void {
  assertKnownKeys(
    options,
    [...ownKeys, ...Object.keys(rules)],
    prefix ? `${place}: ${prefix.slice(0, -1)}` : place,
  )
  for (const [key, value] of Object.entries(options as object)) {
    if (value === undefined || !Object.hasOwn(rules, key)) continue
    const [expected, test, inner] = rules[key]!
    assertDefinition(test(value), place, `"${prefix}${key}" must be ${expected}`)
    if (inner && isObject(value)) assertOptions(value, inner, place, [], `${prefix}${key}.`)
  }
}

/** Checks one setting of a call, where a mistake is the call's and not a definition's. */
export function assertCallSetting(key: string, value: unknown, rules: Rules): void {
  try {
    assertOptions({ [key]: value }, rules, 'options')
  } catch (error) {
    const { message } = error as Error
    throw new InputError(message, { [key]: [message] })
  }
}
