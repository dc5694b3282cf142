import { inexpressible } from '../../dialects/parameters.ts'
import { plainDialect } from '../../dialects/plain.ts'
import { invalidInput } from '../../errors/errors.ts'
import type { Query } from '../../http/query.ts'
import type { ReadCriteria } from '../../model/input/criteria.ts'
import type { Dialect, Filter, FilterValue } from '../../model/input/dialect.ts'
import type { Operation } from '../../model/operation.ts'
import { after, gather, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { toArray } from '../../util/data/objects.ts'
import { encodeOperand } from './encode-operand.ts'

/** `where` and `orderBy` in the API's dialect. */
export function criteriaQuery(
  operation: Operation,
  { conditions, order }: ReadCriteria,
): MaybePromise<Query> {
  const dialect = operation.dialect ?? plainDialect()
  if (order.length > 0 && !dialect.orderBy)
    throw invalidInput('orderBy', `is not part of the ${dialect.name} dialect`)
  const keys = order.map(({ field, descending }) => ({ field: field.name, key: field.key, descending }))
  return after(gather(conditions.map((condition) => toFilter(dialect, condition))), (all) => {
    // An empty `notIn` holds for every item.
    const filters = all.filter(({ values }) => values.length > 0)
    const filtering = filters.length > 0 ? dialect.where(filters) : {}
    const sorting = keys.length > 0 ? dialect.orderBy!(keys) : {}
    assertNoClash(filtering, Object.keys(sorting))
    return { ...filtering, ...sorting }
  })
}

/** One of two values for a parameter would be lost, and it may be the one that confines the list to a tenant. */
export function assertNoClash(criteria: Query, taken: readonly string[]): void {
  const name = taken.find((candidate) => Object.hasOwn(criteria, candidate))
  if (name !== undefined)
    throw invalidInput('where', `needs the parameter "${name}", which this request already has`)
}

function toFilter(
  dialect: Dialect,
  { field, operator, value }: ReadCriteria['conditions'][number],
): MaybePromise<Filter> {
  const given = toArray(value)
  const filter = { field: field.name, key: field.key, operator, values: [], isDate: given[0] instanceof Date }
  if (!dialect.operators.includes(operator)) {
    throw inexpressible(filter, `the ${dialect.name} dialect has no "${operator}"`)
  }
  const isFragment = operator === 'contains' || operator.endsWith('With')
  const encoding = given.map((item) =>
    isFragment || item === null ? item : encodeOperand(field.name, field.schema, item),
  )
  return after(gather(encoding), (values) => ({ ...filter, values: values as FilterValue[] }))
}
