import type { EntityModel, Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { ignore, isPromise } from '../../util/async/maybe-promise.ts'
import { copy, own, same } from '../../util/data/deep.ts'

/** A copy of the named values that are there. */
export function pick(values: Values, fields: readonly { readonly name: string }[]): Values {
  const entries = fields.map(({ name }) => [name, copy(own(values, name))] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** A copy of an entity without its included relations. */
export function declared(model: EntityModel, entity: Values): Values {
  return pick(entity, [
    ...covering(model, entity, 'app').fields,
    ...model.computed.map(([name]) => ({ name })),
  ])
}

/** The tracked fields that differ. One that was cleared is there as `undefined`. */
export function changesOf(model: EntityModel, values: Values, base: Values): Values {
  const changed = covering(model, { ...base, ...values }, 'app').writable.filter(
    ({ name, tracked }) => tracked && !same(own(values, name), own(base, name)),
  )
  return Object.fromEntries(changed.map(({ name }) => [name, copy(own(values, name))]))
}

/** The default of an asynchronous schema is left out here. The create still sends it. */
export function defaultsOf(model: EntityModel): Values {
  const defaults: Values = {}
  for (const { name, standard } of model.writable) {
    const result = standard.validate(undefined)
    if (isPromise(result)) result.catch(ignore)
    // A schema that coerces to text makes a word of the absence.
    else if (!result.issues && result.value !== 'undefined') defaults[name] = result.value
  }
  return defaults
}
