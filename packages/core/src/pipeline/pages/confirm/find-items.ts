import { isPlainObject } from '../../../util/data/objects.ts'

const USUAL = /^(data|items|results?|values?|entries|hits|records|content|elements|rows|objects|list)$/i
const BESIDE = /^_?(links|errors?|warnings|included|meta(data)?|facets|aggregations|pagination|paging|sort)$/i
const FACT = /page|total|count$|limit|offset|size|more|next|prev|^(ok|success|status)$/i

/** The dotted path of a body's list, where the body leaves no choice. */
export function findItems(body: unknown): string | undefined {
  const arrays = arraysIn(body, 2)
  const usual = arrays.filter((path) => USUAL.test(path.at(-1)!))
  const [only, second] = usual.length > 0 ? usual : arrays
  return second ? undefined : only?.join('.')
}

/** Whether a body without an array holds only paging values. Anything else may be data that an empty page would hide. */
export function holdsNoData(body: unknown): boolean {
  return Object.entries(isPlainObject(body) ? body : {}).every(
    ([key, value]) => value === null || BESIDE.test(key) || (FACT.test(key) && typeof value !== 'object'),
  )
}

function arraysIn(value: unknown, depth: number): string[][] {
  if (!isPlainObject(value)) return []
  const entries = Object.entries(value).filter(([key]) => !BESIDE.test(key))
  // An item that has a list among its fields is no envelope.
  const isItem = Object.hasOwn(value, 'id')
  return entries.flatMap(([key, inner]) => {
    if (isItem && !USUAL.test(key)) return []
    if (Array.isArray(inner)) return [[key]]
    return depth > 0 ? arraysIn(inner, depth - 1).map((path) => [key].concat(path)) : []
  })
}
