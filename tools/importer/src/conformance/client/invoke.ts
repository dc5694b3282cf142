import type { Call } from '../call.ts'
import { type Described, isObject, type Json, placeholdersOf } from '../description.ts'
import { covers, type Media } from '../oracle/media.ts'
import { toAppForm } from './app-form.ts'

/** The media types that the generated operation is meant to send, among those that the description offers. */
export function mediaToSend(operation: Json, offered: readonly Media[]): Media[] {
  const fixed = operation.settings.findLast((own: Json) => own.headers?.['content-type'])?.headers[
    'content-type'
  ]
  const kinds: Record<string, string[]> = {
    auto: ['application/json', 'multipart/form-data'],
    json: ['application/json'],
    form: ['application/x-www-form-urlencoded'],
    multipart: ['multipart/form-data'],
    ndjson: ['application/x-ndjson'],
    text: ['text/plain'],
    binary: ['application/octet-stream'],
  }
  const types: string[] = fixed ? [fixed] : (kinds[operation.bodyFormat ?? 'json'] ?? [])
  const chosen = types.flatMap(
    (type) => offered.find((own) => own.type === type) ?? offered.find((own) => covers(own.type, type)) ?? [],
  )
  return chosen.length > 0 ? chosen : offered.slice(0, 1)
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null && !('~standard' in value)
    ? Object.values(value).flatMap(textsIn)
    : []
}

/** The parameters and response keys that an operation's paging names, whole and by their dotted parts. */
export function pagingNamesOf({ pagination }: Json): Set<string> {
  const { items: _items, ...options } = pagination?.options ?? {}
  const request = pagination?.request({ page: undefined, pageSize: undefined, state: undefined })
  const sent = Object.values<Json>(request ?? {}).flatMap((values) => Object.keys(values ?? {}))
  return new Set([...textsIn(options), ...sent].flatMap((name) => [name, ...name.split('.')]))
}

function inputOf(operation: Json, described: Described, call: Call): Json {
  const texts = placeholdersOf(described.path)
  const params = operation.template.names.map((name: string, index: number) => {
    const { value } = call.path.get(texts[index]!)!
    const schema = operation.params?.[name]
    return [name, schema ? toAppForm(schema, value) : typeof value === 'boolean' ? String(value) : value]
  })
  const at = (place: string): [string, Json][] =>
    call.parameters
      .filter(({ parameter }) => parameter.in === place)
      .map(({ parameter, value }) => [parameter.name, value])
  const keys = new Set(operation.query?.$entity?.fields.map(({ key }: Json) => key))
  // The client may take each key of an object parameter by itself.
  const query = at('query').flatMap(([name, value]) =>
    isObject(value) && !keys.has(name) ? Object.entries(value) : [[name, value]],
  )
  const headers = at('header').map(([name, value]) => [
    name,
    toAppForm(operation.headers?.[name.toLowerCase()], value),
  ])
  const { body } = call
  const isBytes = body?.isOpaque && operation.bodyFormat === 'binary'
  return {
    params: Object.fromEntries(params),
    query: query.length > 0 ? toAppForm(operation.query, Object.fromEntries(query)) : undefined,
    headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    body: isBytes
      ? Buffer.from(body.value)
      : toAppForm(operation.body, body?.value, body?.media.kind === 'multipart'),
  }
}

/** Calls an operation by its public method. A stream is read to its end. */
export async function invoke(
  client: Json,
  operation: Json,
  described: Described,
  call: Call,
): Promise<unknown> {
  const method = operation.name.split('.').reduce((member: Json, name: string) => member[name], client)
  const { body, ...options } = inputOf(operation, described, call)
  const { id, ...params } = options.params
  if (operation.kind === 'get' || operation.kind === 'delete') return method(id, { ...options, params })
  if (operation.kind === 'update' || operation.kind === 'replace')
    return method(id, body, { ...options, params })
  if (operation.kind === 'create') return method(body, options)
  const result = await method({ ...options, body })
  if (!operation.events) return result
  const events: unknown[] = []
  for await (const event of result) events.push(event)
  return events
}
