import type { EntityModel } from '../../entity/model.ts'
import { isPromise } from '../../util/async/maybe-promise.ts'
import { type Field, parsed } from './fitting.ts'
import type { Item } from './optimistic-option.ts'

let created = 0

export function defaults(fields: readonly Field[]): Item {
  const entries = fields
    .filter(({ readable }) => readable)
    .map((field) => [field.name, parsed(field, undefined)])
  // A schema that coerces to text makes a word of the absence.
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === 'undefined' ? undefined : value]),
  ) as Item
}

/** What can be told of a new item without the API: defaults, its parents, required dates, and a temporary id. */
export function blankItem(model: EntityModel, params: Item): Item {
  const item = defaults(model.readable)
  const serial = ++created
  for (const field of model.readable) {
    const { name } = field
    if (name === model.id) {
      const type = typeof (parsed(field, 1) ?? parsed(field, '1') ?? parsed(field, 1n))
      item[name] = type === 'number' ? -serial : type === 'bigint' ? BigInt(-serial) : `optimistic-${serial}`
    } else if (name in params) item[name] = params[name]
    else if (item[name] === undefined && isRequired(field)) {
      const now = parsed(field, new Date().toISOString()) ?? parsed(field, new Date())
      if (now instanceof Date) item[name] = now
    }
  }
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined))
}

function isRequired(field: Field): boolean {
  const result = field.standard.validate(undefined)
  if (!isPromise(result)) return result.issues !== undefined && parsed(field, null) !== null
  result.catch(() => undefined)
  return false
}
