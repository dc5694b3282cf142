import type { Entity, EntitySource } from '../entity/model.ts'
import type { Naming } from '../entity/naming.ts'
import type { IsReversible, WriteValue } from '../schema/field.ts'
import type { Infer, Schema } from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import { buildEntity } from './build-entity.ts'

export type Fields = Readonly<Record<string, Schema>>

/** Makes a key optional where its value may be `undefined`, and reads as one plain object in a hover. */
export type Shape<T> = {
  [K in keyof T as undefined extends T[K] ? never : K]: T[K]
} & { [K in keyof T as undefined extends T[K] ? K : never]?: T[K] } extends infer Merged
  ? { [K in keyof Merged]: Merged[K] }
  : never

export type ReadFields<F extends Fields, Hidden> = { -readonly [K in Exclude<keyof F, Hidden>]: Infer<F[K]> }
export type WriteFields<F extends Fields, Hidden> = {
  -readonly [K in Exclude<keyof F, Hidden>]: WriteValue<F[K]>
}

export type RequireEncoders<F extends Fields, Exempt> = {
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

/** An index signature covers the fields too, so for a write it must allow their types. */
export type WithRest<Declared, Rest, Way> = [Rest] extends [Schema]
  ? Declared & Record<string, Way extends 'read' ? Infer<Rest> : WriteValue<Rest> | Declared[keyof Declared]>
  : Declared

export interface EntityOptions<Name extends string, Read, Written, ReadOnly, WriteOnly, Id, Computed, Rest> {
  /** For messages. */
  name?: string
  /** The schema of every other key. Such keys stand beside the fields, and are never renamed. */
  rest?: Rest
  /** The identifier field. Default: `'id'`. */
  id?: Id
  /** The API's spelling of the field names. Default: as written. */
  naming?: Naming
  /** Exceptions to `naming`. A dotted key is a nested value. An array gives the keys one by one: `['app.io/name']`. */
  keys?: NoInfer<{ readonly [K in Name]?: string | readonly string[] }>
  /** Never sent, and absent from the input types. */
  readonly?: readonly ReadOnly[]
  /** Sent but never read, such as a password. */
  writeOnly?: readonly WriteOnly[]
  /** A draft never counts an edit of these as a change. They are sent only as part of a whole value. */
  untracked?: NoInfer<readonly Name[]>
  /** `'keep'` lets a write leave the API's other keys as they are, though they are never shown. Default: `'drop'`. */
  undeclared?: 'keep' | 'drop'
  /** Added to each entity that is read. */
  computed?: { [K in keyof Computed]: (entity: NoInfer<Read>) => Computed[K] }
  /** Rules across fields, checked before a write. An update's rule sees only the fields that are given. */
  check?: NoInfer<Rule<Partial<Written>> | { create?: Rule<Written>; update?: Rule<Partial<Written>> }>
}

interface EntityConfig<F extends Fields, ReadOnly, WriteOnly, Id, Computed, Rest> extends EntityOptions<
  keyof F & string,
  Shape<ReadFields<F, WriteOnly>>,
  Shape<WriteFields<F, ReadOnly>>,
  ReadOnly,
  WriteOnly,
  Id,
  Computed,
  Rest
> {
  /** Each field's schema reads the API's form. */
  fields: F & NoInfer<RequireEncoders<F, ReadOnly>>
}

/**
 * Describes a record of an API.
 *
 * @example
 * const Post = entity({
 *   name: 'Post',
 *   fields: { id: z.number(), title: z.string(), createdAt: dateTime() },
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
  Rest extends Schema | undefined = undefined,
>(
  config: EntityConfig<F, ReadOnly, WriteOnly, Id, Computed, Rest>,
): Entity<
  WithRest<Shape<ReadFields<F, NoInfer<WriteOnly>> & Computed>, NoInfer<Rest>, 'read'>,
  WithRest<Shape<WriteFields<F, NoInfer<ReadOnly>>>, NoInfer<Rest>, 'write'>,
  NoInfer<Id>,
  keyof Computed
> {
  return buildEntity(config as unknown as EntitySource) as never
}
