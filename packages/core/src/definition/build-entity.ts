import { decoderOf } from '../entity/decode-entity.ts'
import { encodeEntity } from '../entity/encode-entity.ts'
import { withFreeFields } from '../entity/free-keys.ts'
import {
  type Entity,
  entityAppPath,
  type EntityField,
  type EntityModel,
  type EntitySource,
} from '../entity/model.ts'
import { toRenamer } from '../entity/naming.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { assertSchema, isSchema, mappedSchema } from '../schema/schema.ts'
import { splitPath } from '../util/data/dotted-path.ts'
import { isObject } from '../util/data/objects.ts'

const OPTIONS = [
  'name',
  'fields',
  'rest',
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

/** `entity()` without its types. */
export function buildEntity(config: EntitySource, withheld?: readonly EntityField[]): Entity {
  const model = buildModel(config, withheld)
  const schema = mappedSchema<Entity>(decoderOf(model), {
    encode: (value, writing) => encodeEntity(model, value, writing),
    appPath: (apiPath) => entityAppPath(model, apiPath),
  })
  return Object.assign(schema, { $entity: model })
}

function buildModel(config: EntitySource, withheld: readonly EntityField[] | undefined): EntityModel {
  assertDefinition(isObject(config), 'entity()', 'expected { name, fields }')
  const { name = 'Object', keys = {}, computed = {}, check, rest, undeclared = 'drop' } = config
  assertDefinition(typeof name === 'string' && name !== '', 'entity()', '"name" must be text, or left out')
  const place = config.name ? `entity ${name}` : 'entity()'
  assertKnownKeys(config, OPTIONS, place)
  assertMentions(config, place)
  assertDefinition(/^(keep|drop)$/.test(undeclared), place, '"undeclared" must be "keep" or "drop"')
  if (rest !== undefined) assertSchema(rest, `${place}: "rest"`)

  const rename = toRenamer(config.naming, place)
  const keyOf = (field: string): string => {
    const key = (Object.hasOwn(keys, field) ? keys[field] : undefined) ?? rename(field)
    return typeof key === 'string' ? key : key.join('.')
  }
  const fields = buildFields(config, keyOf, place)
  return {
    name,
    id: config.id ?? 'id',
    fields,
    readable: fields.filter((field) => field.readable),
    writable: fields.filter((field) => field.writable),
    computed: Object.entries(computed),
    rules: typeof check === 'function' ? { create: check, update: check } : (check ?? {}),
    keepsUndeclared: undeclared === 'keep',
    keyOf,
    source: config,
    rest,
    withheld,
    shape: rest && ((model, value, form) => (model.rest ? withFreeFields(model, rest, value, form) : model)),
  }
}

function assertMentions(config: EntitySource, place: string): void {
  const { fields, keys = {}, readonly = [], writeOnly = [], untracked = [], computed = {}, id } = config
  assertDefinition(
    isObject(fields) && !('~standard' in fields),
    place,
    '"fields" must be an object of schemas; for a Zod object, pass its .shape',
  )
  const mentions = {
    keys: Object.keys(keys),
    readonly,
    writeOnly,
    untracked,
    id: id === undefined ? [] : [id],
  }
  for (const [option, mentioned] of Object.entries(mentions)) {
    const stray = mentioned.find((name) => !Object.hasOwn(fields, name))
    assertDefinition(stray === undefined, place, `"${option}" names "${stray}", which is not a field`)
  }
  for (const [name, compute] of Object.entries(computed)) {
    const usable = typeof compute === 'function' && !Object.hasOwn(fields, name)
    assertDefinition(usable, place, `computed "${name}" must be a function, and not also a field`)
  }
}

/** A large definition runs this for thousands of fields, so a message is put together only for a mistake. */
function buildFields(config: EntitySource, keyOf: (name: string) => string, place: string): EntityField[] {
  const { fields, keys = {}, readonly = [], writeOnly = [], untracked = [] } = config
  const writers = new Map<string, string>()
  return Object.keys(fields).map((name): EntityField => {
    const schema = fields[name]!
    if (!isSchema(schema)) assertSchema(schema, `${place}: field "${name}"`)
    const key = keyOf(name)
    const readable = !writeOnly.includes(name)
    const writable = !readonly.includes(name)
    if (!writable) {
      if (!readable) assertDefinition(false, place, `"${name}" is both readonly and writeOnly`)
    } else if (writers.has(key)) {
      assertDefinition(false, place, `"${writers.get(key)}" and "${name}" both write the key "${key}"`)
    } else writers.set(key, name)
    const hasDots = key.includes('.')
    let path: readonly string[] = [key]
    if (hasDots) {
      // The dots in a field's own name are part of its key.
      const spelled =
        (Object.hasOwn(keys, name) ? keys[name] : undefined) ?? (name.includes('.') ? path : key)
      path = typeof spelled === 'string' ? splitPath(spelled) : spelled
    }
    const direct = !hasDots && !(key in Object.prototype)
    const tracked = !untracked.includes(name)
    const standard = schema['~standard']
    return { name, key, path, schema, standard, direct, readable, writable, tracked }
  })
}
