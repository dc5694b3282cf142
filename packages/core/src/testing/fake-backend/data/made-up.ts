import { entity } from '../../../definition/entity.ts'
import { entriesOf } from '../../../definition/routes/route-options.ts'
import { type EntityModel, entityOf, type Values } from '../../../entity/model.ts'
import type { Schema } from '../../../schema/schema.ts'
import { Generator } from './generate.ts'

/** Each field is read-only there, so that the generator fills in whatever is missing. */
export function generated(model: EntityModel): EntityModel {
  return { ...model, fields: model.fields.map((field) => ({ ...field, writable: false })) }
}

/** The least that fits an entity, or a Zod or Valibot object, in the API's form. */
export function madeUp(schema: Schema): Values {
  const model =
    entityOf(schema) ??
    entity({ name: 'meta', fields: Object.fromEntries(entriesOf(schema)) as never }).$entity
  return new Generator().complete(generated(model), {})
}
