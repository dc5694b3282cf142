import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import type { Pagination } from '../../model/pagination.ts'
import type { ByIds } from '../../model/relations.ts'
import { assertOptions, SETTING_RULES } from '../../model/settings/rules.ts'
import { parseTemplate, type PathTemplate, PLACEHOLDER } from '../../paths/path-template.ts'
import { assertSchema, isSchema } from '../../schema/schema.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { entriesOf, type RouteOptions } from './route-options.ts'

const ROUTE_KEYS: readonly string[] = [
  'dialect',
  'unwrap',
  'wrap',
  'bodyFormat',
  'responseFormat',
  'defaults',
  'params',
  'paramStyle',
  'security',
  'errors',
  'description',
  'deprecated',
  'invalidates',
]

export function assertMethod(method: unknown, place: string): void {
  assertDefinition(
    typeof method === 'string' && /^[a-z-]+$/i.test(method),
    place,
    '"method" must be an HTTP method',
  )
}

export function templateOf(path: unknown, place: string): PathTemplate {
  assertDefinition(typeof path === 'string', place, 'a path must be text')
  const malformed = /[{}]|\/:[a-z]/i.test(path.replace(PLACEHOLDER, 'x').split('?')[0]!)
  assertDefinition(!malformed, place, `write the placeholders of "${path}" as {name}`)
  assertDefinition(!/(^|\/)\.\.?(\/|$)/.test(path), place, `"${path}" must not have a "." or ".." segment`)
  return parseTemplate(path)
}

export function assertRoute(
  config: RouteOptions & { pagination?: Pagination | undefined },
  ownKeys: readonly string[],
  place: string,
): void {
  assertOptions(config, SETTING_RULES, place, [...ownKeys, ...ROUTE_KEYS])
  const { invalidates = [], defaults = true, pagination } = config
  assertDefinition(typeof defaults === 'boolean', place, '"defaults" must be true or false')
  assertDefinition(Array.isArray(invalidates), place, '"invalidates" must be an array of paths')
  for (const path of invalidates) templateOf(path, place)
  assertDefinition(
    !pagination || typeof pagination.read === 'function',
    place,
    'make "pagination" with paginate',
  )
  for (const [name, schema] of entriesOf(config.params))
    assertSchema(schema, `${place}: each of "params" ("${name}")`)
  const isListed = entriesOf(config.headers).every(([name]) => name !== '')
  assertDefinition(isListed, place, '"headers" must be an object with a value or a schema for each name')
  if (config.errors !== undefined) assertByStatus(config.errors, `${place}: "errors"`, false)
  for (const [name, style] of Object.entries(config.paramStyle ?? {})) {
    assertKnownKeys(style, ['separator', 'pairs'], `${place}: paramStyle.${name}`)
    assertDefinition(
      /^[\w.,;=%~!*'()-]+$/.test(style.separator ?? ','),
      place,
      `"${name}" has a separator that a URL cannot hold`,
    )
  }
  const { security = [] } = config
  assertDefinition(
    Array.isArray(security) && security.every(Array.isArray),
    place,
    `"security" must be an array such as [['token']]`,
  )
  const formats = {
    bodyFormat: /^(json|ndjson|form|multipart|auto|text|binary)$/,
    responseFormat: /^(json|form|text|binary)$/,
  }
  for (const [option, known] of Object.entries(formats)) {
    const format = config[option as keyof typeof formats]
    const usable = typeof format === 'string' ? known.test(format) : !format || format.contentType
    assertDefinition(usable, place, `"${option}" must be a built-in format or a codec`)
  }
}

export function assertByIds(byIds: ByIds | undefined, place: string): void {
  if (byIds === undefined || byIds === true) return
  assertKnownKeys(byIds, ['param', 'commas', 'size'], `${place}: byIds`)
  const { param = 'id', size = 1 } = byIds
  assertDefinition(typeof param === 'string' && param !== '', place, '"byIds.param" must be a name')
  assertDefinition(isWhole(size, 1), place, '"byIds.size" must be a whole number from 1')
}

function assertByStatus(table: unknown, place: string, mayBeEmpty: boolean): void {
  const entries = isPlainObject(table) ? Object.entries(table) : []
  const usable = entries.length > 0 && entries.every(([key]) => /^([1-5](\d\d|xx)|default)$/.test(key))
  if (!usable && mayBeEmpty) assertSchema(table, place)
  assertDefinition(usable, place, 'expected schemas by status, such as { 404: NotFound }')
  for (const [key, schema] of entries)
    if (schema !== undefined || !mayBeEmpty) assertSchema(schema, `${place}: ${key}`)
}

/** Checks the schemas that an endpoint and a resource's route may have. */
export function assertSchemas(
  { query, body, response }: Partial<Record<'query' | 'body' | 'response', unknown>>,
  place: string,
): void {
  if (query !== undefined) assertSchema(query, `${place}: "query"`)
  if (body !== undefined) assertSchema(body, `${place}: "body"`)
  if (response !== undefined && !isSchema(response)) assertByStatus(response, `${place}: "response"`, true)
}
