import type { Values } from '../../entity/model.ts'
import { DefinitionError } from '../../errors/errors.ts'
import { mappingOf } from '../../schema/schema.ts'
import { toEventAnswer } from '../api-form/event-form.ts'
import { enveloped, resultToWire } from '../api-form/wire-form.ts'
import type { Reply } from './bodies.ts'
import type { Exchange } from './exchange.ts'
import { takePaging } from './lists/pages.ts'
import { Refusal } from './refusal.ts'
import type { HandlerContext } from './types.ts'
import { bodyOf } from './writes.ts'

export type LooseHandler = (context: HandlerContext<unknown>) => unknown

function fail(status: number, body?: unknown): never {
  throw new Refusal(status, `failed with status ${status}`, body)
}

export async function serveHandler(exchange: Exchange, handler: LooseHandler): Promise<Reply> {
  const { operation, data, params, query, request } = exchange
  const toPage = operation.paged ? takePaging(exchange) : undefined
  const result = await handler({ data, params, query, request, body: await bodyOf(exchange), fail })
  if (operation.events) return { status: 200, ...toEventAnswer(operation, result) }
  const { response } = operation
  const wire = response && mappingOf(response) ? resultToWire(response, result) : result
  if (!toPage) return { status: wire === undefined ? 204 : 200, body: enveloped(operation.unwrap, wire) }

  if (!Array.isArray(wire))
    throw new DefinitionError('the handler of a paged operation must return all of its items')
  const rows = wire.map((item: Values, index) => ({ serial: index + 1, params: {}, wire: item, version: 1 }))
  return toPage({ rows, known: rows, compare: (a, b) => a.serial - b.serial, show: (row) => row.wire })
}
