import { camelCase } from '../../generate/code/names.ts'
import { keepNames, type Spelling } from '../../generate/schemas/keys.ts'
import { childrenOf, type Shape } from '../../generate/schemas/shape.ts'
import { type Field, overlap, partsOf, type Type } from '../read/types.ts'

type Fields = ReadonlyMap<string, Field>

/**
 * Where two keys of an object want one name, such as `user_id` and `userId`, the one that had it keeps it.
 * `shapes` and `before` are all that one schema or one operation has in place, now and in the earlier output.
 */
export function keepFieldNames(
  shapes: readonly Shape[],
  before: () => readonly Type[],
  spelling: Spelling,
): void {
  const earlier: Fields[] = []
  const collect = (type: Type): void => {
    if (type.fields) earlier.push(type.fields)
    partsOf(type).forEach(collect)
  }
  before().forEach(collect)
  const wanted = (key: string): string => (spelling === 'keep' ? key : camelCase(key))
  const numbered = new Set<string>()
  for (const fields of earlier)
    for (const [key, { name }] of fields) if (name !== key && name !== camelCase(key)) numbered.add(key)

  const visit = (shape: Shape): void => {
    childrenOf(shape).forEach(visit)
    if (shape.kind !== 'object') return
    const keys = shape.properties.map(({ key }) => key)
    if (new Set(keys.map(wanted)).size === keys.length && !keys.some((key) => numbered.has(key))) return
    const scores = earlier.map((fields) => overlap(fields.keys(), keys))
    const fields = earlier[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 0))]
    // A name from the other `naming` is not kept.
    const kept = [...(fields ?? [])].filter(([key, { name }]) => name.startsWith(wanted(key)))
    keepNames(shape.properties, new Map(kept.map(([key, { name }]) => [key, name])))
  }
  shapes.forEach(visit)
}
