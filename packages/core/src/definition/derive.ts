import {
  type Entity,
  entityOf,
  type EntityModel,
  type EntitySource,
  type InferInput,
} from '../entity/model.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { optional } from '../schema/field.ts'
import { deferred } from '../schema/lazy.ts'
import { type Infer, isSchema, mappingOf, type Schema } from '../schema/schema.ts'
import { after } from '../util/async/maybe-promise.ts'
import { isObject, mapValues } from '../util/data/objects.ts'
import { buildEntity } from './build-entity.ts'
import type {
  EntityOptions,
  Fields,
  ReadFields,
  RequireEncoders,
  Shape,
  WithRest,
  WriteFields,
} from './entity.ts'

type Without<T, Names> = { [K in keyof T as K extends Names ? never : K]: T[K] }
type Only<T, Names> = { [K in keyof T as K extends Names ? K : never]: T[K] }
type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never
type Optional<T> = T extends unknown ? { [K in keyof T]?: T[K] | undefined } : never

type IdName<E extends Entity> = E['$entity']['id']
type ComputedName<E extends Entity> = Extract<NonNullable<E['$computed']>[0], string>
type Read<E extends Entity> = Without<Infer<E>, ComputedName<E>>
type FieldName<E extends Entity> = (keyof Read<E> | keyof InferInput<E>) & string
type ReadOnlyName<E extends Entity> =
  unknown extends InferInput<E> ? never : Exclude<keyof Infer<E>, keyof InferInput<E>>
type WriteOnlyName<E extends Entity> = Exclude<keyof InferInput<E>, keyof Infer<E>>

type ExtendedRead<E extends Entity, F extends Fields, WriteOnly> = Flat<
  Without<Infer<E>, keyof F | WriteOnly> & Shape<ReadFields<F, WriteOnly | WriteOnlyName<E>>>
>
type ExtendedWrite<E extends Entity, F extends Fields, ReadOnly> = Flat<
  Without<InferInput<E>, keyof F | ReadOnly> & Shape<WriteFields<F, ReadOnly | ReadOnlyName<E>>>
>

interface Named {
  /** Default: that of the entity that it is made from. */
  name?: string
}

/** What is made from a `lazy` entity is as lazy. */
function derive(
  place: string,
  base: Entity,
  make: (model: EntityModel, source: EntitySource) => Entity,
): never {
  const build = (): Entity => {
    const model = entityOf(base)
    assertDefinition(model?.source, place, 'the first argument must come from entity(), and not be a union')
    return make(model, model.source)
  }
  return (isSchema(base) && mappingOf(base)?.isLazy ? deferred(build) : build()) as never
}

/**
 * An entity with more fields or options. A field of the same name gets the new schema, and keeps its key and its options.
 *
 * @example
 * const Admin = extend(User, { name: 'Admin', fields: { grantedAt: dateTime() }, readonly: ['grantedAt'] })
 */
export function extend<
  E extends Entity,
  F extends Fields = {},
  ReadOnly extends (keyof F & string) | FieldName<E> = never,
  WriteOnly extends (keyof F & string) | FieldName<E> = never,
  Id extends string = IdName<E>,
  Computed = unknown,
  Rest extends Schema | undefined = undefined,
>(
  base: E,
  config: { fields?: F & NoInfer<RequireEncoders<F, ReadOnly | ReadOnlyName<E>>> } & EntityOptions<
    (keyof F & string) | FieldName<E>,
    ExtendedRead<E, F, WriteOnly>,
    ExtendedWrite<E, F, ReadOnly>,
    ReadOnly,
    WriteOnly,
    Id,
    Computed,
    Rest
  >,
): Entity<
  WithRest<Flat<ExtendedRead<E, F, NoInfer<WriteOnly>> & Computed>, Rest, 'read'>,
  WithRest<ExtendedWrite<E, F, NoInfer<ReadOnly>>, Rest, 'write'>,
  NoInfer<Id>,
  ComputedName<E> | keyof Computed
