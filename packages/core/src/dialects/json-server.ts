import type { Dialect, Filter } from '../model/input/dialect.ts'
import { escapeRegExp } from '../util/text/escape-regexp.ts'
import { inexpressible, keysAndOrders, toParameters } from './parameters.ts'

const RESERVED = /^(q|callback|_|_(page|limit|start|end|sort|order|embed|expand))$|_(ne|gte|lte|like)$/

/**
 * For json-server 0.17: `?views_gte=10&_sort=title&_order=asc`. Its text operators ignore letter case.
 *
 * @example
 * defineApi({ name: 'blog', dialect: jsonServerDialect(), resources })
 */
export function jsonServerDialect(): Dialect {
  return {
    name: 'json-server',
    operators: ['eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'in', 'notIn', 'contains', 'startsWith', 'endsWith'],
    where(filters) {
      // `_ne` is the one parameter whose repeats must all hold.
      const excluded = new Map<string, unknown[]>()
      const others = toParameters(filters, (filter) => {
        const { key, operator, values } = filter
        if (/^(ne|notIn|gt|lt)$/.test(operator)) {
          excluded.set(`${key}_ne`, [...(excluded.get(`${key}_ne`) ?? []), ...values])
        }
        return spell(filter)
      })
      return { ...others, ...Object.fromEntries(excluded) }
    },
    orderBy: (keys) => keysAndOrders(keys, '_sort', '_order'),
  }
}

function spell(filter: Filter): [string, unknown][] {
  const { key, operator, values } = filter
  // `_like` takes a regular expression.
  const literal = escapeRegExp(String(values[0]))
  switch (operator) {
    case 'eq':
    case 'in':
      if (RESERVED.test(key)) throw inexpressible(filter, `"${key}" has another meaning there`)
      return [[key, values]]
    case 'gt':
    case 'gte':
      return [[`${key}_gte`, values[0]]]
    case 'lt':
    case 'lte':
      return [[`${key}_lte`, values[0]]]
    case 'contains':
      return [[`${key}_like`, literal]]
    case 'startsWith':
      return [[`${key}_like`, `^${literal}`]]
    case 'endsWith':
      return [[`${key}_like`, `${literal}$`]]
    default:
      return []
  }
}
