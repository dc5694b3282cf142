import { decoderOf } from '../entity/decode-entity.ts'
import { encodeEntity } from '../entity/encode-entity.ts'
import { type Entity, entityAppPath, type EntityField, type EntityModel } from '../entity/model.ts'
import { type Naming, toRenamer } from '../entity/naming.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import type { IsReversible, WriteValue } from '../schema/field.ts'
import { assertSchema, type Infer, mappedSchema, type Schema } from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import { splitPath } from '../util/data/dotted-path.ts'
import { toArray } from '../util/data/objects.ts'

type Fields = Readonly<Record<string, Schema>>

/** Makes a key optional where its value may be `undefined`, and reads as one plain object in a hover. */
type Shape<T> = {
  [K in keyof T as undefined extends T[K] ? never : K]: T[K]
} & { [K in keyof T as undefined extends T[K] ? K : never]?: T[K] } extends infer Merged
  ? { [K in keyof Merged]: Merged[K] }
  : never

type ReadFields<F extends Fields, Hidden> = { -readonly [K in Exclude<keyof F, Hidden>]: Infer<F[K]> }
type WriteFields<F extends Fields, Hidden> = { -readonly [K in Exclude<keyof F, Hidden>]: WriteValue<F[K]> }

type RequireEncoders<F extends Fields, Exempt> = {
  [K in keyof F]: K extends Exempt
    ? unknown
    : IsReversible<F[K]> extends true
      ? unknown
      : 'This schema changes the type: wrap it in field(schema, { encode }), or list the field in readonly'
}

/** Returns messages by field name, one message for the whole value, or nothing when all is well. */
type Rule<Values> = (
  values: Values,
) => MaybePromise<{ [K in keyof Values]?: string | readonly string[] | undefined } | string | undefined>

interface EntityConfig<F extends Fields, ReadOnly, WriteOnly, Id, Computed> {
  name: string
  /** Each field's schema reads the API's form. */
  fields: F & NoInfer<RequireEncoders<F, ReadOnly>>
  /** The identifier field. Default: `'id'`. */
  id?: Id
  /** The API's spelling of the field names. Default: as written. */
  naming?: Naming
  /** Exceptions to `naming`. A dotted key is a nested value. An array gives the keys one by one: `['app.io/name']`. */
  keys?: NoInfer<{ readonly [K in keyof F]?: string | readonly string[] }>
  /** Never sent, and absent from the input types. */
  readonly?: readonly ReadOnly[]
  /** Sent but never read, such as a password. */
  writeOnly?: readonly WriteOnly[]
  /** A draft never counts an edit of these as a change. They are sent only as part of a whole value. */
  untracked?: NoInfer<readonly (keyof F & string)[]>
  /** `'keep'` lets a write leave the API's other keys as they are, though they are never shown. Default: `'drop'`. */
  undeclared?: 'keep' | 'drop'
  /** Added to each entity that is read. */
  computed?: { [K in keyof Computed]: (entity: NoInfer<Shape<ReadFields<F, WriteOnly>>>) => Computed[K] }
  /** Rules across fields, checked before a write. An update's rule sees only the fields that are given. */
  check?: NoInfer<
    | Rule<Partial<WriteFields<F, ReadOnly>>>
    | { create?: Rule<Shape<WriteFields<F, ReadOnly>>>; update?: Rule<Partial<WriteFields<F, ReadOnly>>> }
  >
}

const OPTIONS = [
  'name',
  'fields',
  'id',
  'naming',
  'keys',
  'readonly',
  'writeOnly',
  'untracked',
  'undeclared',
  'computed',
  'check',
]

/**
 * Describes a record of an API.
 *
 * @example
 * const Post = entity({
 *   name: 'Post',
 *   fields: { id: z.number(), title: z.string(), createdAt: z.coerce.date() },
 *   naming: 'snake_case',
 *   readonly: ['id', 'createdAt'],
 * })
 */
