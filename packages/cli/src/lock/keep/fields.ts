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
  numbered: ReadonlySet<string>,
): void {
  const wanted = spelling === 'keep' ? (key: string): string => key : camelCase
  // Few objects have such keys, so the earlier code is parsed only for those.
  let earlier: Fields[] | undefined
  const visit = (shape: Shape): void => {
    childrenOf(shape).forEach(visit)
    if (shape.kind !== 'object') return
    const keys = shape.properties.map(({ key }) => key)
    if (
      new Set(keys.map((key) => wanted(key))).size === keys.length &&
      !keys.some((key) => numbered.has(key))
    )
      return
    earlier ??= before().flatMap(objectsIn)
    const scores = earlier.map((fields) => overlap(fields.keys(), keys))
    const fields = earlier[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), 0))]
    // A name from the other `naming` is not kept.
    const kept = [...(fields ?? [])].filter(([key, { name }]) => name.startsWith(wanted(key)))
    keepNames(shape.properties, new Map(kept.map(([key, { name }]) => [key, name])))
  }
  shapes.forEach(visit)
}

function objectsIn(type: Type): Fields[] {
  return [...(type.fields ? [type.fields] : []), ...partsOf(type).flatMap(objectsIn)]
}
