import { type Entity, entityOf, modelOf } from '../../entity/model.ts'
import { toRenamer } from '../../entity/naming.ts'
import type { Operation } from '../../model/operation.ts'
import { SETTING_RULES } from '../../model/settings/rules.ts'
import type { Settings } from '../../model/settings/settings.ts'
import type { ParamStyle, ParamStyles } from '../../paths/param-style.ts'
import { parseTemplate } from '../../paths/path-template.ts'
import { list } from '../../schema/field.ts'
import { isSchema, mappingOf, type Schema } from '../../schema/schema.ts'
import { entriesIn, schemaAt } from '../../schema/structure.ts'
import { mapValues } from '../../util/data/objects.ts'
import type { EndpointConfig } from '../routes/endpoint.ts'
import { entriesOf, type RouteOptions } from '../routes/route-options.ts'

interface OperationSource {
  readonly api: string
  readonly name: string
  readonly kind: Operation['kind']
  readonly config: EndpointConfig
  readonly groups?: readonly RouteOptions[] | undefined
  /** The options of the API, for its envelopes. */
  readonly apiOptions: RouteOptions
  readonly resource?: { readonly name: string; readonly options: RouteOptions; readonly entity: Entity }
}

function isReadMethod(method: string): boolean {
  return /^(GET|HEAD|OPTIONS|QUERY)$/i.test(method)
}

/** Leaves `drops` empty: they depend on the operations beside this one. */
export function compileOperation({
  api,
  name,
  kind,
  config,
  groups = [],
  apiOptions,
  resource,
}: OperationSource): Operation {
  const levels = [...(resource ? [resource.options] : []), ...groups, config]
  const inherited = <Key extends keyof RouteOptions>(key: Key): RouteOptions[Key] =>
    levels.findLast((level) => level[key] !== undefined)?.[key] ?? apiOptions[key]
  const method = config.method.toUpperCase()
  const paged = kind === 'list' || config.pagination !== undefined
  const asResult = (schema: Schema | undefined): Schema | undefined =>
    paged && entityOf(schema) ? list(schema!) : schema
  const { events, endMark, eventName, frames, job } = config
  const responses = isSchema(config.response)
    ? undefined
    : config.response && mapValues(config.response as Record<string, Schema>, asResult)
  const response = responses
    ? Object.values(responses).find(Boolean)
    : asResult(events ?? job?.$answer ?? (config.response as Schema | undefined))
  const template = parseTemplate(config.path)
  const declared = (key: 'params' | 'headers'): [string, Schema][] =>
    levels
      .flatMap((level) => entriesOf(level[key]))
      .filter((entry): entry is [string, Schema] => isSchema(entry[1]))
  const params = declared('params').filter(([name]) => template.names.includes(name))
  const headers = declared('headers').map(([name, schema]): [string, Schema] => [name.toLowerCase(), schema])
  const model = resource?.entity.$entity ?? modelOf(response) ?? modelOf(config.body)
  return {
    api,
    name,
    resource: resource?.name,
    kind,
    method,
    template,
    isRead: paged || kind === 'get' || (config.read ?? (isReadMethod(method) && !isBuiltInWrite(kind))),
    paged,
    query: config.query,
    body: config.body,
    response,
    responses,
    events: events && { endMark, eventName, frames },
    job,
    errors: toRecord(
      [apiOptions, ...levels].flatMap((level) => Object.entries(level.errors ?? {}) as [string, Schema][]),
    ),
    params: toRecord(params),
    headers: toRecord(headers),
    paramStyle: paramStyleOf([...params, ...headers], inherited('paramStyle')),
    security: inherited('security'),
    fixedBody: config.fixedBody,
    variant: config.variant,
    description: config.description,
    deprecated: inherited('deprecated'),
    pagination: config.pagination,
    listed: kind === 'list' ? model : undefined,
    dialect: inherited('dialect'),
    keyOf: model && !config.naming ? model.keyOf : toRenamer(config.naming, `${api}.${name}`),
    // An envelope around whole bodies says nothing of the lines of a stream.
    unwrap: (events ? config.unwrap : inherited('unwrap')) || undefined,
    wrap: (inherited('bodyFormat') !== 'ndjson' && inherited('wrap')) || undefined,
    defaults: inherited('defaults') ?? true,
    bodyFormat: inherited('bodyFormat'),
    responseFormat: events ? config.responseFormat : inherited('responseFormat'),
    settings: levels.map(pickSettings),
    drops: [],
  }
}

function isBuiltInWrite(kind: Operation['kind']): boolean {
  return kind === 'create' || kind === 'update' || kind === 'replace' || kind === 'delete'
}

function paramStyleOf(
  parameters: readonly [string, Schema][],
  given: ParamStyles = {},
): ParamStyles | undefined {
  const styles = Object.entries(given)
  return toRecord(
    parameters.flatMap(([name, schema]): [string, ParamStyle][] => {
      const stated = styles.find(([key]) => key === name || key.toLowerCase() === name)?.[1]
      return (stated ?? takesCollection(schema)) ? [[name, stated ?? {}]] : []
    }),
  )
}

function takesCollection(schema: Schema): boolean {
  const { inner, isList, members = [] } = mappingOf(schema) ?? {}
  if (isList ?? entriesIn(schema) ?? schemaAt(schema, 0)) return true
  return [...members, ...(inner ? [inner] : [])].some(takesCollection)
}

function toRecord<Value>(entries: readonly [string, Value][]): Record<string, Value> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

export function pickSettings({ headers, ...config }: RouteOptions): Settings {
  const settings = Object.entries(config).filter(([key]) => Object.hasOwn(SETTING_RULES, key))
  const fixed = entriesOf(headers).filter(([, value]) => !isSchema(value))
  return Object.fromEntries(
    headers ? [...settings, ['headers', Object.fromEntries(fixed)]] : settings,
  ) as Settings
}
