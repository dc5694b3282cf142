import { bare, isSameShape, propertiesOf } from '../schemas/shape.ts'
import type { Response } from './answers.ts'
import type { Content } from './content.ts'
import type { Operation } from './operation.ts'
import { withOwnSchema } from './other-media.ts'
import type { Reading } from './reading.ts'
import { fieldsOf } from './uploads.ts'

/** Names the forms of a response that neither an operation nor one of its variants can read. */
export function reportUnread(
  { findings }: Reading,
  { at, method, query, body, answers }: Operation,
  responses: readonly Response[],
  stream: Content | undefined,
): void {
  const lose = (message: string): void => findings.add('loss', at, 'response', message)
  const isOnlyStream = responses.some(({ contents }) => stream && contents[0] === stream)
  for (const { status, contents, shapeOf } of responses) {
    const [usual, ...others] = contents
    if (!usual) continue
    if (isOnlyStream && usual.kind !== stream!.kind) lose(`its ${status} is no stream, but is read as one`)
    const json = others.filter(({ kind, header = '' }) => kind === 'json' && !/; *stream=/.test(header))
    const lines = others.filter(({ kind }) => kind === 'ndjson' && !stream)
    for (const { header, type } of [...withOwnSchema(json, [usual], shapeOf), ...lines])
      lose(`its response is read as ${usual.header ?? usual.type}, and cannot be read as ${header ?? type}`)
  }
  // With one schema for all statuses, the client cannot tell that a 202 is described.
  const accepted = method === 'GET' ? answers.successes.get('202') : undefined
  if (
    accepted &&
    /^(object|record|array)$/.test(bare(accepted).kind) &&
    !propertiesOf(accepted).some(({ required }) => required) &&
    [...answers.successes.values()].every((shape) => shape && isSameShape(shape, accepted))
  )
    lose('a 202 with an empty object or list is taken for a result that is not ready, and throws')
  const inputs = [...query, ...(body?.shape ? fieldsOf(body.shape) : [])]
  const isJson = responses.every(({ contents }) => contents.every(({ kind }) => kind === 'json'))
  if (isJson && inputs.some(({ key, shape }) => key === 'stream' && bare(shape).kind === 'boolean'))
    lose('its response to "stream": true is not described, so it is not read as a stream')
}
