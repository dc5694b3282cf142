import { pascalCase } from '../code/names.ts'
import { bare, propertiesOf, type Property, type Shape } from '../schemas/shape.ts'
import type { Response } from './answers.ts'
import type { Content } from './content.ts'
import { readStream, watchEventOf } from './events.ts'
import type { Answers, Operation, Variant } from './operation.ts'
import type { Reading } from './reading.ts'
import { reportUnread } from './unread.ts'
import { fieldsOf } from './uploads.ts'

/** What a caller may want in place of JSON. Other encodings of the same data, such as XML or CBOR, are not. */
const DOCUMENTS =
  /^(image|audio|video)\/|[/.](pdf|csv|zip|gzip|octet-stream|ms-excel|sheet|document|calendar)$/

/** Gives an operation the other forms in which it can respond. One that can only stream becomes a stream itself. */
export function withVariants(
  reading: Reading,
  operation: Operation,
  responses: readonly Response[],
): Operation {
  const response = responses.find(({ contents }) => contents.length > 0)
  if (!response) return operation
  const [usual, ...others] = response.contents as [Content, ...Content[]]
  const stream = response.contents.find(
    ({ kind }) => kind === 'events' || (kind === 'ndjson' && usual.kind === kind),
  )
  const streaming = stream && streamChanges(reading, operation, response, stream)
  reportUnread(reading, operation, responses, stream)
  if (stream === usual) return { ...operation, ...streaming }

  const watch = others.find(({ kind, header = '' }) => kind === 'json' && /; *stream=/.test(header))
  const watching = watch && watchChanges(reading, operation, response.shapeOf(watch), watch)
  const isChange = propertiesOf(response.shapeOf(usual)).every(({ key }) => /^(type|object)$/.test(key))
  if (watching && isChange) return { ...operation, ...watching.changes }

  const files = responses.flatMap(({ contents: [first, ...rest] }) =>
    rest.filter(({ type, kind }) => DOCUMENTS.test(type) && kind !== first!.kind),
  )
  const variants: Variant[] = [
    ...(streaming ? [{ suffix: 'Stream', changes: streaming }] : []),
    ...(watching ? [watching] : []),
    ...new Map(
      files.map((content) => [suffixOf(content), fileVariant(operation, content, responses)]),
    ).values(),
  ]
  // With `watch: true`, the list would wait for a response that never ends.
  const query = operation.query.map((own) =>
    watching && own.key === watching.flag
      ? { ...own, shape: { kind: 'enum', values: [false] } as const }
      : own,
  )
  return { ...operation, query, variants }
}

/** Each variant as an operation of its own, with all that has been inferred for the original. */
export function variantsOf(operation: Operation): (readonly [suffix: string, Operation])[] {
  return operation.variants.map(({ suffix, changes }) => [
    suffix,
    { ...operation, ...changes, paging: undefined, variants: [] },
  ])
}

function streamChanges(
  reading: Reading,
  operation: Operation,
  response: Response,
  content: Content,
): Variant['changes'] {
  const { query, headers, body, answers, at } = operation
  const switches = Object.entries({ stream: true, ...reading.vendor.streamSwitches })
  const takenBy = (properties: readonly Property[]): Record<string, unknown> | undefined => {
    const taken = switches.filter(([key, value]) =>
      properties.some((own) => own.key === key && takes(own.shape, value)),
    )
    return taken.length > 0 ? Object.fromEntries(taken) : undefined
  }
  const fixedBody = takenBy(body?.shape ? fieldsOf(body.shape) : [])
  const defaultQuery = takenBy(query)
  if (fixedBody ?? defaultQuery)
    reading.findings.add(
      'guess',
      at,
      'stream',
      `its stream sends ${JSON.stringify(fixedBody ?? defaultQuery)} itself`,
    )
  const stream: Answers = {
    ...answers,
    successes: new Map(),
    accept: content.header === content.type ? undefined : content.header,
    ...readStream(reading, response, content, at),
  }
  const options = { ...operation.options, fixedBody, defaultQuery }
  return { query, headers, body, answers: stream, options }
}

function takes(shape: Shape, value: string | boolean): boolean {
  const own = bare(shape)
  return own.kind === 'enum' ? own.values.includes(value) : own.kind === typeof value
}

/** `application/json;stream=watch` is the response to `?watch=true`. */
function watchChanges(
  reading: Reading,
  { query, headers, body, answers, options }: Operation,
  result: Shape,
  { header }: Content,
): Variant & { readonly flag: string } {
  const flag = /; *stream=(\w*)/.exec(header!)![1]!
  const events = watchEventOf(reading, result)
  const changes = {
    query,
    headers,
    body,
    answers: { ...answers, successes: new Map(), accept: header, events },
    // Nothing may change for hours.
    options: {
      ...options,
      timeout: false,
      ...(query.some(({ key }) => key === flag) && { defaultQuery: { [flag]: true } }),
    },
  }
  return { suffix: pascalCase(flag) || 'Watch', flag, changes }
}

function suffixOf({ type }: Content): string {
  if (/excel$|sheet$/.test(type)) return 'Excel'
  return /octet-stream$|document$|\*$/.test(type) ? 'File' : pascalCase(type.replace(/.*[/.](x-)?|\+.*/g, ''))
}

/** A status that does not offer the file, such as a 202 with the progress, is read as usual. */
function fileVariant(
  { query, headers, body, answers, options }: Operation,
  content: Content,
  responses: readonly Response[],
): Variant {
  const shape: Shape = { kind: content.kind === 'text' ? 'string' : 'bytes' }
  const offering = responses.filter(({ contents }) => contents.some(({ type }) => type === content.type))
  const successes = new Map(answers.successes)
  for (const { status } of offering) successes.set(status, shape)
  const isMixed = [...successes.values()].some((own) => own && own !== shape)
  const format = isMixed ? undefined : content.kind === 'text' ? 'text' : 'binary'
  const accept = content.header ?? content.type
  return {
    suffix: suffixOf(content),
    changes: {
      query,
      headers,
      body,
      answers: { ...answers, successes, format, accept },
      options: { ...options, variant: suffixOf(content).toLowerCase() },
    },
  }
}
