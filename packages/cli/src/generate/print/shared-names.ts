import type { Findings } from '../schemas/findings.ts'
import { type Spelling, spellingOf } from '../schemas/keys.ts'
import { bare, childrenOf, propertiesOf, type Shape } from '../schemas/shape.ts'
import { discriminatorOf, mayOverlap } from './discriminator.ts'

/** Schemas may be recursive, and each level multiplies the work. */
const DEEPEST = 4

interface Field {
  readonly member: Shape
  readonly key: string
  readonly shape: Shape
}

/** Reports each union whose members have one name for two keys, as for `a_b` and `aB`. A write cannot tell which is meant. */
export function reportSharedNames(
  unions: readonly (readonly [members: readonly Shape[], at: string])[],
  spelling: Spelling,
  findings: Findings,
): void {
  for (const [members, at] of unions) {
    const [one, other] = sharingKeys(members, spelling, DEEPEST) ?? []
    if (other === undefined) continue
    const message = `"${one}" and "${other}" in its alternatives get one name, so a value may be lost or sent under the other key`
    findings.add('loss', at, 'schema', `${message}; import with the naming "keep"`)
  }
}

function sharingKeys(shapes: readonly Shape[], spelling: Spelling, depth: number): string[] | undefined {
  const members = [...new Set(shapes.flatMap((shape) => objectsIn(shape, DEEPEST)))]
  if (depth === 0 || members.length < 2 || areToldApart(members, spelling)) return undefined
  const byName = new Map<string, Field[]>()
  for (const member of members) {
    const { names } = spellingOf(propertiesOf(member), spelling)
    for (const { key, shape } of propertiesOf(member))
      byName.set(names.get(key)!, [...(byName.get(names.get(key)!) ?? []), { member, key, shape }])
  }
  for (const fields of byName.values()) {
    if (fields.length < 2) continue
    const keys = [...new Set(fields.map(({ key }) => key))]
    const found =
      keys.length > 1
        ? keys
        : sharingKeys(
            fields.map(({ shape }) => shape),
            spelling,
            depth - 1,
          )
    if (
      found &&
      !areToldApart(
        fields.map(({ member }) => member),
        spelling,
      )
    )
      return found
  }
  return undefined
}

function areToldApart(members: readonly Shape[], spelling: Spelling): boolean {
  return discriminatorOf(members, spelling, true) !== undefined || !mayOverlap(members)
}

function objectsIn(shape: Shape, depth: number): Shape[] {
  const own = bare(shape)
  if (own.kind === 'object') return [own]
  return depth > 0 ? childrenOf(own).flatMap((child) => objectsIn(child, depth - 1)) : []
}
