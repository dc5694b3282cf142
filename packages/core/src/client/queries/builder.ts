import type { ResourceModel } from '../../model/api-model.ts'
import type { LooseCriteria } from '../../model/input/criteria.ts'
import type { Operation } from '../../model/operation.ts'
import type { Runner } from '../../model/runner.ts'
import { copy } from '../../util/data/deep.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import { badInput } from '../refusals.ts'
import { queryReads, type QueryState, withInput } from './reads.ts'

type Scope = LooseCriteria | ((...args: unknown[]) => LooseCriteria)

/** The methods of a query. A resource's client has those of the empty one. */
export function queryBuilder(
  runner: Runner,
  resource: ResourceModel,
  operation: Operation,
  state: QueryState = { input: {}, filters: [], limit: undefined },
): object {
  const next = (change: Partial<QueryState>): object =>
    queryBuilder(runner, resource, operation, { ...state, ...change })
  const adding = (input: QueryState['input']): object => next({ input: withInput(state.input, input) })
  const refuse = (field: string, problem: string): never => {
    throw badInput(operation, field, problem)
  }
  return {
    where: (conditions: Record<string, unknown>) => adding({ where: [copy(conditions)] }),
    orderBy: (field: string, direction: string = 'asc') =>
      /^(asc|desc)$/.test(direction)
        ? adding({ orderBy: direction === 'desc' ? `-${field}` : field })
        : refuse('orderBy', 'takes the direction "asc" or "desc"'),
    include: (...include: string[]) => adding({ include }),
    limit: (limit: number) =>
      isWhole(limit, 0) ? next({ limit }) : refuse('limit', 'must be a whole number'),
    scope(name: string, ...args: unknown[]) {
      const scopes = (resource.config.scopes ?? {}) as Record<string, Scope>
      const scope = Object.hasOwn(scopes, name) ? scopes[name]! : refuse('scope', `"${name}" is not defined`)
      const { where, orderBy } = typeof scope === 'function' ? scope(...args) : scope
      return adding({ where, orderBy })
    },
    filter: (keep: (item: unknown) => unknown) => next({ filters: [...state.filters, keep] }),
    ...queryReads(runner, operation, state),
  }
}
