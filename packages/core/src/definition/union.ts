import { type Entity, entityOf, type EntityModel } from '../entity/model.ts'
import { Choice } from '../entity/union/choice.ts'
import { Discriminator, tagFieldOf } from '../entity/union/discriminator.ts'
import { mergeModels } from '../entity/union/merged-model.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import type { IsReversible, WriteValue } from '../schema/field.ts'
import {
  appPathOf,
  assertSchema,
  type Infer,
  type MappedSchema,
  mappedSchema,
  mappingOf,
  type Schema,
} from '../schema/schema.ts'
import { once } from '../util/data/lazily.ts'
import { unknownMember } from './unknown-member.ts'

/** The discriminator of an unknown member: the API's own text, typed so that it equals no known one. */
export declare enum UnknownTag {
  other = '(other)',
}

/** What `unknown: 'pass'` shows of a member that the definition lacks: its discriminator, and its id if all have one. */
export type UnknownMember<Name extends string, Known = unknown, Id = 'id'> = { [K in Name]: UnknownTag } & {
  [K in Exclude<Id & keyof Known, Name>]: Known[K]
}

type Read<S> = S extends Schema ? Infer<S> : never
type Written<S> = S extends Schema ? WriteValue<S> : never
type Reversible<S> = S extends Schema ? IsReversible<S> : never

type Union<S, Other> = [S] extends [Entity]
  ? Entity<Read<S> | Other, Written<S> | Other, S['$entity']['id'], NonNullable<S['$computed']>[0]>
  : MappedSchema<Read<S> | Other, Written<S> | Other, false extends Reversible<S> ? false : true>

type NameIn<T> = T extends object ? keyof T & string : never

/**
 * One of several entities or schemas. Without a discriminator, it is the one that fits and leaves the fewest keys behind.
 *
 * @example
 * const Pet = union([Cat, Dog], { discriminator: 'kind' })
 */
export function union<
  const Members extends readonly Schema[],
  Name extends string = never,
  Unknown extends 'pass' | 'refuse' = 'refuse',
>(
  members: Members,
  options?: {
    /** The app's name for the field that tells the members apart. */
    discriminator?: Name & NoInfer<NameIn<Read<Members[number]> | Written<Members[number]>>>
    /** `'pass'` lets through a discriminator that no member has. Default: `'refuse'`. */
    unknown?: Unknown
    /** `true` keeps the keys of every member that a value matches, as JSON Schema's `anyOf` does. */
    merge?: boolean
  },
): Union<
  Members[number],
  'pass' extends NoInfer<Unknown>
    ? UnknownMember<
        NoInfer<Name>,
        Read<Members[number]>,
        [Members[number]] extends [Entity] ? Members[number]['$entity']['id'] : never
      >
    : never
> {
  assertDefinition(Array.isArray(members) && members.length > 0, 'union()', 'expected an array of schemas')
  assertKnownKeys(options ?? {}, ['discriminator', 'unknown', 'merge'], 'union()')
  const { discriminator, unknown = 'refuse', merge } = options ?? {}
  assertDefinition(/^(pass|refuse)$/.test(unknown), 'union()', '"unknown" must be "pass" or "refuse"')
  assertDefinition(
    unknown !== 'pass' || discriminator,
    'union()',
    '"unknown" needs a "discriminator", which alone tells an unknown member from a broken one',
  )
  for (const [index, member] of members.entries()) {
    assertSchema(member, `union(): member ${index + 1}`)
    const mapping = mappingOf(member)
    if (discriminator && !mapping?.isLazy && !mapping?.members) tagFieldOf(member, discriminator)
  }
  return unite([...members], discriminator, unknown === 'pass', merge) as never
}

function unite(members: readonly Schema[], name?: string, passes = false, merge = false): Schema {
  const choice = once(() => {
    const discriminator = name === undefined ? undefined : new Discriminator(name, members)
    return new Choice(
      members,
      discriminator,
      passes ? unknownMember(discriminator!, members) : undefined,
      merge,
    )
  })
  const schema = mappedSchema((value) => choice().read(value), {
    encode: (value, writing) => choice().write(value, writing),
    appPath: (apiPath) =>
      members.map((member) => appPathOf(member, apiPath)).find((path) => path.join() !== apiPath.join()) ?? [
        ...apiPath,
      ],
    select: (value, form) => choice().select(value, form),
    members,
  })
  let isMerging = false
  const merged = once((): EntityModel | undefined => {
    isMerging = true
    try {
      const models = members.map(entityOf)
      if (!models.every((model) => model !== undefined)) return undefined
      return models.every(({ id }) => id === models[0]!.id)
        ? mergeModels(models, choice(), (schemas) => unite(schemas, undefined, false, merge), {
            discriminator: name,
            merge,
          })
        : undefined
    } finally {
      isMerging = false
    }
  })
  // A union that is its own member is no entity.
  return Object.defineProperty(schema, '$entity', { get: () => (isMerging ? undefined : merged()) })
}
