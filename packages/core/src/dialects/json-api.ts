import { assertKnownKeys } from '../errors/assert.ts'
import type { Dialect } from '../model/input/dialect.ts'
import { mapValues } from '../util/data/objects.ts'
import { type ParameterNames, signedKeys } from './parameters.ts'
import { plainDialect } from './plain.ts'

/**
 * `?filter[author]=1,2&sort=-created`. JSON:API leaves operators to each server, so name those that yours has.
 *
 * @example
 * jsonApiDialect({ operators: { gte: 'gte', ne: 'not_eq' } }) // filter[views][gte]=10
 */
export function jsonApiDialect(options: { operators?: ParameterNames } = {}): Dialect {
  assertKnownKeys(options, ['operators'], 'jsonApiDialect()')
  const own = mapValues<string | undefined, string>(
    options.operators ?? {},
    (name) => `filter[{key}][${name}]`,
  )
  const plain = plainDialect({
    operators: { eq: 'filter[{key}]', in: 'filter[{key}]', ...own },
    commas: true,
  })
  return {
    ...plain,
    name: 'JSON:API',
    where: (filters) => plain.where(filters.map(withMemberName)),
    orderBy: (keys) => ({ sort: signedKeys(keys.map(withMemberName)) }),
  }
}

/** An entity reads `attributes.title` or `relationships.author.data.id`; a filter names `title` or `author`. */
export function withMemberName<Keyed extends { key: string }>(keyed: Keyed): Keyed {
  return { ...keyed, key: keyed.key.replace(/^attributes\.(.+)|^relationships\.(.+)\.data\.id$/, '$1$2') }
}
