import { isPlainObject, toArray } from '../../util/data/objects.ts'
import type { KeyDetails } from '../cache/keys.ts'
import type { Change } from './change.ts'
import type { Item } from './optimistic-option.ts'

/** Negative, zero or positive; NaN where the two have no order. A key holds Dates and bigints as text. */
function compare(value: unknown, operand: unknown): number {
  if (value === null || value === undefined || operand === null || operand === undefined) {
    return (value ?? null) === (operand ?? null) ? 0 : Number.NaN
  }
  if (value instanceof Date) return +value - +new Date(operand as string)
  const [left, right] = [value as number, operand as number]
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : Number.NaN
}

const TESTS: Record<string, (value: unknown, operand: never) => boolean> = {
  eq: (value, operand) => compare(value, operand) === 0,
  ne: (value, operand) => compare(value, operand) !== 0,
  gt: (value, operand) => compare(value, operand) > 0,
  gte: (value, operand) => compare(value, operand) >= 0,
  lt: (value, operand) => compare(value, operand) < 0,
  lte: (value, operand) => compare(value, operand) <= 0,
  in: (value, operands: unknown[]) => operands.some((operand) => compare(value, operand) === 0),
  notIn: (value, operands: unknown[]) => operands.every((operand) => compare(value, operand) !== 0),
  contains: (value, text: string) => typeof value === 'string' && value.includes(text),
  startsWith: (value, text: string) => typeof value === 'string' && value.startsWith(text),
  endsWith: (value, text: string) => typeof value === 'string' && value.endsWith(text),
}

export function meetsWhere(item: Item, { where }: KeyDetails): boolean {
  return toArray(where)
    .flatMap((group) => Object.entries(group))
    .every(([name, condition]) =>
      Object.entries(isPlainObject(condition) ? condition : { eq: condition }).every(([operator, operand]) =>
        TESTS[operator]?.(item[name], operand as never),
      ),
    )
}

/** A query parameter counts as a filter on the field of its name. What any other means, only the app knows. */
export function belongs(item: Item, list: KeyDetails, { matches }: Change): boolean {
  if (!meetsWhere(item, list)) return false
  const given = Object.entries(list.query ?? {}).filter(([, value]) => value !== '' && value !== null)
  if (given.length > 0 && matches) return matches(list.query!)
  return given.every(([name, value]) => toArray<unknown>(value).some((one) => compare(item[name], one) === 0))
}

/** The index of a new item among those that are loaded. */
export function indexFor(item: Item, items: readonly Item[], list: KeyDetails, change: Change): number {
  if (change.position) return change.position === 'start' ? 0 : items.length
  const id = change.resource.entity.$entity.id
  const comesBefore = (other: Item): boolean => {
    for (const term of toArray(list.orderBy)) {
      const name = term.replace(/^-/, '')
      // A temporary id stands for one that is higher than all others.
      const order = name === id && !(id in change.values) ? 1 : compare(item[name], other[name])
      if (order) return term === name ? order < 0 : order > 0
    }
    return false
  }
  const index = items.findIndex(comesBefore)
  return index === -1 ? items.length : index
}

/** The item with what the list includes, or `undefined` where a relation that must be there is unknown. */
export function withRelations(item: Item, list: KeyDetails, { resource, known }: Change): Item | undefined {
  const whole = { ...item }
  for (const path of list.include ?? []) {
    const relation = resource.relations[path.split('.')[0]!]
    if (!relation || whole[relation.name] !== undefined) continue
    const { name, kind, via, optional } = relation
    const key = kind === 'belongsTo' && typeof via === 'string' ? via : undefined
    const sibling =
      key && [...known.values()].find((other) => other[name] && compare(other[key], item[key]) === 0)
    if (kind === 'hasMany') whole[name] = []
    else if (sibling) whole[name] = sibling[name]
    else if (optional || (key && (item[key] ?? null) === null)) whole[name] = null
    else return undefined
  }
  return whole
}
