import { formatFor } from '../../codecs/encode-body.ts'
import { invalidInput } from '../../errors/errors.ts'
import type { Query, QueryStyle } from '../../http/query.ts'
import { type EncodedInput, inputError } from '../../model/input/check-input.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { appPathOf } from '../../schema/schema.ts'
import { readPath } from '../../util/data/dotted-path.ts'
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
  const { bodyFormat, kind, method, wrap } = operation
  // JSON can express every empty value.
  const mayLose = isPlainObject(body) && bodyFormat !== undefined && bodyFormat !== 'json'
  if (mayLose) assertNoCycle('body', body)
  if (query && !isCustom) assertNoCycle('query', query)
  const format = mayLose && formatFor(body, bodyFormat)
  const isPartialXml =
    typeof format === 'object' && format.$omitsEmpty && (kind === 'update' || method === 'PATCH')
  const wrapDepth = wrap?.split('.').length ?? 0
  const isForm = format === 'multipart' || (format === 'form' && !isCustom)
  const problems = [
    ...(query && !isCustom ? lostIn(query, clearsNothing || Boolean(operation.query)) : []).map((path) =>
      problem(queryPathInAppNames(operation, input.query ?? {}, path), 'a query string'),
    ),
    // An empty body has no field to lose.
    ...(isForm ? lostIn(body as Query, clearsNothing) : [])
      .filter((path) => path.join('.') !== wrap || Array.isArray(readPath(body, wrap)))
      .map((path) => problem(bodyPath(operation, path), 'a form')),
    ...(isPartialXml ? lostInXml(body, [], wrapDepth) : []).map((path): [string, string[]] => [
      bodyPath(operation, path).join('.'),
      ['is empty, which XML cannot express in a partial update; omit it, or replace the whole item'],
    ]),
  ]
  if (problems.length > 0) throw inputError(Object.fromEntries(problems))
}

function assertNoCycle(field: string, value: unknown, holders: unknown[] = []): void {
  if (!isNested(value)) return
  if (holders.includes(value)) throw invalidInput(field, 'contains itself')
  holders.push(value)
  for (const item of Object.values(value)) assertNoCycle(field, item, holders)
  holders.pop()
}

/** An empty list is carried only by an element that holds nothing else, as `<tags/>` does for `{ tags: { tag: [] } }`. */
function lostInXml(value: unknown, path: Path, wrapDepth: number): Path[] {
  if (!isPlainObject(value)) return []
  const children = Object.keys(value).filter((key) => key[0] !== '@' && value[key] !== undefined)
  const isWrapper = children.length === 1 && path.length > wrapDepth
  return Object.entries(value).flatMap(([key, item]) => {
    const isLost = key[0] === '@' ? item === null : Array.isArray(item) && item.length === 0 && !isWrapper
    return isLost ? [[...path, key]] : lostInXml(item, [...path, key], wrapDepth)
  })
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

export function bodyPath({ body, wrap }: Operation, path: Path): Path {
  const inner = path.slice(wrap?.split('.').length ?? 0)
  return inner.length > 0 ? appPathOf(body, inner) : ['$root']
}
