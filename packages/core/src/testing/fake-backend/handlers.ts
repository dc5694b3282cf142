import type { Entity, Values } from '../../entity/model.ts'
import { DefinitionError } from '../../errors/errors.ts'
import { mappingOf, toIssue } from '../../schema/schema.ts'
import { settled } from '../api-form/readings.ts'
import { enveloped, mapEntities, resultToWire, toApp } from '../api-form/wire-form.ts'
import { type Reply, unwrapped } from './bodies.ts'
import type { Exchange } from './exchange.ts'
import { takePaging } from './lists/pages.ts'
import { Refusal, unprocessable } from './refusal.ts'
import type { HandlerContext } from './types.ts'
import { sentValues } from './writes.ts'

export type LooseHandler = (context: HandlerContext<unknown>) => unknown

function fail(status: number, body?: unknown): never {
  throw new Refusal(status, `failed with status ${status}`, body)
}

export async function serveHandler(exchange: Exchange, handler: LooseHandler): Promise<Reply> {
  const { operation, data, params, query, request } = exchange
  const toPage = operation.paged ? takePaging(exchange) : undefined
  const result = await handler({ data, params, query, request, body: await bodyOf(exchange), fail })
  const { response } = operation
  const wire = response && mappingOf(response) ? resultToWire(response, result) : result
  if (!toPage) return { status: wire === undefined ? 204 : 200, body: enveloped(operation.unwrap, wire) }

  if (!Array.isArray(wire))
    throw new DefinitionError('the handler of a paged operation must return all of its items')
  const rows = wire.map((item: Values, index) => ({ serial: index + 1, params: {}, wire: item, version: 1 }))
  return toPage({ rows, known: rows, compare: (a, b) => a.serial - b.serial, show: (row) => row.wire })
}

async function bodyOf(exchange: Exchange): Promise<unknown> {
  const { operation } = exchange
  const schema = operation.body
  const model = (schema as Partial<Entity> | undefined)?.$entity
  const sent = model ? await sentValues(exchange, model) : unwrapped(operation, exchange.body)
  if (!schema) return sent
  const body = await settled(() => mapEntities(schema, sent, (inner, wire) => toApp(inner.writable, wire)))
  // A plain schema is not asked: it describes what the app gives, and in a body Dates and form values are text.
  const mode = operation.kind === 'update' ? 'update' : 'create'
  const checked = await mappingOf(schema)?.encode(body, { mode, defaults: true })
  if (checked?.issues) throw unprocessable(checked.issues.map(toIssue))
  return body
}
