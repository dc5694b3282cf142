import { lossOf, type LostKey } from '../../entity/lost-keys.ts'
import { misspeltAmong } from '../../entity/misspelt-input.ts'
import { modelOf } from '../../entity/model.ts'
import { type FieldErrors, InputError, invalidInput } from '../../errors/errors.ts'
import type { Query } from '../../http/query.ts'
import { encodeDeclared } from '../../schema/encode.ts'
import { CREATING, mappingOf, type Result, type Schema, toFieldErrors, toIssue } from '../../schema/schema.ts'
import { after, gather, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { holdStream } from '../../util/async/streams.ts'
import { withPath } from '../../util/data/dotted-path.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { isWhole } from '../../util/data/whole-number.ts'
import type { Operation, OperationInput } from '../operation.ts'
import { type ReadCriteria, readCriteria } from './criteria.ts'
import { checkParameters } from './parameters.ts'

/** A call's query and body in the API's form, and its filters and order as they were read. */
export interface EncodedInput {
  readonly query: Query | undefined
  readonly body: unknown
  readonly criteria: ReadCriteria | undefined
  /** The keys that no schema declares, and that are not sent. */
  readonly omitted?: readonly LostKey[]
}

/** Checks a call's query, body and paging, and encodes them. Throws an InputError that names each bad field. */
export function checkInput(operation: Operation, input: OperationInput): MaybePromise<EncodedInput> {
  holdStream(input.body)
  checkPaging(operation, input)
  const criteria = readCriteria(operation.listed, input)
  const { query, body } = input
  if (query !== undefined && !isPlainObject(query)) throw invalidInput('query', 'must be a plain object')
  if (body !== undefined && (operation.method === 'GET' || operation.method === 'HEAD') && !operation.body) {
    throw invalidInput('body', `cannot be sent with ${operation.method}`)
  }
  if (!operation.query && !operation.body && !operation.params && body === undefined)
    return { query, body, criteria }

  const mode = operation.kind === 'update' ? 'update' : 'create'
  const { defaults } = operation
  const results = gather<Result>([
    operation.query
      ? encodeDeclared(operation.query, query ?? {}, { mode: 'create', defaults })
      : { value: query },
    operation.body ? encodeDeclared(operation.body, body, { mode, defaults }) : { value: body },
    checkParameters(operation.params ?? {}, input.params ?? {}, CREATING),
  ])
  return after(results, (parts) => {
    const [encodedQuery, encodedBody] = parts.map((part) => (part.issues ? undefined : part.value))
    const inQuery = omittedKeys(operation.query, query, encodedQuery)
    const inBody = omittedKeys(operation.body, body, encodedBody)
    const issues = [
      ...parts.flatMap((part) => part.issues ?? []).map(toIssue),
      ...misspeltAmong(inQuery, operation.keyOf),
      ...misspeltAmong(inBody),
    ]
    if (issues.length > 0) throw inputError(toFieldErrors(issues))
    if (mode === 'update') assertSomethingWritable(operation, body as object, encodedBody as object)
    return after(input.restore ? input.restore(encodedBody) : encodedBody, (restored) => ({
      query: renameQuery(operation, encodedQuery as Query | undefined),
      body: wrapBody(operation, restored),
      criteria,
      omitted: [...inQuery, ...inBody],
    }))
  })
}

function omittedKeys(schema: Schema | undefined, given: unknown, encoded: unknown): LostKey[] {
  return schema && given !== undefined && encoded !== undefined
    ? lossOf(schema, given, encoded, 'app').keys
    : []
}

export function inputError(fieldErrors: FieldErrors): InputError {
  const problems = Object.entries(fieldErrors).map(
    ([field, messages]) => `"${field}": ${messages.join(', ')}`,
  )
  return new InputError(`the input is not valid. ${problems.slice(0, 5).join('; ')}`, fieldErrors)
}

function checkPaging(operation: Operation, input: OperationInput): void {
  if (input.page === undefined && input.pageSize === undefined && input.after === undefined) return
  for (const name of ['page', 'pageSize', 'after'] as const) {
    const value = input[name]
    if (value === undefined) continue
    if (!operation.pagination) throw invalidInput(name, 'needs "pagination" in the definition')
    if (name !== 'after' && !isWhole(value, 1)) {
      throw invalidInput(name, 'must be a whole number from 1')
    }
  }
  if (input.pageSize === undefined) return
  const { sized, maxSize = Infinity } = operation.pagination!
  if (!sized) throw invalidInput('pageSize', 'needs a size parameter in "pagination"')
  if (input.pageSize > maxSize) throw invalidInput('pageSize', `must be at most ${maxSize}`)
}

/** Unknown keys stay behind, so that a whole entity can be passed back. If they are all there is, it is a slip. */
function assertSomethingWritable(operation: Operation, values: object, encoded: object): void {
  if (Object.keys(encoded).length > 0) return
  const [stray] = Object.entries(values).find(([, value]) => value !== undefined) ?? []
  if (stray !== undefined)
    throw invalidInput(stray, `is not a writable field of ${modelOf(operation.body)?.name}`)
}

function renameQuery(operation: Operation, query: Query | undefined): Query | undefined {
  if (!query || !operation.query || mappingOf(operation.query)) return query
  return Object.fromEntries(Object.entries(query).map(([name, value]) => [operation.keyOf(name), value]))
}

function wrapBody({ wrap }: Operation, body: unknown): unknown {
  return wrap !== undefined && (isPlainObject(body) || Array.isArray(body)) ? withPath({}, wrap, body) : body
}
