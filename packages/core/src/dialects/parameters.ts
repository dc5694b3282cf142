import { type InputError, invalidInput } from '../errors/errors.ts'
import type { Query } from '../http/query.ts'
import type { Operator } from '../model/input/criteria.ts'
import type { Filter, SortKey } from '../model/input/dialect.ts'

/** For each operator, its parameter's name, in which `{key}` stands for the field's API key. */
export type ParameterNames = { readonly [Name in Operator]?: string }

export function inexpressible({ field }: Filter, reason: string): InputError {
  return invalidInput(
    `where.${field}`,
    `cannot be sent to this API: ${reason}. Use filter(fn) to filter locally`,
  )
}

/** One parameter for each filter. An API reads a repeated one as "or", or keeps only the last. */
export function toParameters(
  filters: readonly Filter[],
  spell: (filter: Filter) => readonly (readonly [name: string, value: unknown])[],
): Query {
  const parameters = new Map<string, unknown>()
  for (const filter of filters) {
    if (filter.values.includes(null)) throw inexpressible(filter, 'it has no way to write null')
    for (const [name, value] of spell(filter)) {
      if (parameters.has(name)) throw inexpressible(filter, `two conditions need the parameter "${name}"`)
      parameters.set(name, value)
    }
  }
  return Object.fromEntries(parameters)
}

export function nameOf(names: ParameterNames, { operator, key }: Filter): string {
  return names[operator]!.replaceAll('{key}', () => key)
}

export function takesList({ operator }: Filter): boolean {
  return operator === 'in' || operator === 'notIn'
}

export function joinByCommas(filter: Filter): string {
  if (filter.values.some((value) => String(value).includes(','))) {
    throw inexpressible(filter, 'a comma in a value would be read as two values')
  }
  return filter.values.join(',')
}

/** Such as `-created_at,title`. */
export function signedKeys(keys: readonly SortKey[]): string {
  return keys.map(({ key, descending }) => (descending ? `-${key}` : key)).join(',')
}

export function keysAndOrders(keys: readonly SortKey[], sort: string, order: string): Query {
  return {
    [sort]: keys.map(({ key }) => key).join(','),
    [order]: keys.map(({ descending }) => (descending ? 'desc' : 'asc')).join(','),
  }
}
