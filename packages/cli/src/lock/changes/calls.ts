import { pagingOf, pagingText, type WrittenCall } from '../read/members.ts'
import { optionsOf, plain, Term, type Value } from '../read/syntax.ts'
import { type Type, typeOf } from '../read/types.ts'
import type { Change } from './change.ts'
import { isRequired, type TypeComparison } from './types.ts'

const NO_FIELDS: Type = { kind: 'object', fields: new Map() }

/** What a caller relies on beside the types, each as text that differs when it does. */
const TRAITS: Readonly<Record<string, (call: WrittenCall) => string>> = {
  method: ({ method }) => method,
  path: ({ path }) => path.replaceAll('{+', '{'),
  form: ({ isBuiltIn, options }) =>
    isBuiltIn ? "a resource's operation" : options.has('events') ? 'a stream' : 'an endpoint',
  pagination(call) {
    const paging = pagingOf(call)
    // A page stays the same whatever checks the guess, spells out a default, or says where its items and total lie.
    const unseen = { confirm: undefined, items: undefined, total: undefined }
    return pagingText(paging && { ...paging, ...unseen, firstPage: paging.firstPage === 0 ? 0 : undefined })
  },
  identifier: ({ resource, key }) => (resource && key === 'get' ? idOf(resource.options.get('entity')) : ''),
  'request format': ({ options }) => textOf(options.get('bodyFormat') ?? (options.has('body') ? 'json' : '')),
  'response format': ({ options }) => textOf(options.get('responseFormat') ?? 'json'),
  server: ({ options }) => textOf(options.get('base') ?? 'the base URL'),
}

function textOf(value: Value): string {
  return typeof value === 'string' ? value : JSON.stringify(plain(value))
}

function idOf(entity: Value): string {
  return textOf(optionsOf(entity instanceof Term ? entity.args?.[1] : undefined).get('id') ?? 'id')
}

/** Adds the differences between what one function of the client was and what it is. */
export function compareCalls(
  before: WrittenCall,
  after: WrittenCall,
  types: TypeComparison,
  changes: Change[],
): void {
  const { name } = after
  const breaks = (text: string): void => void changes.push({ kind: 'breaking', text })
  for (const [trait, read] of Object.entries(TRAITS)) {
    const [old, now] = [read(before), read(after)]
    if (old && now && old !== now) breaks(`${name}: its ${trait} was ${old}, and is now ${now}`)
  }
  if (before.options.get('auth') === false && after.options.get('auth') !== false)
    breaks(`${name} now needs credentials`)
  const [oldSize, size] = [before, after].map((call) => Number(pagingOf(call)?.maxSize ?? Infinity))
  if (pagingOf(before) && size! < oldSize!) breaks(`${name} pageSize must now be at most ${size}`)

  const [oldParams, params] = [paramsOf(before), paramsOf(after)]
  for (const [key, type] of params)
    if (oldParams.has(key)) types.compare(oldParams.get(key)!, type, 'write', `${name} params.${key}`)
  types.compare(queryOf(before), queryOf(after), 'write', `${name} query`)
  types.compare(headersOf(before), headersOf(after), 'write', `${name} headers`)

  const [oldBody, body] = [bodyOf(before), bodyOf(after)]
  if (oldBody && body) types.compare(oldBody, body, 'write', `${name} body`)
  else if (oldBody) breaks(`${name} no longer takes a body`)
  else if (body && isRequired(body)) breaks(`${name} body is new, and required`)
  else if (body) changes.push({ kind: 'added', text: `${name} body` })

  types.compare(responseOf(before), responseOf(after), 'read', `${name} response`)
  const [oldMeta, meta] = [metaOf(before), metaOf(after)]
  if (oldMeta && meta) types.compare(oldMeta, meta, 'read', `${name} meta`)
  const errors = optionsOf(after.options.get('errors'))
  for (const [status, old] of optionsOf(before.options.get('errors')))
    if (errors.has(status))
      types.compare(typeOf(old), typeOf(errors.get(status)), 'read', `${name} error ${status}`)
    else changes.push({ kind: 'removed', text: `${name} error ${status}` })
}

function paramsOf({ path, options, resource, isBuiltIn }: WrittenCall): Map<string, Type> {
  const typed = optionsOf((isBuiltIn ? resource!.options : options).get('params'))
  const keys = Array.from(path.matchAll(/\{\+?([^{}]+)\}/g), ([, key]) => key!)
  const own = keys.filter((key) => !isBuiltIn || key !== 'id')
  return new Map(own.map((key) => [key, typed.has(key) ? typeOf(typed.get(key)) : { kind: 'string' }]))
}

function queryOf({ options }: WrittenCall): Type {
  return options.has('query') ? typeOf(options.get('query')) : NO_FIELDS
}

/** Fixed headers are not the caller's to give. */
function headersOf({ options }: WrittenCall): Type {
  return typeOf(new Map([...optionsOf(options.get('headers'))].filter(([, value]) => value instanceof Term)))
}

function entityOf({ resource }: WrittenCall): Type {
  return typeOf(resource?.options.get('entity'))
}

function bodyOf(call: WrittenCall): Type | undefined {
  if (call.options.has('body')) return typeOf(call.options.get('body'))
  return call.isBuiltIn && /^(create|update|replace)$/.test(call.key) ? entityOf(call) : undefined
}

function responseOf(call: WrittenCall): Type {
  const value = call.options.get('events') ?? call.options.get('response')
  if (value instanceof Map) {
    const all = [...optionsOf(value).values()].map(typeOf)
    const children = [
      ...new Map(all.map((type) => [type.name ?? (type.kind === 'nothing' || type), type])).values(),
    ]
    return children.length === 1 ? children[0]! : { kind: 'union', children }
  }
  if (value || !call.isBuiltIn) return value ? typeOf(value) : { kind: 'unknown' }
  if (call.key === 'delete') return { kind: 'nothing' }
  return call.key === 'list' ? { kind: 'array', children: [entityOf(call)] } : entityOf(call)
}

function metaOf({ options }: WrittenCall): Type | undefined {
  const paging = options.get('pagination')
  if (!(paging instanceof Term)) return undefined
  const meta = optionsOf(paging.args?.[0]).get('meta')
  return meta ? typeOf(meta) : NO_FIELDS
}
