import type { EntityField, Values } from '../../../entity/model.ts'
import { covering } from '../../../entity/parts.ts'
import { assertDefinition, assertKnownKeys } from '../../../errors/assert.ts'
import { DefinitionError } from '../../../errors/errors.ts'
import type { ApiModel, ResourceModel } from '../../../model/api-model.ts'
import { type ParamValue, parseTemplate } from '../../../paths/path-template.ts'
import { after, ignore, isPromise } from '../../../util/async/maybe-promise.ts'
import { readPath } from '../../../util/data/dotted-path.ts'
import { isObject, mapValues } from '../../../util/data/objects.ts'
import { assemble, entityToWire, toWire } from '../../api-form/wire-form.ts'
import type { LooseRules } from '../types.ts'
import { Collection, type Row, Table, type Texts } from './collection.ts'

export type Store = Readonly<Record<string, Collection>>

/** Fresh collections with the seed in them. */
export function createStore(
  api: ApiModel,
  seed: Values,
  rules: Record<string, LooseRules | undefined>,
): Store {
  const place = `fakeBackend(${api.name}): seed`
  assertKnownKeys(seed, Object.keys(api.resources), place)
  const tables = mapValues(api.resources, () => new Table())
  const store = mapValues(api.resources, (resource, name) => {
    const scope = scopeOf(resource, api)
    const home = homeOf(resource, scope, api).name
    return new Collection(resource, tables[home]!, { ...rules[home], ...rules[name] }, scope)
  })
  const entries = Object.entries(seed).flatMap(([name, items = []]) => {
    assertDefinition(Array.isArray(items), `${place}.${name}`, 'must be an array')
    const collection = store[name]!
    collection.table.seeded = true
    return (items as unknown[]).map((item, index) => ({ collection, item, at: `${place}.${name}[${index}]` }))
  })
  // First, so that an item without an id does not get that of a later one.
  for (const { collection, item, at } of entries) {
    assertDefinition(isObject(item), at, 'must be an object')
    const { model, table } = collection
    const field = collection.field(model.id)
    if (field) naming(at, () => table.generator.noteId(model, toWire(field.schema, item[model.id])))
  }
  for (const { collection, item, at } of entries) naming(at, () => add(collection, item as Values, at))
  return store
}

/** Returns what puts the store back as it is now. */
export function snapshot(store: Store): () => void {
  type State = Pick<Table, 'rows' | 'generator' | 'checks'>
  const copy = ({ rows, generator, checks }: State): State => ({
    checks,
    rows: rows.map((row) => ({ ...row })),
    generator: generator.copy(),
  })
  const saved = Object.values(store).map(({ table }) => [table, copy(table)] as const)
  return () => {
    for (const [table, state] of saved) Object.assign(table, copy(state))
  }
}

/** Rejects if an asynchronous schema refuses an item of the seed, or a direct write. */
export async function awaitChecks(store: Store): Promise<void> {
  await Promise.all(Object.values(store).flatMap(({ table }) => table.checks))
}

function failAt(place: string, cause: unknown): never {
  throw new DefinitionError(`${place}: ${(cause as Error).message}`, { cause })
}

function naming(place: string, work: () => unknown): void {
  try {
    work()
  } catch (cause) {
    failAt(place, cause)
  }
}

/** A placeholder stands for the field of its name, or for the key of a `belongsTo` to the resource before it. */
function scopeOf({ config, entity }: ResourceModel, api: ApiModel): Map<string, EntityField> {
  const { fields } = entity.$entity
  const owners = Object.values(api.resources)
    .filter((other) => other.entity === entity)
    .flatMap((other) => Object.values(other.relations))
    .filter(({ kind, via }) => kind === 'belongsTo' && typeof via === 'string')
  const pairs = parseTemplate(config.path).names.flatMap((name): [string, EntityField][] => {
    const parents = owners.filter(({ target }) =>
      config.path.startsWith(`${target().config.path.replace(/\/$/, '')}/{${name}}`),
    )
    const keys = [...new Set(parents.map(({ via }) => via))]
    const field =
      fields.find((one) => one.name === name || one.key === name) ??
      fields.find((one) => keys.length === 1 && one.name === keys[0])
    return field ? [[name, field]] : []
  })
  return new Map(pairs)
}

/** `/users/{authorId}/posts` shows the items of `/posts`. */
function homeOf(resource: ResourceModel, scope: Map<string, EntityField>, api: ApiModel): ResourceModel {
  const paramsOf = ({ config }: ResourceModel): number => new Set(parseTemplate(config.path).names).size
  if (scope.size === 0 || scope.size < paramsOf(resource)) return resource
  return (
    Object.values(api.resources).find((other) => other.entity === resource.entity && paramsOf(other) === 0) ??
    resource
  )
}

function encode({ model }: Collection, values: Values): Values {
  const known = [
    ...covering(model, values, 'app').fields.map(({ name }) => name),
    ...model.computed.map(([name]) => name),
  ]
  assertKnownKeys(values, known, model.name)
  return entityToWire(model, values)
}

/** Throws at once where the schemas answer at once, and otherwise leaves the check to the next request. */
function checked(collection: Collection, wire: Values, place = `data.${collection.resource.name}`): Values {
  const { model, table } = collection
  const outcome = after(collection.issues(wire), (issues) => {
    const problems = issues.map(({ path, message }) => `"${path.join('.')}": ${message}`)
    assertDefinition(problems.length === 0, model.name, problems.join('; '))
  })
  if (isPromise(outcome)) {
    const check = outcome.then(
      () => collection.awaitReadings(wire),
      (cause: unknown) => failAt(place, cause),
    )
    check.catch(ignore)
    table.checks = [...table.checks, check]
  }
  return wire
}

function add(collection: Collection, { $params = {}, ...values }: Values, place?: string): Row {
  const wire = checked(collection, collection.draft(encode(collection, values)), place)
  const { path } = collection.resource.config
  const params = parseTemplate(path).names.map((name) => {
    const field = collection.scope.get(name)
    const value = field
      ? collection.text({ wire }, field.name)
      : ($params as Record<string, ParamValue>)[name]
    assertDefinition(
      value !== undefined,
      path,
      `the item needs ${field ? `"${field.name}"` : `$params: { ${name} }`}`,
    )
    return [name, String(value)]
  })
  return collection.insert(wire, Object.fromEntries(params) as Texts)
}

/** A collection as tests and handlers see it. `current` gives it anew, since a reset replaces it. */
export function expose(current: () => Collection): object {
  return {
    all: () =>
      current()
        .rows()
        .map((row) => current().read(row)),
    find(id: unknown) {
      const row = current().find(id)
      return row && current().read(row)
    },
    get: (id: unknown) => current().read(current().get(id)),
    create: (item: Values) => current().read(add(current(), item)),
    update(id: unknown, changes: Values) {
      const collection = current()
      const row = collection.get(id)
      const untouched = covering(collection.model, row.wire, 'api').fields.filter(
        ({ name }) => !Object.hasOwn(changes, name),
      )
      const kept = assemble(untouched, ({ key }) => readPath(row.wire, key))
      const wire = checked(collection, collection.merge(kept, encode(collection, changes)))
      assertDefinition(
        collection.text({ wire }) === collection.text(row),
        collection.model.name,
        'an id cannot change',
      )
      return collection.read(collection.save(row, wire))
    },
    delete(id: unknown) {
      current().get(id).deleted = true
    },
  }
}
