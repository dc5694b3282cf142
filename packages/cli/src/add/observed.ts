import { isTree } from '../load/tree.ts'

export type Kind =
  | 'string'
  | 'dateTime'
  | 'dateOnly'
  | 'integer'
  | 'int64'
  | 'number'
  | 'boolean'
  | 'array'
  | 'object'

/** All that the samples held at one place. */
export interface Observed {
  /** How many values, nulls included. */
  count: number
  nulls: number
  /** How many of them were objects. */
  objects: number
  readonly kinds: Set<Kind>
  readonly properties: Map<string, Observed>
  items?: Observed
}

const TIME = /^[T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d([.,]\d+)?)?( ?(Z|UTC|[+-](0\d|1[0-4])(:?[0-5]\d)?))?$/

function kindOfText(text: string): Kind {
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0]
  // `Date` alone takes 30 February for a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(8))) return 'string'
  return text === day ? 'dateOnly' : TIME.test(text.slice(10)) ? 'dateTime' : 'string'
}

function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return kindOfText(value)
  if (typeof value === 'boolean') return 'boolean'
  if (typeof value !== 'number') return Array.isArray(value) ? 'array' : 'object'
  if (Number.isSafeInteger(value)) return 'integer'
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 64 ? 'int64' : 'number'
}

function add(value: unknown, into: Observed = nothing()): Observed {
  into.count++
  if (value === null) into.nulls++
  else into.kinds.add(kindOf(value))
  if (Array.isArray(value)) for (const item of value) into.items = add(item, into.items)
  if (!isTree(value)) return into
  into.objects++
  for (const [key, own] of Object.entries(value)) into.properties.set(key, add(own, into.properties.get(key)))
  return into
}

function nothing(): Observed {
  return { count: 0, nulls: 0, objects: 0, kinds: new Set(), properties: new Map() }
}

export function observe(values: readonly unknown[]): Observed {
  return values.reduce<Observed>((observed, value) => add(value, observed), nothing())
}
