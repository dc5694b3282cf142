import type { Entity } from '../entity/model.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { IsReversible, WriteValue } from '../schema/field.ts'
import { deferred } from '../schema/lazy.ts'
import type { Infer, MappedSchema, Schema } from '../schema/schema.ts'

/**
 * A schema that is built on its first use, so that it can name itself, or cost nothing until then. An entity stays one.
 *
 * @example
 * const Issue = lazy(() => entity({ name: 'Issue', fields: { id: z.number(), title: z.string() } }))
 */
export function lazy<S extends Schema>(
  make: () => S,
): S extends MappedSchema<unknown, unknown, boolean>
  ? S
  : MappedSchema<Infer<S>, WriteValue<S>, IsReversible<S>>
/**
 * TypeScript cannot infer a type that holds itself, so give what is read, and what is written if that differs.
 *
 * @example
 * interface Folder { name: string; children: Folder[] }
 * const Folder = entity({ fields: { name: z.string(), children: list(lazy<Folder>(() => Folder)) } })
 */
// Given a signature to match, TypeScript 5.4 would look into the function, and so into the circle.
export function lazy<Output, Input = Output>(
  make: CallableFunction,
): [Output] extends [readonly unknown[]] ? MappedSchema<Output, Input> : Entity<Output, Input, 'id', never>
export function lazy(make: CallableFunction): Schema {
  assertDefinition(typeof make === 'function', 'lazy()', 'expected a function that returns a schema')
  return deferred(make as () => unknown)
}
