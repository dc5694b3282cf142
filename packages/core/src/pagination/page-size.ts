import type { Operation, OperationInput } from '../model/operation.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isWhole } from '../util/data/whole-number.ts'

/** The API's name for the page size. */
export function sizeParameterOf({ pagination }: Operation): string | undefined {
  const options: { size?: string } | undefined = pagination?.options
  return options?.size
}

/** A size that the caller wrote under the API's name replaces `defaultSize`, which would otherwise overwrite it. */
export function withOwnPageSize(operation: Operation, input: OperationInput): OperationInput {
  const name =
    operation.pagination?.defaultSize &&
    (input.pageSize ?? input.after) === undefined &&
    sizeParameterOf(operation)
  // A walk that starts midway makes a token of its own, which would not know this size.
  if (!name || input.page! > 1) return input
  const inQuery = Object.entries(input.query ?? {}).find(
    ([key]) => key === name || operation.keyOf(key) === name,
  )
  const pageSize = Number(inQuery?.[1] ?? readPath(input.body, name))
  return isWhole(pageSize, 1) ? { ...input, pageSize } : input
}
