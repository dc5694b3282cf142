import type { Body, Operation, Parameter } from '../../operations/operation.ts'
import { nodeOf } from '../../schemas/document.ts'
import { bare, isNumber, propertiesOf, type Property, type Shape } from '../../schemas/shape.ts'
import { wordsIn } from './names.ts'

export type Place = 'query' | 'header' | 'body'

/** A value that a request can carry. In a body, its key is a dotted path. */
export interface Input extends Parameter {
  readonly place: Place
  /** The words of its name. */
  readonly words: string
}

/** The objects in which a body keeps its paging values. */
const HOLDER =
  /^((page|paging|pagination|list)[_-]?(request|info|options|params|parameters|input|config)?|options)$/i

/** The body comes first: where a description has a name in the query too, that is a copy for documentation tools. */
export function inputsOf({ query, headers, body }: Operation): Input[] {
  const inBody = propertiesOf(/^(json|auto|form)$/.test(body?.format ?? '') ? body!.shape : undefined)
    .filter(({ key, readOnly }) => !readOnly && !key.includes('.'))
    .flatMap((own) => {
      const nested = HOLDER.test(own.key) ? propertiesOf(own.shape) : []
      const prefix = /^page$/i.test(own.key) ? 'page ' : ''
      return [
        fromBody(own, own.key, wordsIn(own.key)),
        ...nested.map((inner) => fromBody(inner, `${own.key}.${inner.key}`, prefix + wordsIn(inner.key))),
      ]
    })
  const placed =
    (place: Place) =>
    (own: Parameter): Input => ({ ...own, place, words: wordsIn(own.key) })
  return [...inBody, ...query.flatMap(spelledOut).map(placed('query')), ...headers.map(placed('header'))]
}

/** An object of paging values that is sent as `page[size]=10` is a parameter for each of its keys. */
function spelledOut(parameter: Parameter): Parameter[] {
  const { key, shape, style, schema, required } = parameter
  const isHolder = HOLDER.test(key) && (style === 'indices' || style === 'brackets')
  const properties = isHolder ? propertiesOf(shape) : []
  const inner = properties.map((own) => ({
    ...own,
    key: `${key}[${own.key}]`,
    required: required && own.required,
    schema: nodeOf(nodeOf(schema.properties)[own.key]),
  }))
  return inner.length > 0 ? inner : [parameter]
}

function fromBody(property: Property, key: string, words: string): Input {
  const shape = bare(property.shape)
  const checks = new Map(isNumber(shape) && 'checks' in shape ? shape.checks : [])
  const bound = (name: string): number | undefined =>
    checks.has(name) ? Number(checks.get(name)) : undefined
  const fallback = /@default (\d+)/.exec(property.description ?? '')?.[1]
  const schema = { minimum: bound('min'), maximum: bound('max'), default: fallback && Number(fallback) }
  return { ...property, key, words, schema, place: 'body' }
}

/** Whether a number can be sent for it. A query or a header is text anyway, whatever type the description gives. */
export function takesNumber({ shape, place, description = '' }: Input): boolean {
  const own = bare(shape)
  if (own.kind === 'union') return own.members.some(isNumber)
  const isOpaque = /token|cursor|opaque|\bkey\b|lastkey|\bdate|timestamp|yourself/i.test(description)
  return isNumber(own) || (place !== 'body' && /^(string|unknown)$/.test(own.kind) && !isOpaque)
}

/** Takes out of an operation the inputs that its pagination sets. */
export function takeInputs(operation: Operation, place: Place, keys: ReadonlySet<unknown>): void {
  const isKept = ({ key }: Parameter): boolean => !keys.has(key)
  if (place === 'header') operation.headers = operation.headers.filter(isKept)
  else
    operation.query = operation.query.filter(isKept).flatMap((own) => {
      const inner = spelledOut(own)
      if (inner.every(isKept)) return [own]
      const properties = propertiesOf(own.shape).filter((_, index) => isKept(inner[index]!))
      const shape: Shape = { kind: 'object', properties }
      return properties.length > 0 ? [{ ...own, shape, required: own.required && needsValue(shape) }] : []
    })
  if (place === 'body' && operation.body?.shape) operation.body = bodyWithout(operation.body, keys)
}

function bodyWithout(body: Body, keys: ReadonlySet<unknown>): Body {
  const shape = without(body.shape!, keys, '')
  return shape === body.shape ? body : { ...body, shape, required: body.required && needsValue(shape) }
}

function without(shape: Shape, keys: ReadonlySet<unknown>, prefix: string): Shape {
  const own = bare(shape)
  if (own.kind !== 'object') return shape
  const properties = own.properties.flatMap((property) => {
    if (keys.has(prefix + property.key)) return []
    const inner = prefix ? property.shape : without(property.shape, keys, `${property.key}.`)
    if (inner === property.shape) return [property]
    const required = property.required && needsValue(inner)
    return propertiesOf(inner).length > 0 ? [{ ...property, shape: inner, required }] : []
  })
  return own.properties.every((property, index) => property === properties[index])
    ? shape
    : { ...own, properties }
}

function needsValue(shape: Shape): boolean {
  return propertiesOf(shape).some(({ required }) => required)
}
