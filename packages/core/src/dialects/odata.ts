import { assertKnownKeys } from '../errors/assert.ts'
import type { Dialect, Filter, FilterValue } from '../model/input/dialect.ts'
import { inexpressible } from './parameters.ts'

const COMPARISONS = { eq: 'eq', ne: 'ne', gt: 'gt', gte: 'ge', lt: 'lt', lte: 'le' } as const
const DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/**
 * For OData 4: `?$filter=Views ge 10 and Title eq 'it''s'&$orderby=Title desc`. `guids` names the fields of the
 * type Edm.Guid, whose values are not quoted.
 *
 * @example
 * defineApi({ name: 'crm', dialect: odataDialect({ guids: ['id'] }), resources })
 */
export function odataDialect(options: { guids?: readonly string[] } = {}): Dialect {
  assertKnownKeys(options, ['guids'], 'odataDialect()')

  function literal(filter: Filter, value: FilterValue): string {
    if (typeof value !== 'string') return String(value)
    if (filter.isDate && DATE.test(value)) return value
    if (!options.guids?.includes(filter.field)) return `'${value.replaceAll("'", "''")}'`
    if (GUID.test(value)) return value
    throw inexpressible(filter, 'the value is not a GUID')
  }

  function expression(filter: Filter): string {
    const property = propertyPath(filter.key)
    const literals = filter.values.map((value) => literal(filter, value))
    const { operator } = filter
    switch (operator) {
      // The `in` operator came only with 4.01.
      case 'in':
        return `(${literals.map((text) => `${property} eq ${text}`).join(' or ')})`
      case 'notIn':
        return literals.map((text) => `${property} ne ${text}`).join(' and ')
      case 'contains':
      case 'startsWith':
      case 'endsWith':
        return `${operator.toLowerCase()}(${property},${literals[0]})`
      default:
        return `${property} ${COMPARISONS[operator]} ${literals[0]}`
    }
  }

  return {
    name: 'OData',
    operators: ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'in', 'notIn', 'contains', 'startsWith', 'endsWith'],
    where: (filters) => ({ $filter: filters.map(expression).join(' and ') }),
    orderBy: (keys) => ({
      $orderby: keys.map(({ key, descending }) => propertyPath(key) + (descending ? ' desc' : '')).join(','),
    }),
  }
}

function propertyPath(key: string): string {
  return key.replaceAll('.', '/')
}
