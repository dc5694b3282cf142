import { checkRules } from '../../entity/encode-entity.ts'
import type { Entity, EntityModel, Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { mediaType } from '../../http/headers.ts'
import { mappingOf, nestIssues, toIssue } from '../../schema/schema.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { isObject, toArray } from '../../util/data/objects.ts'
import { settled, validate } from '../api-form/readings.ts'
import { assemble, mapEntities, toApp } from '../api-form/wire-form.ts'
import { isForm } from '../requests/body.ts'
import { unwrapped } from './bodies.ts'
import type { Collection, Row } from './data/collection.ts'
import { fromText } from './data/from-text.ts'
import { danglingKeys } from './data/relations.ts'
import type { Exchange } from './exchange.ts'
import { type Problem, Refusal, unprocessable } from './refusal.ts'

/** The writable fields of the request's body. */
async function sentValues({ operation, body, request }: Exchange, model: EntityModel): Promise<Values> {
  const sent = unwrapped(operation, body ?? {}) ?? {}
  if (!isObject(sent)) throw new Refusal(400, 'the body must be an object')
  const type = request.headers['content-type']
  const isText = isForm(type) || mediaType(type).endsWith('xml')
  const pick = (inner: EntityModel, wire: Values): Values =>
    assemble(inner.writable, ({ key, schema }) =>
      mapEntities(schema, readPath(wire, key), pick, (own, leaf) => (isText ? fromText(own, leaf) : leaf)),
    )
  return settled(() => pick(covering(model, sent, 'api'), sent))
}

/** What a create, an update or a replace would leave, once it has passed every check. */
export async function checkedWrite(exchange: Exchange, collection: Collection, row?: Row): Promise<Values> {
  const { model } = collection
  const mode = exchange.operation.kind === 'update' ? 'update' : 'create'
  const sent = await sentValues(exchange, model)
  const wire = await written(exchange, collection, sent, row)
  const hidden = model.writable.filter(
    ({ readable, key }) => !readable && (mode === 'create' || readPath(sent, key) !== undefined),
  )
  const issues = [...(await collection.issues(wire))]
  for (const { name, key, schema } of hidden)
    issues.push(...nestIssues((await validate(schema, readPath(wire, key))).issues ?? [], name, key))
  if (issues.length > 0) throw unprocessable(issues)

  await collection.awaitReadings(wire)
  const others = collection.rows().filter((other) => other !== row)
  const verdict = await collection.rules.validate?.(collection.read({ wire }), {
    others: others.map((other) => collection.read(other)),
    data: exchange.data,
  })
  const problems: Problem[] = [
    ...(await checkRules(model, toApp(model.writable, sent), mode)),
    ...danglingKeys(exchange, collection, wire, row).map((name) => ({
      apiPath: [model.keyOf(name)],
      message: 'does not exist',
    })),
    ...(typeof verdict === 'string'
      ? [{ apiPath: [], message: verdict }]
      : Object.entries(verdict ?? {}).flatMap(([name, messages]) =>
          toArray(messages).map((message) => ({ apiPath: [model.keyOf(name)], message })),
        )),
  ]
  if (problems.length > 0) throw unprocessable(problems)
  return wire
}

/** The path decides an item's parent and its id, whatever the body says. */
async function written(
  { operation, params }: Exchange,
  collection: Collection,
  sent: Values,
  row?: Row,
): Promise<Values> {
  const { fields, id } = covering(collection.model, { ...row?.wire, ...sent }, 'api')
  const fromPath = await settled(
    () =>
      new Map([...collection.scope].map(([name, field]) => [field, fromText(field.schema, params[name])])),
  )
  const changes = assemble(fields, (field) =>
    row && field.name === id ? undefined : (fromPath.get(field) ?? readPath(sent, field.key)),
  )
  if (!row) {
    // `defaults` is given these in the app's form.
    await collection.awaitReadings(changes)
    return collection.draft(changes)
  }
  const kept = fields.filter(({ name, writable }) => operation.kind === 'update' || !writable || name === id)
  return collection.merge(
    assemble(kept, ({ key }) => readPath(row.wire, key)),
    changes,
  )
}

export async function bodyOf(exchange: Exchange): Promise<unknown> {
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
