import type { SchemaIssue } from '../errors/errors.ts'
import {
  appPathOf,
  type Infer,
  type MappedSchema,
  mappingOf,
  nestIssues,
  type Result,
  type Schema,
  type WriteMode,
} from '../schema/schema.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

export type Values = Record<string, unknown>

type Verdict = Record<string, string | readonly string[] | undefined> | string | undefined

export interface EntityField {
  readonly name: string
  /** The API's name for it. */
  readonly key: string
  /** The keys that it is written under. A read that finds them elsewhere corrects this. */
  path: readonly string[]
  readonly schema: Schema
  /** Kept, because some validators build it anew on each access. */
  readonly standard: Schema['~standard']
  /** Whether a plain property access reads it. */
  readonly direct: boolean
  readonly readable: boolean
  readonly writable: boolean
  /** Whether a draft counts an edit of it as a change. */
  readonly tracked: boolean
  /** Whether its schema has been seen to change a value of the API's. */
  respelt: boolean
}

/** @internal */
export interface EntityModel {
  readonly name: string
  readonly id: string
  readonly fields: readonly EntityField[]
  readonly readable: readonly EntityField[]
  readonly writable: readonly EntityField[]
  readonly computed: readonly (readonly [string, (entity: Values) => unknown])[]
  readonly rules: Partial<Record<WriteMode, (values: Values) => MaybePromise<Verdict>>>
  readonly keepsUndeclared: boolean
  /** The API's spelling of a field's or a query parameter's name. */
  readonly keyOf: (name: string) => string
}

export function notAnObject(model: EntityModel): Result {
  const issues: SchemaIssue[] = [{ message: 'must be an object', path: [], apiPath: [], entity: model.name }]
  return { issues }
}

/** Works out the computed fields in place, for an entity that the API has not given whole. */
export function recompute(model: EntityModel, entity: Values): void {
  for (const [name, compute] of model.computed) {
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
  if (field === undefined) return [...apiPath]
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

/** The fields that the API itself gives, and so can filter and sort by. */
export type ApiFields<E extends Entity> =
  Omit<Infer<E>, Extract<NonNullable<E['$computed']>[0], string>> extends infer Given
    ? { [K in keyof Given]: Given[K] }
    : never

/** The values that `create` takes for an entity: its writable fields. */
export type InferInput<E extends Entity> = NonNullable<E['$write']>['value']

/** The entity that a schema is, or that it holds in a list or as an optional value. */
export function modelOf(schema: Schema | undefined): EntityModel | undefined {
  if (schema === undefined) return undefined
  return (schema as Partial<Entity>).$entity ?? modelOf(mappingOf(schema)?.inner)
}

/** The entity that a schema itself is. */
export function entityOf(schema: Schema | undefined): EntityModel | undefined {
  return (schema as Partial<Entity> | undefined)?.$entity
}
