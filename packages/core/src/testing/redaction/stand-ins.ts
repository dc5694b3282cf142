/** What takes the place of a secret value, or `undefined` where the usual word does. */
export type StandIn = (name: string, value: string) => string | undefined

const SHAPES = new Map([
  ['0', /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i],
  ['1970-01-01', /^\d{4}-\d\d-\d\d$/],
  ['1970-01-01T00:00:00Z', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]*(Z|[+-][\d:]+)?$/],
  ['true', /^true$/i],
  ['false', /^false$/i],
])

/** A value of the same kind, so that a schema still reads a replayed response. */
export const sameKind: StandIn = (name, value) =>
  // A replay tells tokens apart by numbering the usual word.
  /token$/i.test(name) ? undefined : [...SHAPES].find(([, shape]) => shape.test(value))?.[0]

export function isStandIn(value: string): boolean {
  return SHAPES.has(value)
}
