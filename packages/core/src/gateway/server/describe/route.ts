import { modelOf } from '../../../entity/model.ts'
import { type ApiModel, resourceOf } from '../../../model/api-model.ts'
import { isOpenHeader } from '../../../model/input/parameters.ts'
import type { Operation } from '../../../model/operation.ts'
import type { Schema } from '../../../schema/schema.ts'
import { mapValues } from '../../../util/data/objects.ts'
import { takesUploads, UPLOAD_TYPE } from '../../protocol/file-wire.ts'
import { STREAM_TYPE } from '../../protocol/stream-wire.ts'
import { OPERATION_HEADER } from '../../protocol/wire.ts'
import type { ServedRoute } from '../route-table.ts'
import { FILE, type JsonSchema, objectOf } from './foreign-schema.ts'
import { isRequired, jsonSchemaOf, type Use } from './json-schema.ts'

interface Parameter {
  readonly name: string
  readonly in: 'path' | 'query' | 'header'
  readonly required: boolean
  readonly schema?: JsonSchema
  readonly content?: Content
}

type Content = Readonly<Record<string, { readonly schema: JsonSchema }>>

/** The parts of an OpenAPI operation. */
export interface RouteDescription {
  readonly description: string | undefined
  readonly deprecated: true | undefined
  readonly parameters: readonly Parameter[]
  readonly requestBody: { readonly required: boolean; readonly content: Content } | undefined
  readonly responses: Readonly<Record<string, { readonly description: string; readonly content?: Content }>>
}

const TEXT = { type: 'string' }
const COUNT = { type: 'integer', minimum: 0 }
const TEXTS = { type: 'array', items: TEXT }
const json = (schema: JsonSchema): Content => ({ 'application/json': { schema } })

export function describeRoute(api: ApiModel, route: ServedRoute): RouteDescription {
  const { operation } = route
  const uploads = route.takesFiles && takesUploads(operation)
  const relations = Object.entries(resourceOf(api, operation)?.relations ?? {})
    .filter(([, relation]) => route.mayInclude(relation.operation))
    .map(([name]) => name)
  const fieldErrors = { type: 'object', additionalProperties: TEXTS }
  const failure = objectOf({ code: TEXT, message: TEXT, fieldErrors, retryAfter: COUNT }, ['code', 'message'])
  const named: Parameter = {
    name: OPERATION_HEADER,
    in: 'header',
    required: true,
    schema: { ...TEXT, enum: [route.wireName] },
  }
  return {
    description: operation.description,
    deprecated: operation.deprecated ? true : undefined,
    parameters: [
      ...pathOf(route),
      ...queryOf(operation),
      ...optionsOf(operation, relations),
      ...(uploads ? [named] : []),
    ],
    requestBody: bodyOf(operation, uploads),
    responses: { ...successOf(route), default: { description: 'A failure', content: json(failure) } },
  }
}

function pathOf({ params, operation }: ServedRoute): Parameter[] {
  const model = operation.resource === undefined ? undefined : modelOf(operation.response)
  const id =
    operation.kind === 'action' ? undefined : model?.fields.find(({ name }) => name === model.id)?.schema
  return [...params].map(([name, own]) => {
    const declared = operation.params?.[own] ?? (own === 'id' ? id : undefined)
    const schema = declared && jsonSchemaOf(declared, 'create')
    return { name, in: 'path', required: true, schema: schema && isPlain(schema) ? schema : TEXT }
  })
}

function queryOf({ query }: Operation): Parameter[] {
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query, 'create') : {}
  return Object.entries(properties).map(([name, schema]) =>
    inQuery(name.replace(/^\$/, '$$$$'), schema, required.includes(name)),
  )
}

function optionsOf(
  { pagination, listed, dialect, kind, headers = {} }: Operation,
  relations: readonly string[],
): Parameter[] {
  const open = Object.fromEntries(Object.entries(headers).filter(([name]) => isOpenHeader(name)))
  const includes = relations.length > 0 && (kind === 'get' || kind === 'list')
  const options: Record<string, JsonSchema | false | undefined> = {
    page: pagination && { ...COUNT, minimum: 1 },
    pageSize: pagination?.sized && { ...COUNT, minimum: 1, maximum: pagination.maxSize },
    after: pagination && TEXT,
    where: listed && dialect && { description: `Filters on the fields of ${listed.name}` },
    orderBy: listed && dialect && { description: `An order by the fields of ${listed.name}` },
    include: includes && { ...TEXTS, example: relations },
    ifMatch: /^(update|replace|delete)$/.test(kind) && TEXT,
    headers: Object.keys(open).length > 0 && {
      type: 'object',
      properties: mapValues(open, (schema) => jsonSchemaOf(schema, 'create')),
    },
  }
  return Object.entries(options).flatMap(([name, schema]) =>
    schema ? [inQuery(`$${name}`, schema, false)] : [],
  )
}

function isPlain({ type }: JsonSchema): boolean {
  return /^(string|number|integer|boolean)$/.test(String(type))
}

function inQuery(name: string, schema: JsonSchema, required: boolean): Parameter {
  return { name, in: 'query', required, ...(isPlain(schema) ? { schema } : { content: json(schema) }) }
}

function bodyOf(operation: Operation, uploads: boolean): RouteDescription['requestBody'] {
  const { body, kind } = operation
  const content = {
    ...(body && json(wrapped(body, kind === 'update' ? 'update' : 'create'))),
    ...(uploads && { [UPLOAD_TYPE]: { schema: FILE } }),
  }
  return Object.keys(content).length > 0 ? { required: !body || isRequired(body), content } : undefined
}

/** What is not an object or an array crosses as `{ "$value": … }`. */
function wrapped(declared: Schema, use: Use): JsonSchema {
  const schema = jsonSchemaOf(declared, use)
  return isPlain(schema) ? objectOf({ $value: schema }) : schema
}

function successOf({ operation, isDownload }: ServedRoute): RouteDescription['responses'] {
  const { response, responses, kind, paged, events, job, isRead } = operation
  if (isDownload) {
    const content = { '*/*': { schema: FILE } }
    return { 200: { description: 'The file', content }, 206: { description: 'A range of the file', content } }
  }
  if (kind === 'delete' || !(response || isRead || events || job)) return { 204: { description: 'Done' } }
  const choices = Object.values(responses ?? { response }).flatMap((schema) =>
    schema ? [wrapped(schema, 'read')] : [],
  )
  let schema = choices.length > 1 ? { anyOf: choices } : (choices[0] ?? {})
  if (events ?? job) {
    const frame = { type: 'object', properties: { event: job ? {} : schema, end: {}, failed: {}, error: {} } }
    return { 200: { description: 'One frame to a line', content: { [STREAM_TYPE]: { schema: frame } } } }
  }
  if (paged)
    schema = objectOf({ items: schema, total: COUNT, next: TEXT, page: COUNT, pageCount: COUNT }, ['items'])
  return { [kind === 'create' ? 201 : 200]: { description: 'The result', content: json(schema) } }
}
