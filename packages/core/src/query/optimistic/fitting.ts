import type { EntityModel } from '../../entity/model.ts'
import { isPromise } from '../../util/async/maybe-promise.ts'
import { copy, same } from '../../util/data/deep.ts'
import type { Item } from './optimistic-option.ts'

export type Field = EntityModel['fields'][number]

export function parsed({ standard }: Field, value: unknown): unknown {
  const result = standard.validate(value)
  if (!isPromise(result)) return result.issues ? undefined : result.value
  result.catch(() => undefined)
  return undefined
}

/**
 * Those of another schema's values that an item of this entity could hold. One name may stand for two things, as
 * where an author is written as an id and read as an object, or a file is read back as its URL.
 */
export function fitting(model: EntityModel, values: Item, source: EntityModel | undefined): Item {
  const kept = model.readable.filter((field) => {
    const value = values[field.name]
    if (value === undefined) return false
    if (source?.fields.some(({ name, schema }) => name === field.name && schema === field.schema)) return true
    const spellings =
      value instanceof Date
        ? [value.toJSON(), +value / 1000, +value]
        : typeof value === 'bigint'
          ? [`${value}`]
          : []
    return [value, ...spellings].some((spelling) => same(parsed(field, spelling), value))
  })
  return Object.fromEntries(kept.map(({ name }) => [name, copy(values[name])]))
}

/** Where no entity describes an item, another item tells which plain values it can hold. */
export function fittingLike(sample: Item, values: Item): Item {
  const isAlike = (value: unknown, other: unknown): boolean =>
    value instanceof Date ? other instanceof Date : typeof value !== 'object' && typeof value === typeof other
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => value !== undefined && isAlike(value, sample[name])),
  )
}
