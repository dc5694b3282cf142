import { type Entity, entityOf, type Values } from '../entity/model.ts'
import { sources } from '../entity/origins.ts'
import type { Discriminator } from '../entity/union/discriminator.ts'
import { keepUntouched } from '../entity/untouched.ts'
import { InputError } from '../errors/errors.ts'
import { optional } from '../schema/field.ts'
import { failure, mappedSchema, type Result, type Schema } from '../schema/schema.ts'
import { after } from '../util/async/maybe-promise.ts'
import { buildEntity } from './build-entity.ts'

/** The little that the app knows of an unknown member. Sent in place of the API's own form, it would wipe the rest. */
class Unsendable {
  toJSON(): never {
    throw new InputError('an unknown member of a union can only go back to the item that it was read from')
  }
}

function checkTag(value: unknown): Result {
  return /^(string|number)$/.test(typeof value) ? { value } : failure('must be text or a number')
}

/** The member for any other tag. No one has declared its keys, so it shows only the tag and the id, and keeps the rest. */
export function unknownMember({ name, path }: Discriminator, members: readonly Schema[]): Entity {
  const models = members.map(entityOf)
  const ids = models.map((model) => model?.readable.find((field) => field.name === models[0]?.id))
  const id = ids.every(Boolean) && ids[0]!.name !== name ? ids[0] : undefined
  const known = buildEntity({
    name: 'Unknown',
    id: id?.name,
    fields: {
      ...(id && { [id.name]: optional(id.schema) }),
      [name]: mappedSchema(checkTag, { encode: checkTag, convert: (tag) => tag }),
    },
    keys: { ...(id && { [id.name]: id.path }), [name]: path },
    undeclared: 'keep',
  })
  const model = { ...known.$entity, tagKey: path.join('.') }
  const schema = mappedSchema<Entity>(known['~standard'].validate, {
    ...known.$mapping,
    encode: (given, writing) =>
      after(known.$mapping.encode(given, writing), (result) => {
        if (result.issues || writing.mode === 'update') return result
        const encoded = Object.assign(new Unsendable(), result.value as Values)
        const raw = sources.get(given)
        if (!raw) return { value: encoded }
        return keepUntouched(model, { given: given as Values, encoded, raw }, true).then((value) => ({
          value,
        }))
      }),
  })
  return Object.assign(schema, { $entity: model })
}
