import { after, gather, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { encodeDeclared } from './encode.ts'
import {
  appPathOf,
  assertSchema,
  failure,
  type Infer,
  type MappedSchema,
  mappedSchema,
  nestIssues,
  type Result,
  type Schema,
  type SchemaInput,
  wholly,
} from './schema.ts'

/** What the app gives to write a field: the type that it reads, or `undefined` where there is a default. */
export type WriteValue<S extends Schema> =
  S extends MappedSchema<unknown, infer Write, boolean>
    ? Write
    : unknown extends SchemaInput<S>
      ? Infer<S>
      : Infer<S> | Extract<SchemaInput<S>, undefined>

type DatesAsText<T> = T extends Date ? string : T extends object ? { [K in keyof T]: DatesAsText<T[K]> } : T

/** Whether what a schema reads can be sent back without an `encode`. */
export type IsReversible<S extends Schema> =
  S extends MappedSchema<unknown, unknown, infer Reversible>
    ? Reversible
    : [Infer<S>] extends [SchemaInput<S>]
      ? true
      : [DatesAsText<Infer<S>>] extends [SchemaInput<S>]
        ? true
        : false

/**
 * A field with a way back to the API's form. `null` and `undefined` pass without `encode`.
 *
 * @example
 * field(z.number().transform((cents) => cents / 100), { encode: (euros) => Math.round(euros * 100) })
 */
export function field<S extends Schema>(
  schema: S,
  options: { encode: (value: NonNullable<Infer<S>>) => SchemaInput<S> },
): MappedSchema<Infer<S>, WriteValue<S>> {
  assertSchema(schema, 'field(): the first argument')
  const { validate } = schema['~standard']
  return mappedSchema(validate, {
    convert: options.encode,
    encode(value) {
      let encoded = value
      try {
        if (value !== undefined && value !== null) encoded = options.encode(value)
      } catch {
        return failure('is not a value that this field can encode')
      }
      return after(validate(encoded), (result) => (result.issues ? result : { value: encoded }))
    },
  })
}

/** An array of entities, or of any schema. Unlike `z.array()`, it renames the fields inside. */
export function list<S extends Schema>(item: S): MappedSchema<Infer<S>[], WriteValue<S>[], IsReversible<S>> {
  assertSchema(item, 'list(): the argument')
  const standard = item['~standard']
  return mappedSchema((value) => mapItems(value, (element) => standard.validate(element)), {
    encode: (value, writing) => mapItems(value, (element) => encodeDeclared(item, element, wholly(writing))),
    appPath: (apiPath) => [...apiPath.slice(0, 1), ...appPathOf(item, apiPath.slice(1))],
    inner: item,
    isList: true,
  })
}

function mapItems(value: unknown, map: (item: unknown) => MaybePromise<Result>): MaybePromise<Result> {
  if (!Array.isArray(value)) return failure('must be an array')
  // Each result is let go at once. Were they kept, V8 could take to making them, and so their items, long-lived.
  const items: unknown[] = []
  let first: MaybePromise<Result> | undefined
  while (!first && items.length < value.length) {
    const result = map(value[items.length])
    if (isPromise(result) || result.issues) first = result
    else items.push(result.value)
  }
  if (!first) return { value: items }
  const all = [...items.map((item) => ({ value: item })), first, ...value.slice(items.length + 1).map(map)]
  return after(gather<Result>(all), (results) => {
    if (results.every((result) => !result.issues)) return { value: results.map((result) => result.value) }
    return { issues: results.flatMap((result, index) => nestIssues(result.issues ?? [], index)) }
  })
}

/** Lets an entity, or any schema, be absent. */
export function optional<S extends Schema>(
  schema: S,
): MappedSchema<Infer<S> | undefined, WriteValue<S> | undefined, IsReversible<S>> {
  return allowing(undefined, schema, 'optional')
}

/** Lets an entity, or any schema, be `null`. */
export function nullable<S extends Schema>(
  schema: S,
): MappedSchema<Infer<S> | null, WriteValue<S> | null, IsReversible<S>> {
  return allowing(null, schema, 'nullable')
}

function allowing<S extends MappedSchema<unknown, unknown, boolean>>(
  blank: unknown,
  inner: Schema,
  name: string,
): S {
  assertSchema(inner, `${name}(): the argument`)
  return mappedSchema((value) => (value === blank ? { value } : inner['~standard'].validate(value)), {
    encode: (value, writing) => (value === blank ? { value } : encodeDeclared(inner, value, writing)),
    appPath: (apiPath) => appPathOf(inner, apiPath),
    inner,
  })
}
