import type { Entity, InferInput, Values } from '../entity/model.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { FieldErrors } from '../errors/errors.ts'
import { type Infer, ROOT_FIELD } from '../schema/schema.ts'
import { isObject } from '../util/data/objects.ts'

/** A field as it is read, or as it is written where it is write-only. */
type FieldsOf<E extends Entity> = Infer<E> & Partial<Omit<InferInput<E>, keyof Infer<E>>>

interface Conversion<Value, Local = unknown, Stored = never> {
  readonly name: string
  readonly toLocal: (value: Value) => Local
  readonly fromLocal: (local: Stored) => Value
}

type LocalFields<Fields> = {
  readonly [K in keyof Fields]?: string | Conversion<Exclude<Fields[K], undefined>>
}

type LocalRecord<Fields, M> = {
  -readonly [
    K in keyof Fields as K extends keyof M
      ? M[K] extends { name: infer Name extends string }
        ? Name
        : M[K] & string
      : never
  ]: M[K & keyof M] extends { toLocal: (value: never) => infer Local }
    ? M[K & keyof M] extends { fromLocal: (local: Local) => unknown }
      ? Local | Extract<Fields[K], undefined>
      : never
    : Fields[K]
}

/** A two-way mapping between some fields of an entity and a record of the app's own. */
export interface LocalModel<Values, Local> {
  toLocal(this: void, entity: Values): Local
  /** What is absent stays absent, so a part of a record gives the values of an update. */
  fromLocal<Given extends Partial<Local>>(
    this: void,
    record: Given,
  ): Given extends Local ? Values : Partial<Values>
  /** Field errors by the record's names. Those of a field that it lacks go under `$root`. */
  toLocalErrors(this: void, errors: Readonly<Record<string, readonly string[] | undefined>>): FieldErrors
}

type Link = readonly [from: string, to: string, convert: (value: never) => unknown]

/**
 * Maps an entity to a database row or a form. Each field gives its local name, or a name and two conversions.
 *
 * @example
 * const PostRow = localModel(Post, {
 *   title: 'headline',
 *   createdAt: { name: 'created', toLocal: (date) => date.getTime(), fromLocal: (ms: number) => new Date(ms) },
 * })
 * await client.posts.update(7, PostRow.fromLocal({ headline: 'New' }))
 */
export function localModel<E extends Entity, const M extends LocalFields<FieldsOf<E>>>(
  entity: E,
  fields: M,
): LocalModel<Pick<FieldsOf<E>, keyof M & keyof FieldsOf<E>>, LocalRecord<FieldsOf<E>, M>> {
  const model = entity?.$entity
  assertDefinition(
    model && isObject(fields),
    'localModel()',
    'expected an entity, and its fields with their local names',
  )
  const place = `localModel(${model.name})`
  const known = [...model.fields.map(({ name }) => name), ...model.computed.map(([name]) => name)]
  const outward: Link[] = []
  const inward: Link[] = []
  for (const [field, given] of Object.entries(fields as Record<string, string | Conversion<unknown>>)) {
    const { name, toLocal, fromLocal } =
      typeof given === 'string' ? { name: given, toLocal: unchanged, fromLocal: unchanged } : { ...given }
    assertDefinition(known.includes(field), place, `"${field}" is not a field`)
    const complete =
      typeof name === 'string' && typeof toLocal === 'function' && typeof fromLocal === 'function'
    assertDefinition(complete, place, `"${field}" needs a name, or { name, toLocal, fromLocal }`)
    assertDefinition(!inward.some(([taken]) => taken === name), place, `two fields are named "${name}"`)
    outward.push([field, name, toLocal])
    inward.push([name, field, fromLocal])
  }
  return {
    toLocal: (values) => translate(outward, values) as never,
    fromLocal: (record) => translate(inward, record) as never,
    toLocalErrors: (errors) => translateErrors(outward, errors),
  }
}

function unchanged(value: unknown): unknown {
  return value
}

function translate(links: readonly Link[], source: Values): Values {
  const given = links.filter(([from]) => source[from] !== undefined)
  return Object.fromEntries(given.map(([from, to, convert]) => [to, convert(source[from] as never)]))
}

function translateErrors(
  links: readonly Link[],
  errors: Readonly<Record<string, readonly string[] | undefined>>,
): FieldErrors {
  const translated = new Map<string, string[]>()
  for (const [path, messages = []] of Object.entries(errors)) {
    const link = links.find(([field]) => `${path}.`.startsWith(`${field}.`))
    // A converted value has a shape of its own, so a place inside the field means nothing there.
    const name = link ? link[1] + (link[2] === unchanged ? path.slice(link[0].length) : '') : ROOT_FIELD
    const texts = messages.map((message) => (link || path === ROOT_FIELD ? message : `${path}: ${message}`))
    translated.set(name, [...(translated.get(name) ?? []), ...texts])
  }
  return Object.fromEntries(translated)
}
