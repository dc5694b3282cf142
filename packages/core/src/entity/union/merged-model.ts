import { optional } from '../../schema/field.ts'
import type { Form, Schema } from '../../schema/schema.ts'
import { after, gather } from '../../util/async/maybe-promise.ts'
import { decoderOf } from '../decode-entity.ts'
import { type EntityField, type EntityModel, entityOf, shapeOf, type Values } from '../model.ts'
import type { Choice } from './choice.ts'

/** A union of entities as one entity, which has the fields of them all. `unite` makes a union of a field's schemas. */
export function mergeModels(
  models: readonly EntityModel[],
  choice: Choice,
  unite: (schemas: Schema[]) => Schema,
  { discriminator, merge }: { discriminator?: string | undefined; merge?: boolean | undefined },
): EntityModel {
  const byName = new Map<string, EntityField[]>()
  for (const field of models.flatMap((model) => model.fields))
    byName.set(field.name, [...(byName.get(field.name) ?? []), field])
  const fields = Array.from(byName.values(), (alike): EntityField => {
    const schemas = [...new Set(alike.map((field) => field.schema))]
    const united = schemas.length === 1 ? schemas[0]! : unite(schemas)
    const schema = alike.length === models.length ? united : optional(united)
    return {
      ...alike[0]!,
      schema,
      standard: schema['~standard'],
      readable: alike.some((field) => field.readable),
      writable: alike.some((field) => field.writable),
      tracked: alike.some((field) => field.tracked),
      hasOtherKeys: alike.some((field) => field.hasOtherKeys || field.key !== alike[0]!.key),
    }
  })
  const computed = new Map(models.flatMap((model) => model.computed))
  /** What an embedded relation has added to a copy of this model. */
  const addedTo = (model: EntityModel): EntityField[] =>
    model.readable.filter((field) => !fields.includes(field))
  return {
    name: [...new Set(models.map(({ name }) => name))].join(' | '),
    id: models[0]!.id,
    fields,
    readable: fields.filter((field) => field.readable),
    writable: fields.filter((field) => field.writable),
    computed: [...computed].filter(([name]) => !byName.has(name)),
    rules: {},
    keepsUndeclared: false,
    keyOf: (name) => byName.get(name)?.[0]!.key ?? models[0]!.keyOf(name),
    shape(model, value, form) {
      const member = entityOf(choice.select(value, form))
      if (!member) return model
      const added = addedTo(model)
      const own = added.length > 0 ? { ...member, readable: [...member.readable, ...added] } : member
      return shapeOf(merge ? withOtherFields(own, fields, value, form) : own, value, form)
    },
    union: {
      discriminator,
      encode: (values, writing) => choice.write(values, writing),
      decoder(model) {
        const readAdded = decoderOf({ ...model, union: undefined, readable: addedTo(model), computed: [] })
        return (source) =>
          after(gather([choice.read(source), readAdded(source)]), ([own, added]) => {
            if (own!.issues || added!.issues)
              return { issues: [...(own!.issues ?? []), ...(added!.issues ?? [])] }
            return { value: Object.assign(own!.value as object, added!.value) }
          })
      },
    },
  }
}

/** A member with the fields of the other members that this value has. */
function withOtherFields(
  member: EntityModel,
  all: readonly EntityField[],
  value: Values,
  form: Form,
): EntityModel {
  const others = all.filter(
    ({ name, path }) =>
      Object.hasOwn(value, form === 'app' ? name : path[0]!) &&
      !member.fields.some((field) => field.name === name),
  )
  if (others.length === 0 || member.rest) return member
  return {
    ...member,
    fields: [...member.fields, ...others],
    readable: [...member.readable, ...others.filter((field) => field.readable)],
    writable: [...member.writable, ...others.filter((field) => field.writable)],
  }
}
