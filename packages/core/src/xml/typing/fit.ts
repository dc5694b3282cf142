import { type EntityModel, entityOf, modelOf, shapeOf } from '../../entity/model.ts'
import type { ExpectedBody } from '../../http/codec.ts'
import { mappingOf, type Schema } from '../../schema/schema.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { isObject, toArray } from '../../util/data/objects.ts'
import { isBlank } from '../parse/element.ts'
import { check } from './coercions.ts'
import { fitValidator } from './fit-validator.ts'
import { isEmpty, rowName, wrappedRows } from './readings.ts'

/** What the element at a place is known to be: the root, which never repeats, or a row named through its wrapper. */
type Role = 'root' | 'row' | undefined

/** Gives a document the shape that the same data would have in JSON, as far as the definition tells it. */
export async function fitBody(root: string, content: unknown, expected: ExpectedBody): Promise<unknown> {
  const { schema, path, isPage } = expected
  const fitData = (value: unknown, role?: Role): unknown => {
    if (isPage && !schema) return fitList(undefined, value, role)
    return schema ? fit(schema, value, role) : value
  }
  if (!path) return fitData(content, 'root')
  const namesRoot = `${path}.`.startsWith(`${root}.`) && readPath(content, root) === undefined
  const body = namesRoot ? { [root]: content } : content
  // Without its parent, a list is not empty but misplaced, and that is for the caller to report.
  if (path.includes('.') && readPath(body, path) === undefined) {
    if (readPath(body, path.slice(0, path.lastIndexOf('.'))) === undefined) return body
  }
  return update(body, path, (value) => fitData(value, namesRoot && path === root ? 'root' : undefined))
}

/** An element with neither attributes nor children was read as text. */
function asRecord(value: unknown): unknown {
  if (typeof value !== 'string') return value
  return isBlank(value) ? {} : { '#text': value }
}

/** Changes what `readPath` would find. */
async function update(source: unknown, path: string, change: (value: unknown) => unknown): Promise<unknown> {
  const record = asRecord(source ?? {})
  if (!isObject(record)) return source
  const parts = path.split('.')
  const heads = parts.map((_, index) => parts.slice(0, index + 1).join('.'))
  const key = Object.hasOwn(record, path)
    ? path
    : (heads.find((head) => Object.hasOwn(record, head)) ?? parts[0]!)
  const before = Object.hasOwn(record, key) ? record[key] : undefined
  if (before === null && key !== path) return source
  // An element that is there has text, if only the empty one.
  const given =
    key === '#text' && source !== undefined ? (before ?? (typeof source === 'string' ? source : '')) : before
  const after = await (key === path ? change(given) : update(before, path.slice(key.length + 1), change))
  return after === before ? source : { ...record, [key]: after }
}

/** `tried` has the schemas that this same value is being fitted to: one element can be taken for a list of itself. */
async function fit(
  schema: Schema,
  value: unknown,
  role?: Role,
  tried: readonly Schema[] = [],
): Promise<unknown> {
  if (tried.includes(schema)) return value
  const within = [...tried, schema]
  const mapping = mappingOf(schema)
  if (mapping?.members) return fitUnion(schema, mapping.members, value, role, within)
  const model = entityOf(schema)
  if (model && !(model.union && mapping?.inner)) return fitEntity(model, value)
  const { inner = mapping?.select?.(value, 'api'), isList } = mapping ?? {}
  if (!inner) return fitValidator(schema, value, role === 'root')
  if (isList) return fitList(inner, value, role, within)
  const isAbsent = value === undefined || value === null
  const fitted = isAbsent ? value : await fit(inner, value, role, within)
  if (!(await check(schema, fitted)).issues || !(isAbsent || isEmpty(value))) return fitted
  for (const blank of [null, undefined]) if (!(await check(schema, blank)).issues) return blank
  return fitted
}

/** Starts with the member that the untyped value is nearest to, and takes the first that its fitted value then is. */
async function fitUnion(
  schema: Schema,
  members: readonly Schema[],
  value: unknown,
  role: Role,
  tried: readonly Schema[],
): Promise<unknown> {
  const mapping = mappingOf(schema)!
  const nearest = mapping.select!(value, 'api')
  let fallback: [unknown] | undefined
  for (const member of new Set([nearest ?? members[0]!, ...members])) {
    const fitted = await fit(member, value, role, tried)
    fallback ??= [fitted]
    if (mapping.select!(fitted, 'api') !== member) continue
    // What is wrong with the nearest entity is for the check to tell. Trying on would double the work at each level.
    if ((member === nearest && entityOf(member)) || !(await check(schema, fitted)).issues) return fitted
  }
  return fallback![0]
}

async function fitEntity(declared: EntityModel, value: unknown): Promise<unknown> {
  if (value === undefined || value === null) return value
  const model = isObject(value) ? shapeOf(declared, value, 'api') : declared
  const readsText = model.readable.some(({ key }) => key === '#text')
  let record = readsText || isEmpty(value) ? asRecord(value) : value
  if (!isObject(record)) return value
  const keys = model.readable.map(({ key }) => key)
  for (const { key, schema } of model.readable) {
    const change = (field: unknown): unknown => fit(schema, field, key.includes('.') ? 'row' : undefined)
    const nested = keys.filter((other) => other.startsWith(`${key}.`))
    // `readPath` finds a key with dots in it, so what lies under this one outlives its reduction.
    const kept: object = Object.fromEntries(nested.map((other) => [other, readPath(record, other)]))
    record = await update(nested.length > 0 ? { ...(record as object), ...kept } : record, key, change)
  }
  return record
}

async function fitList(
  item: Schema | undefined,
  value: unknown,
  role: Role,
  tried: readonly Schema[] = [],
): Promise<unknown> {
  if (value === undefined || (value === null && role !== 'row')) return []
  const rows = Array.isArray(value) ? value : await rowsOf(item, value, role, tried)
  if (!item || !rows) return rows ?? value
  const fitted: unknown[] = []
  for (const row of rows) fitted.push(await fit(item, row, undefined, row === value ? tried : []))
  return fitted
}

/** A single element is either a list's only row, or a wrapper around its rows. */
async function rowsOf(
  item: Schema | undefined,
  value: unknown,
  role: Role,
  tried: readonly Schema[],
): Promise<readonly unknown[] | undefined> {
  const rows = wrappedRows(value)
  if (role === 'root') return rows
  const single = toArray(value)
  if (!rows) return single
  if (typeof value === 'string') return role === 'row' ? single : []
  const model = modelOf(item)
  const name = rowName(value)
  if (model && name !== undefined) {
    const isField = model.fields.some(({ key }) => `${key}.`.startsWith(`${name}.`))
    return isField || !rows.some(isObject) ? single : rows
  }
  if (!item) return rows.some(isObject) ? rows : single
  if (!(await check(item, await fit(item, value, undefined, tried))).issues) return single
  // An empty wrapper may have a count, but a row that has the entity's attributes is a row that does not fit.
  return model?.fields.some(({ key }) => readPath(value, key) !== undefined) ? single : rows
}
