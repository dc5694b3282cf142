import { isSameShape, type Shape } from '../schemas/shape.ts'
import type { Content } from './content.ts'

/** Those of `others` that have a schema of their own, for which the schema of a content in `used` cannot stand. */
export function withOwnSchema(
  others: readonly Content[],
  used: readonly Content[],
  shapeOf: (content: Content) => Shape,
): Content[] {
  const textOf = ({ media }: Content): string => JSON.stringify(media.itemSchema ?? media.schema ?? {})
  return others.filter(
    (other) =>
      textOf(other) !== '{}' &&
      !used.some((own) => textOf(own) === textOf(other) || isSameShape(shapeOf(own), shapeOf(other))),
  )
}
