import { entityOf, type Values } from '../../entity/model.ts'
import { enveloped } from '../api-form/wire-form.ts'
import type { Reply } from './bodies.ts'
import type { Row } from './data/collection.ts'
import { rowsAtPath, takeEmbeds } from './data/relations.ts'
import type { Exchange } from './exchange.ts'
import { takePaging } from './lists/pages.ts'
import { select } from './lists/select.ts'
import { asResponse, writtenWithOwnBody } from './own-routes.ts'
import { Refusal } from './refusal.ts'
import { checkedWrite } from './writes.ts'

function etagOf({ serial, version }: Row): string {
  return `"${serial}-${version}"`
}

/** Answers list, get, create, update, replace and delete. */
export async function serveBuiltIn(exchange: Exchange): Promise<Reply> {
  const { operation, params, relation, store, request } = exchange
  const collection = store[operation.resource!]!
  const embed = takeEmbeds(exchange, collection)
  const show = (row: Row): Values => asResponse(operation, collection, embed(row), row)
  const write = entityOf(operation.body) === collection.model ? checkedWrite : writtenWithOwnBody
  const reply = (status: number, row: Row): Reply => ({
    status,
    body: enveloped(operation.unwrap, show(row)),
    headers: { etag: etagOf(row) },
  })
  const reached = (): Row[] => (relation ? rowsAtPath(exchange, relation) : collection.rows(params))

  if (operation.kind === 'list') {
    const toPage = takePaging(exchange)
    return toPage({ ...select(exchange, collection, reached()), known: collection.table.rows, show })
  }
  if (operation.kind === 'create')
    return reply(201, collection.insert(await write(exchange, collection), params))

  // A route such as `/profile` has no id, and stands for the only item.
  const row = relation || params.id === undefined ? reached()[0] : collection.get(params.id, params)
  if (!row) throw new Refusal(404, `${operation.resource} has no such item`)
  if (operation.kind === 'get') return reply(200, row)

  const expected = request.headers['if-match']?.split(/\s*,\s*/) ?? ['*']
  if (!expected.includes('*') && !expected.includes(etagOf(row)))
    throw new Refusal(412, 'the item has changed')
  if (operation.kind !== 'delete')
    return reply(200, collection.save(row, await write(exchange, collection, row)))
  row.deleted = true
  return operation.response ? reply(200, row) : { status: 204 }
}
