import { invalidInput } from '../../errors/errors.ts'
import type { Query } from '../../http/query.ts'
import type { EncodedInput } from '../../model/input/check-input.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { PageRequest } from '../../model/pagination.ts'
import { sizeParameterOf } from '../../pagination/page-size.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { bodyPath } from './empty-values.ts'
import { queryPathInAppNames } from './required-query.ts'

/** Leaves out the parameters that the API does not accept together with a cursor. */
export function withoutFirstOnly({ pagination }: Operation, query: Query): Query {
  const { firstOnly }: { firstOnly?: readonly string[] } = pagination?.options ?? {}
  return firstOnly
    ? Object.fromEntries(Object.entries(query).filter(([name]) => !firstOnly.includes(name)))
    : query
}

/** A later page replaces the caller's position by design. On the first, the caller would get another page than they named. */
export function assertNotOverwritten(
  operation: Operation,
  input: OperationInput,
  encoded: EncodedInput,
  page: PageRequest,
): void {
  // `pageSize` wins, since `first()` and `count()` set it to fetch less.
  const size = input.pageSize === undefined ? undefined : sizeParameterOf(operation)
  const check = (name: string, value: unknown, sent: unknown, given: unknown): void => {
    // A value that the caller did not give is a default of the schema.
    if (name === size || value === undefined || (given ?? undefined) === undefined || sent === undefined)
      return
    if (`${sent as number}` !== `${value as number}`)
      throw invalidInput(
        name,
        'is set by "pagination"; use the call\'s "page", "pageSize" or "after" instead',
      )
  }
  const { query = {}, body } = input
  for (const [name, value] of Object.entries(page.query ?? {}))
    check(name, value, encoded.query?.[name], query[queryPathInAppNames(operation, query, [name])[0]!])
  for (const [name, value] of Object.entries(page.body ?? {})) {
    const given = readPath(body, bodyPath(operation, name.split('.')).join('.'))
    check(name, value, readPath(encoded.body, name), given)
  }
}