> {
  const added = config as Partial<EntitySource>
  const isUsable = isObject(added) && !isSchema(added) && !isSchema(added.fields)
  assertDefinition(isUsable, 'extend()', 'expected { fields }, with an object of schemas')
  return derive('extend()', base, (model, source) => {
    const both = (option: 'readonly' | 'writeOnly' | 'untracked'): string[] => [
      ...(source[option] ?? []),
      ...(added[option] ?? []),
    ]
    const own = typeof added.check === 'function' ? { create: added.check, update: added.check } : added.check
    const create = inTurn(model.rules.create, own?.create)
    const isOneRule = model.rules.create === model.rules.update && own?.create === own?.update
    const config = {
      ...source,
      ...added,
      fields: { ...source.fields, ...added.fields },
      // Another `naming` is for the new fields only.
      keys: { ...Object.fromEntries(model.fields.map(({ name, path }) => [name, path])), ...added.keys },
      readonly: both('readonly'),
      writeOnly: both('writeOnly'),
      untracked: both('untracked'),
      computed: { ...source.computed, ...added.computed },
      check: { create, update: isOneRule ? create : inTurn(model.rules.update, own?.update) },
    }
    return buildEntity(
      config,
      model.withheld?.filter(({ name }) => !Object.hasOwn(config.fields, name)),
    )
  })
}

type Rule = EntityModel['rules']['create']

function inTurn(first: Rule, second: Rule): Rule {
  if (!first || !second) return first ?? second
  return (values) =>
    after(first(values), (verdict) =>
      typeof verdict === 'string' || Object.values(verdict ?? {}).some((messages) => messages?.length)
        ? verdict
        : second(values),
    )
}

/** Computed fields and the rule for creates count on every field, so they stay behind. An update's rule does not. */
function reduced(
  { rules }: EntityModel,
  source: EntitySource,
  fields: Fields,
  options: Named = {},
): EntitySource {
  assertKnownKeys(options, ['name'], `entity ${source.name ?? ''}`)
  const has = (name: string): boolean => Object.hasOwn(fields, name)
  return {
    ...source,
    ...options,
    fields,
    id: source.id !== undefined && has(source.id) ? source.id : undefined,
    keys: Object.fromEntries(Object.entries(source.keys ?? {}).filter(([name]) => has(name))),
    readonly: source.readonly?.filter(has),
    writeOnly: source.writeOnly?.filter(has),
    untracked: source.untracked?.filter(has),
    computed: undefined,
    check: rules.update,
  }
}

function fieldsWhere(
  place: string,
  { fields }: EntitySource,
  names: readonly string[],
  isNamed: boolean,
): Fields {
  assertDefinition(Array.isArray(names), place, 'the second argument must be an array of field names')
  for (const name of names) assertDefinition(Object.hasOwn(fields, name), place, `"${name}" is not a field`)
  return Object.fromEntries(Object.entries(fields).filter(([name]) => names.includes(name) === isNamed))
}

/**
 * An entity with only these fields.
 *
 * @example
 * const PostSummary = pick(Post, ['id', 'title'], { name: 'PostSummary' })
 */
export function pick<E extends Entity, Name extends FieldName<E>>(
  base: E,
  names: readonly Name[],
  options?: Named,
): Entity<Flat<Only<Infer<E>, Name>>, Flat<Only<InferInput<E>, Name>>, IdName<E>, never> {
  return derive('pick()', base, (model, source) =>
    buildEntity({
      ...reduced(model, source, fieldsWhere('pick()', source, names, true), options),
      rest: undefined,
    }),
  )
}

/**
 * An entity without these fields.
 *
 * @example
 * const PublicUser = omit(User, ['email'], { name: 'PublicUser' })
 */
export function omit<E extends Entity, Name extends FieldName<E>>(
  base: E,
  names: readonly Name[],
  options?: Named,
): Entity<Flat<Without<Read<E>, Name>>, Flat<Without<InferInput<E>, Name>>, IdName<E>, never> {
  return derive('omit()', base, (model, source) =>
    buildEntity(reduced(model, source, fieldsWhere('omit()', source, names, false), options), [
      ...(model.withheld ?? []),
      ...model.fields.filter(({ name }) => names.includes(name as Name)),
    ]),
  )
}

/**
 * An entity in which any field may be absent, and none has a default.
 *
 * @example
 * const PostChanges = partial(Post)
 */
export function partial<E extends Entity>(
  base: E,
  options?: Named,
): Entity<Optional<Read<E>>, Optional<InferInput<E>>, IdName<E>, never> {
  return derive('partial()', base, (model, source) =>
    buildEntity(reduced(model, source, mapValues(source.fields, optional), options), model.withheld),
  )
}
