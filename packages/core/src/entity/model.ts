import type { SchemaIssue } from '../errors/errors.ts'
import {
  appPathOf,
  type Form,
  type Infer,
  innermost,
  type MappedSchema,
  nestIssues,
  type Result,
  type Schema,
  type WriteMode,
  type Writing,
} from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import { readPath } from '../util/data/dotted-path.ts'
import type { Naming } from './naming.ts'

export type Values = Record<string, unknown>

type Verdict = Record<string, string | readonly string[] | undefined> | string | undefined

type Rule = (values: Values) => MaybePromise<Verdict>

export interface EntityField {
  readonly name: string
  /** The API's name for it. */
  readonly key: string
  /** The keys that it is written under. */
  readonly path: readonly string[]
  readonly schema: Schema
  /** Kept, because some validators build it anew on each access. */
  readonly standard: Schema['~standard']
  /** Whether a plain property access reads it. */
  readonly direct: boolean
  readonly readable: boolean
  readonly writable: boolean
  /** Whether a draft counts an edit of it as a change. */
  readonly tracked: boolean
  /** Whether the members of a union spell it in more than one way. */
  readonly hasOtherKeys?: boolean
}

/** @internal What `entity()` was given. */
export interface EntitySource {
  readonly name?: string | undefined
  readonly fields: Readonly<Record<string, Schema>>
  readonly rest?: Schema | undefined
  readonly id?: string | undefined
  readonly naming?: Naming | undefined
  readonly keys?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined
  readonly readonly?: readonly string[] | undefined
  readonly writeOnly?: readonly string[] | undefined
  readonly untracked?: readonly string[] | undefined
  readonly undeclared?: 'keep' | 'drop' | undefined
  readonly computed?: Readonly<Record<string, (entity: Values) => unknown>> | undefined
  readonly check?: Rule | EntityModel['rules'] | undefined
}

/** @internal */
export interface EntityModel {
  readonly name: string
  readonly id: string
  readonly fields: readonly EntityField[]
  readonly readable: readonly EntityField[]
  readonly writable: readonly EntityField[]
  readonly computed: readonly (readonly [string, (entity: Values) => unknown])[]
  readonly rules: { readonly [Mode in WriteMode]?: Rule | undefined }
  readonly keepsUndeclared: boolean
  /** The API's spelling of a field's or a query parameter's name. */
  readonly keyOf: (name: string) => string
  /** A union has none. */
  readonly source?: EntitySource
  /** The schema of every key that is not a field's. */
  readonly rest?: Schema | undefined
  /** What `omit` took out, which must not come back as free keys. */
  readonly withheld?: readonly EntityField[] | undefined
  /** See `shapeOf`. */
  readonly shape?: ((model: EntityModel, value: Values, form: Form) => EntityModel) | undefined
  /** Where `fields` are those of all members of a union, which read and write for themselves. */
  readonly union?:
    | {
        readonly discriminator: string | undefined
        encode(values: unknown, writing: Writing): MaybePromise<Result>
        decoder(model: EntityModel): (source: unknown) => MaybePromise<Result>
      }
    | undefined
  /** For the unknown member of a union: the key that tells one such member from another. */
  readonly tagKey?: string
  /** Set where it stands in for an entity whose schemas are on the server alone. */
  readonly outline?: { readonly tag?: string | undefined }
}

/** The entity that one value is: its member of a union, with a field for each free key that it has. */
export function shapeOf(model: EntityModel, value: Values, form: Form): EntityModel {
  return model.shape ? model.shape(model, value, form) : model
}

/** Where an item has a field. A key with dots is read as a nested value or as one key, whichever is there. */
export function pathIn(item: Values, { key, path, direct }: EntityField): readonly string[] {
  const found: string[] = []
  if (!direct) readPath(item, key, found)
  return found.join('.') === key ? found : path
}

export function notAnObject(model: EntityModel): Result {
  const issues: SchemaIssue[] = [{ message: 'must be an object', path: [], apiPath: [], entity: model.name }]
  return { issues }
}

/** Works out the computed fields in place, for an entity that the API has not given whole. */
export function recompute(model: EntityModel, entity: Values): void {
  for (const [name, compute] of shapeOf(model, entity, 'app').computed) {
    try {
      entity[name] = compute(entity)
    } catch {
      // It needs a field that is absent or has drifted, so it stays as it was.
    }
  }
}

export function collect(
  model: EntityModel,
  fields: readonly EntityField[],
  results: readonly Result[],
  keep: (field: EntityField, value: unknown) => void,
): SchemaIssue[] {
  return results.flatMap((result, index) => {
    const field = fields[index]!
    if (result.issues) return nestIssues(result.issues, field.name, field.key, model.name)
    if (result.value !== undefined) keep(field, result.value)
    return []
  })
}

export function entityAppPath(model: EntityModel, apiPath: readonly string[]): string[] {
  const place = `${apiPath.join('.')}.`
  const field = [...model.writable, ...model.fields].find(({ key }) => place.startsWith(`${key}.`))
  if (field === undefined) return [...apiPath.slice(0, 1), ...appPathOf(model.rest, apiPath.slice(1))]
  return [
    field.name,
    ...appPathOf(
      field.schema,
      place
        .slice(field.key.length + 1)
        .split('.')
        .slice(0, -1),
    ),
  ]
}

/** A typed record of an API. It is a Standard Schema that reads the API's form. */
export interface Entity<
  Output = unknown,
  Input = unknown,
  Id extends string = string,
  Computed = unknown,
> extends MappedSchema<Output, Input> {
  /** @internal */
  readonly $entity: EntityModel & { readonly id: Id }
  /** @internal For the type checker only: the names of the computed fields. */
  readonly $computed?: readonly [Computed]
}

type NamesIn<T> = T extends unknown
  ? string extends keyof T
    ? keyof { [K in keyof T as string extends K ? never : number extends K ? never : K]: 0 }
    : keyof T
  : never
type ValueIn<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : never) : never

/** The fields that the API itself gives, and so can filter and sort by. For a union, those of any member. */
export type ApiFields<E extends Entity> = {
  [K in Exclude<NamesIn<Infer<E>>, Extract<NonNullable<E['$computed']>[0], string>>]: ValueIn<Infer<E>, K>
} extends infer Given
  ? { [K in keyof Given]: Given[K] }
  : never

/** The values that `create` takes for an entity: its writable fields. */
export type InferInput<E extends Entity> = NonNullable<E['$write']>['value']

/** The entity that a schema is, or that it holds in a list or as an optional value. */
export function modelOf(schema: Schema | undefined): EntityModel | undefined {
  return schema && entityOf(innermost(schema))
}

/** The entity that a schema itself is. Asking builds a `lazy`. */
export function entityOf(schema: Schema | undefined): EntityModel | undefined {
  return (schema as Partial<Entity> | undefined)?.$entity
}
