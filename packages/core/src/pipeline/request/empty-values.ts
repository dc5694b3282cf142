import { formatFor } from '../../codecs/encode-body.ts'
import type { Query, QueryStyle } from '../../http/query.ts'
import { type EncodedInput, inputError } from '../../model/input/check-input.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { appPathOf } from '../../schema/schema.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { isBlank, isNested, queryPathInAppNames } from './required-query.ts'

type Path = readonly string[]

/**
 * A form and a query string cannot express `[]` or `{}`. The API would keep the value that the caller meant to
 * clear, so this throws instead. A read and a `create` clear nothing, and may omit an empty field.
 * A query that has a schema may omit what that schema makes optional; see `keepingRequired`.
 */
export function assertEmptyValuesAreSent(
  { operation, settings: { queryStyle } }: Plan,
  input: OperationInput,
  { query, body }: EncodedInput,
): void {
  if (query === undefined && body === undefined) return
  const clearsNothing = operation.isRead || operation.kind === 'create'
  const isCustom = typeof queryStyle === 'function'
  const lostIn = (values: Query, mayOmit: boolean): Path[] =>
    emptyPaths(values, mayOmit, isCustom ? {} : queryStyle)
  const format = isPlainObject(body) && formatFor(body, operation.bodyFormat)
  const isForm = format === 'multipart' || (format === 'form' && !isCustom)
  const problems = [
    ...(query && !isCustom ? lostIn(query, clearsNothing || Boolean(operation.query)) : []).map((path) =>
      problem(queryPathInAppNames(operation, input.query ?? {}, path), 'a query string'),
    ),
    ...(isForm ? lostIn(body as Query, clearsNothing) : []).map((path) =>
      problem(bodyPath(operation, path), 'a form'),
    ),
  ]
  if (problems.length > 0) throw inputError(Object.fromEntries(problems))
}

function problem(path: Path, format: string): [string, string[]] {
  return [path.join('.'), [`is empty, which ${format} cannot express; omit it, or send null to clear it`]]
}

function emptyPaths(values: Query, mayOmit: boolean, { each }: QueryStyle = {}): Path[] {
  const visit = (value: unknown, path: Path, isItem: boolean): Path[] => {
    if (!isNested(value)) return []
    const inner = Object.entries(value).flatMap(([key, item]) =>
      visit(item, [...path, key], Array.isArray(value)),
    )
    // Without an empty item, the list would be shorter than the caller's.
    return inner.length === 0 && isBlank(value) && (isItem || !mayOmit) ? [path] : inner
  }
  return Object.entries(values).flatMap(([name, value]) =>
    each?.[name] === 'json' ? [] : visit(value, [name], false),
  )
}

function bodyPath({ body, wrap }: Operation, path: Path): Path {
  const inner = path.slice(wrap?.split('.').length ?? 0)
  return inner.length > 0 ? appPathOf(body, inner) : ['$root']
}
