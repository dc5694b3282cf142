import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { invalidInput } from '../../errors/errors.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { MAX_INCLUDE_DEPTH } from '../../model/relations.ts'
import { toArray } from '../../util/data/objects.ts'
import { isWhole } from '../../util/data/whole-number.ts'

/** The most that a browser may ask for in one request. */
export interface GatewayLimits {
  /** Default: the pagination's `maxSize`, or else 1,000. A smaller `maxSize` and a larger `defaultSize` hold. */
  pageSize?: number
  /** How many relations deep an `include` may go: `comments.author` is 2. Default: 3, the most that a client follows. */
  includeDepth?: number
  /** The bytes of a JSON body. Default: 1 MiB; in Nest, the platform's limit. */
  bodySize?: number
  /** The bytes of all the files of one upload. Default: 10 MiB. */
  uploadSize?: number
}

export const DEFAULT_BODY_SIZE: number = 1024 * 1024
export const DEFAULT_UPLOAD_SIZE: number = 10 * 1024 * 1024

export function assertLimits(limits: GatewayLimits, place: string): void {
  assertKnownKeys(limits, ['pageSize', 'includeDepth', 'bodySize', 'uploadSize'], `${place}: "limits"`)
  const { includeDepth = 0 } = limits
  for (const name of ['pageSize', 'bodySize', 'uploadSize'] as const) {
    const { [name]: limit = 1 } = limits
    assertDefinition(isWhole(limit, 1), place, `"limits.${name}" must be a whole number from 1`)
  }
  assertDefinition(
    isWhole(includeDepth, 0) && includeDepth <= MAX_INCLUDE_DEPTH,
    place,
    `"limits.includeDepth" must be from 0 to ${MAX_INCLUDE_DEPTH}`,
  )
}

/** As a `maxSize`, since the runner holds the size that an `after` carries to that too. */
export function withPageLimit(operation: Operation, limit: number | undefined): Operation {
  const { pagination } = operation
  if (limit === undefined || !pagination) return operation
  const maxSize = Math.min(Math.max(limit, pagination.defaultSize ?? 0), pagination.maxSize ?? Infinity)
  return { ...operation, pagination: { ...pagination, maxSize } }
}

/** The names along each path of an `include`. What is not text is left for the runner to refuse. */
export function includePaths({ include }: OperationInput): string[][] {
  return toArray<unknown>(include).flatMap((path) => (typeof path === 'string' ? [path.split('.')] : []))
}

export function assertIncludeDepth(input: OperationInput, limit: number): void {
  if (includePaths(input).some((names) => names.length > limit)) {
    throw invalidInput('include', `must be at most ${limit} deep`)
  }
}