export function entity<
  F extends Fields,
  ReadOnly extends keyof F & string = never,
  WriteOnly extends keyof F & string = never,
  Id extends (keyof F & string) | 'id' = 'id',
  Computed = unknown,
>(
  config: EntityConfig<F, ReadOnly, WriteOnly, Id, Computed>,
): Entity<
  Shape<ReadFields<F, NoInfer<WriteOnly>> & Computed>,
  Shape<WriteFields<F, NoInfer<ReadOnly>>>,
  NoInfer<Id>,
  keyof Computed
> {
  const model = buildModel(config as unknown as LooseConfig)
  const schema = mappedSchema(decoderOf(model), {
    encode: (value, writing) => encodeEntity(model, value, writing),
    appPath: (apiPath) => entityAppPath(model, apiPath),
  })
  return Object.assign(schema, { $entity: model }) as never
}

type LooseConfig = Omit<EntityConfig<Fields, string, string, string, Record<string, unknown>>, 'fields'> & {
  fields: Fields
}

function buildModel(config: LooseConfig): EntityModel {
  assertDefinition(typeof config?.name === 'string' && config.name !== '', 'entity()', '"name" is missing')
  const place = `entity ${config.name}`
  assertKnownKeys(config, OPTIONS, place)
  const { keys = {}, readonly = [], writeOnly = [], untracked = [], computed = {}, check } = config
  const names = Object.keys(config.fields ?? {})
  assertDefinition(
    names.length > 0 && !('~standard' in config.fields),
    place,
    '"fields" must be an object of schemas; for a Zod object, pass its .shape',
  )
  const mentions = {
    keys: Object.keys(keys),
    readonly,
    writeOnly,
    untracked,
    id: config.id === undefined ? [] : [config.id],
  }
  for (const [option, mentioned] of Object.entries(mentions)) {
    for (const name of mentioned) {
      assertDefinition(names.includes(name), place, `"${option}" names "${name}", which is not a field`)
    }
  }
  for (const [name, compute] of Object.entries(computed)) {
    const usable = typeof compute === 'function' && !names.includes(name)
    assertDefinition(usable, place, `computed "${name}" must be a function, and not also a field`)
  }

  const rename = toRenamer(config.naming, place)
  const given = (name: string): string | readonly string[] | undefined =>
    Object.hasOwn(keys, name) ? keys[name] : undefined
  const keyOf = (name: string): string => toArray(given(name) ?? rename(name)).join('.')
  const { undeclared = 'drop' } = config
  assertDefinition(/^(keep|drop)$/.test(undeclared), place, '"undeclared" must be "keep" or "drop"')
  const fields = names.map((name): EntityField => {
    const schema = config.fields[name]
    assertSchema(schema, `${place}: field "${name}"`)
    const key = keyOf(name)
    const [readable, writable] = [!writeOnly.includes(name), !readonly.includes(name)]
    assertDefinition(readable || writable, place, `"${name}" is both readonly and writeOnly`)
    const direct = !key.includes('.') && !(key in Object.prototype)
    const tracked = !untracked.includes(name)
    // The dots in a field's own name are part of its key.
    const spelled = given(name) ?? (name.includes('.') ? [key] : key)
    const path = typeof spelled === 'string' ? splitPath(spelled) : spelled
    const standard = schema['~standard']
    return { name, key, path, schema, standard, direct, readable, writable, tracked, respelt: false }
  })
  const writable = fields.filter((field) => field.writable)
  for (const field of writable) {
    const twin = writable.find((other) => other !== field && other.key === field.key)
    assertDefinition(!twin, place, `"${field.name}" and "${twin?.name}" both write the key "${field.key}"`)
  }
  return {
    name: config.name,
    id: config.id ?? 'id',
    fields,
    readable: fields.filter((field) => field.readable),
    writable,
    computed: Object.entries(computed),
    rules: typeof check === 'function' ? { create: check, update: check } : (check ?? {}),
    keepsUndeclared: undeclared === 'keep',
    keyOf,
  }
}
