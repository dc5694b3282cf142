import { type EntityField, modelOf, type Values } from '../../entity/model.ts'
import type { Operation } from '../../model/operation.ts'
import { isBlob } from '../../util/data/body-kinds.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { settled, validate } from '../api-form/readings.ts'
import { assemble, visible } from '../api-form/wire-form.ts'
import { isForm } from '../requests/body.ts'
import { unwrapped } from './bodies.ts'
import { Collection, type Row } from './data/collection.ts'
import { fromText } from './data/from-text.ts'
import { generated } from './data/made-up.ts'
import type { Exchange } from './exchange.ts'
import { bodyOf } from './writes.ts'

/**
 * What a write leaves whose route has a body of its own. A value goes to the field with its key where it fits
 * there, a file becomes a URL, and the rest of a new item is made up.
 */
export async function writtenWithOwnBody(
  exchange: Exchange,
  collection: Collection,
  row?: Row,
): Promise<Values> {
  await bodyOf(exchange)
  const { model, table } = collection
  const sent = unwrapped(exchange.operation, exchange.body)
  const isText = isForm(exchange.request.headers['content-type'])
  const fitting = new Map<EntityField, unknown>()
  for (const field of model.fields) {
    const given =
      exchange.params[[...collection.scope].find(([, own]) => own === field)?.[0] ?? ''] ??
      readPath(sent, field.key)
    const value = isBlob(given)
      ? `${exchange.url.origin}/files/${encodeURIComponent((given as File).name)}`
      : isText || typeof given === 'string'
        ? await settled(() => fromText(field.schema, given))
        : given
    if (
      value !== undefined &&
      !(row && field.name === model.id) &&
      !(await validate(field.schema, value)).issues
    )
      fitting.set(field, value)
  }
  const changes = assemble(model.fields, (field) => fitting.get(field))
  return table.generator.complete(
    generated(model),
    row ? collection.merge(row.wire, changes) : collection.draft(changes),
  )
}

/** Shows an item as the route's own `response`, where that is another entity. */
export function asResponse(
  { response }: Operation,
  { model, table }: Collection,
  shown: Values,
  row: Row,
): Values {
  const own = modelOf(response)
  if (!own || own.fields === model.fields) return shown
  return visible(own, table.generator.copy().complete(generated(own), row.wire))
}
