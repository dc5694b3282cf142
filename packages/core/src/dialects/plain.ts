import { assertKnownKeys } from '../errors/assert.ts'
import type { Operator } from '../model/input/criteria.ts'
import type { Dialect } from '../model/input/dialect.ts'
import {
  joinByCommas,
  keysAndOrders,
  nameOf,
  type ParameterNames,
  signedKeys,
  takesList,
  toParameters,
} from './parameters.ts'

/** The options of `plainDialect`. */
export interface PlainDialectOptions {
  /** Further operators, or other names for `eq` and `in`: `{ gte: '{key}__gte' }`. */
  operators?: ParameterNames
  /** Sends the values of `in` as `1,2`. Default: as the `queryStyle` sends arrays. */
  commas?: boolean
  /** The parameter for sorting, or `false` where the API cannot sort. Default: `'sort'`. */
  sort?: string | false
  /** A parameter for `asc` or `desc`. Without it, a descending key has a `-` before it. */
  order?: string
}

/** A dialect that shows how it names its parameters, so that `fakeBackend` can read them back. */
export interface SpelledDialect extends Dialect {
  readonly options?: PlainDialectOptions
}

/**
 * A parameter for each field, as in `?author_id=1&sort=-created_at`. It is the default.
 *
 * @example
 * plainDialect({ operators: { gte: '{key}__gte', in: '{key}__in' }, commas: true, sort: 'ordering' })
 */
export function plainDialect(options: PlainDialectOptions = {}): Dialect {
  assertKnownKeys(options, ['operators', 'commas', 'sort', 'order'], 'plainDialect()')
  const { commas, sort = 'sort', order } = options
  const names = { eq: '{key}', in: '{key}', ...options.operators }
  const dialect: SpelledDialect = {
    name: 'plain',
    options,
    operators: Object.keys(names) as Operator[],
    where: (filters) =>
      toParameters(filters, (filter) => {
        const name = nameOf(names, filter)
        // Where `eq` shares its parameter with `in`, the API splits its value too.
        if (commas && (takesList(filter) || name === nameOf(names, { ...filter, operator: 'in' }))) {
          return [[name, joinByCommas(filter)]]
        }
        return [[name, takesList(filter) ? filter.values : filter.values[0]]]
      }),
    ...(sort !== false && {
      orderBy: (keys) => (order ? keysAndOrders(keys, sort, order) : { [sort]: signedKeys(keys) }),
    }),
  }
  return dialect
}
