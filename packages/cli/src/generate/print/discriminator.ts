import { type Spelling, spellingOf } from '../schemas/keys.ts'
import { bare, propertiesOf, type Scalar, type Shape } from '../schemas/shape.ts'

/** The app's name for the field that has one value of its own in each member. A declared one that has not would refuse good values. */
export function discriminatorOf(members: readonly Shape[], spelling: Spelling): string | undefined {
  const tags = members.map((member) => {
    const properties = propertiesOf(member)
    const { names } = spellingOf(properties, spelling)
    const fixed = properties.flatMap(({ key, shape, required, readOnly, writeOnly }): [string, Scalar][] => {
      const own = bare(shape)
      const isTag =
        required &&
        !readOnly &&
        !writeOnly &&
        !shape.nullable &&
        own.kind === 'enum' &&
        own.values.length === 1 &&
        !own.isOpen
      return isTag ? [[`${names.get(key)} ${key}`, own.values[0]!]] : []
    })
    return new Map(fixed)
  })
  const tellsApart = (field: string): boolean =>
    tags.every((own) => typeof own.get(field) === 'string') &&
    new Set(tags.map((own) => own.get(field))).size === members.length
  return [...tags[0]!.keys()].find((field) => /^\w+ /.test(field) && tellsApart(field))?.split(' ')[0]
}
