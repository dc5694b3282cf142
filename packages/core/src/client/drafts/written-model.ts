import { entriesOf } from '../../definition/routes/route-options.ts'
import { type EntityField, type EntityModel, entityOf, modelOf } from '../../entity/model.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { builtIn, type ResourceModel } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import type { Schema } from '../../schema/schema.ts'

type WriteKind = 'create' | 'update' | 'replace'

const models = new WeakMap<Operation, EntityModel>()

/** The resource's entity, with the fields of this write's own `body` as its writable ones. */
export function writtenModel(resource: ResourceModel, kind: WriteKind): EntityModel {
  const model = resource.entity.$entity
  const operation = builtIn(resource, kind)
  if (!operation || entityOf(operation.body) === model) return model
  if (!models.has(operation)) models.set(operation, withBody(model, operation))
  return models.get(operation)!
}

function withBody(model: EntityModel, operation: Operation): EntityModel {
  const body = entityOf(operation.body)
  const writable = body?.writable ?? plainFields(operation)
  const others = model.readable.filter(({ name }) => !writable.some((field) => field.name === name))
  const fields = [...others.map((field) => ({ ...field, writable: false })), ...writable]
  return {
    ...model,
    fields,
    writable,
    rules: body?.rules ?? {},
    rest: body?.rest,
    shape: body?.shape,
    union: body?.union,
    ...(body?.outline && { outline: body.outline }),
  }
}

function plainFields({ api, name: operation, body }: Operation): EntityField[] {
  const entries = entriesOf(body) as [string, Schema][]
  assertDefinition(
    entries[0]?.[0] !== '',
    `${api}.${operation}`,
    'a draft needs its "body" to be an entity, or a Zod or Valibot object',
  )
  const flags = { direct: true, readable: false, writable: true, tracked: true }
  return entries.map(([name, schema]) => ({
    name,
    key: name,
    path: [name],
    schema,
    standard: schema['~standard'],
    ...flags,
  }))
}

/** Whether an operation's answer is the resource's entity, and not a summary or a receipt. */
export function givesEntity({ entity }: ResourceModel, { response, responses }: Operation): boolean {
  return Object.values(responses ?? [response]).every(
    (schema) => !schema || modelOf(schema) === entity.$entity,
  )
}
