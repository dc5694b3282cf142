import { type Spelling, spellingOf } from '../schemas/keys.ts'
import { bare, childrenOf, propertiesOf, type Scalar, type Shape } from '../schemas/shape.ts'

/** The app's name for the field that has one value of its own in each member. A declared one that has not would refuse good values. */
export function discriminatorOf(
  members: readonly Shape[],
  spelling: Spelling,
  mayBeOpen: boolean = false,
): string | undefined {
  const tags = members.map((member) => {
    const properties = propertiesOf(member)
    const { names } = spellingOf(properties, spelling)
    const fixed = properties.flatMap(({ key, shape, required, readOnly, writeOnly }): [string, Scalar][] => {
      const own = bare(shape)
      const isTag =
        (required || mayBeOpen) &&
        !readOnly &&
        !writeOnly &&
        !shape.nullable &&
        own.kind === 'enum' &&
        own.values.length === 1 &&
        (mayBeOpen ? required || own.isOpen : !own.isOpen)
      return isTag ? [[`${names.get(key)} ${key}`, own.values[0]!]] : []
    })
    return new Map(fixed)
  })
  const tellsApart = (field: string): boolean =>
    tags.every((own) => typeof own.get(field) === 'string') &&
    new Set(tags.map((own) => own.get(field))).size === members.length
  return [...tags[0]!.keys()].find((field) => /^\w+ /.test(field) && tellsApart(field))?.split(' ')[0]
}

/** Whether one value can match two members that declare different keys. */
export function mayOverlap(members: readonly Shape[]): boolean {
  const items = members.map(bare).flatMap((own) => (own.kind === 'array' ? [own.item] : []))
  if (items.filter((item) => childrenOf(bare(item)).length > 0).length > 1) return true
  const objects = members.map(bare).filter(({ kind }) => /^(object|record|union)$/.test(kind))
  const tags = objects.map((member) => {
    const fixed = propertiesOf(member).flatMap(({ key, shape, required }): [string, Scalar][] => {
      const own = bare(shape)
      return required && own.kind === 'enum' && own.values.length === 1 && !own.isOpen
        ? [[key, own.values[0]!]]
        : []
    })
    return new Map(fixed)
  })
  const excludes = (one: Map<string, Scalar>, other: Map<string, Scalar>): boolean =>
    [...one].some(([key, value]) => other.has(key) && other.get(key) !== value)
  return tags.some((one, index) => tags.some((other, place) => place > index && !excludes(one, other)))
}
