import type { StandardSchemaV1 } from '@standard-schema/spec'
import { DefinitionError, type FieldErrors, type SchemaIssue } from '../errors/errors.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'

/** Any Standard Schema: Zod, Valibot, ArkType, or an entity. */
export type Schema = StandardSchemaV1

/**
 * The type that a schema or an entity reads into.
 *
 * @example
 * type Post = Infer<typeof Post>
 */
export type Infer<S extends Schema> = NonNullable<S['~standard']['types']>['output']

export type SchemaInput<S extends Schema> = NonNullable<S['~standard']['types']>['input']

export type Result = StandardSchemaV1.Result<unknown>

/** `create` is a whole value, as `create` and `replace` send; `update` holds only what changes. */
export type WriteMode = 'create' | 'update'

/** How a value is encoded. */
export interface Writing {
  readonly mode: WriteMode
  /** Whether a schema's default is sent for a value that is left out. */
  readonly defaults: boolean
}

export const CREATING: Writing = { mode: 'create', defaults: true }

/** Whatever lies inside a value is written whole. */
export function wholly(writing: Writing): Writing {
  return writing.mode === 'create' ? writing : { ...writing, mode: 'create' }
}

/** A value as the API spells it, or as the app has it. */
export type Form = 'api' | 'app'

/** @internal The way back from the app's form to the API's, which a Standard Schema lacks. */
export interface Mapping {
  encode(value: unknown, writing: Writing): MaybePromise<Result>
  /** A `field`'s own encoder, with no check of what it gives. */
  convert?(value: unknown): unknown
  /** Turns a place in the API's names into the same place in the app's. */
  appPath?(apiPath: readonly string[]): string[]
  /** The schema inside a `list`, `optional`, `nullable` or `lazy`. Reading it builds a `lazy`. */
  readonly inner?: Schema
  readonly isList?: boolean
  readonly isLazy?: boolean
  /** The schema of one value: the member of a `union`, or the entity behind a `record`. */
  select?(value: unknown, form: Form): Schema | undefined
  readonly members?: readonly Schema[]
  /** The values that an `openEnum` lists. */
  readonly known?: readonly unknown[]
  /** Whether `encode` checks only the type of a value, so that it can also judge a bound in `where`. */
  readonly isScalar?: boolean
  /** Whether it reads a value as it is. */
  readonly isVerbatim?: boolean
  /** For a number whose definition does not say if it is written as text. */
  readonly encodeAs?: ((value: unknown, form: 'number' | 'text') => unknown) | undefined
  /** Whether it needs the digits of a JSON number. */
  readonly isExact?: boolean
}

/** A schema that can also write: an entity, or what `field`, `list`, `optional` and `nullable` return. */
export interface MappedSchema<
  Output = unknown,
  Write = unknown,
  Reversible extends boolean = true,
> extends StandardSchemaV1<unknown, Output> {
  /** @internal */
  readonly $mapping: Mapping
  /** @internal For the type checker only. */
  readonly $write?: { readonly value: Write; readonly reversible: Reversible }
}

export function mappedSchema<S extends MappedSchema<unknown, unknown, boolean>>(
  validate: (value: unknown) => MaybePromise<Result>,
  mapping: Mapping,
): S {
  const schema = { '~standard': { version: 1, vendor: 'restwright', validate }, $mapping: mapping }
  return Object.defineProperties(schema, FOREIGN_HOOKS) as S
}

function refuseNesting(): never {
  throw new DefinitionError(
    'an entity cannot stand inside a Zod or Valibot schema, nor can a field such as dateTime(), as that schema ' +
      'would not rename or encode it. ' +
      'Use entity(), list(), record(), union(), lazy(), optional() or nullable() from @restwright/core around it',
  )
}

/** What Zod 4, Zod 3 and Valibot call on a schema that they take for one of their own. */
const FOREIGN_HOOKS: PropertyDescriptorMap = {
  _zod: {
    value: {
      def: {},
      traits: { has: () => true },
      run: refuseNesting,
      get propValues(): never {
        return refuseNesting()
      },
    },
  },
  _parse: { value: refuseNesting },
  _parseSync: { value: refuseNesting },
  '~run': { value: refuseNesting },
}

export function mappingOf(schema: Schema | undefined): Mapping | undefined {
  return (schema as Partial<MappedSchema> | undefined)?.$mapping
}

/** What lists, `optional`, `nullable` and `lazy` stand around. A list of itself has nothing there, so the search is bounded. */
export function innermost(schema: Schema): Schema {
  let found = schema
  for (let step = 0; step < MOST_LEVELS && !(found as { $entity?: unknown }).$entity; step++) {
    const inner = mappingOf(found)?.inner
    if (!inner) break
    found = inner
  }
  return found
}

/** Whether it is, or stands around, an entity, a union or a record. Those look at each of their parts themselves. */
export function isComposite(schema: Schema): boolean {
  const found = innermost(schema)
  return mappingOf(found)?.select !== undefined || (found as { $entity?: unknown }).$entity !== undefined
}

/** How deep a value may lead through `lazy`. */
export const MOST_LEVELS = 100
export const TOO_DEEP = 'is nested more than 100 levels deep, or holds itself'

export function isTooDeep({ issues }: Result): boolean {
  return issues?.some(({ message }) => message === TOO_DEEP) ?? false
}

export function appPathOf(schema: Schema | undefined, apiPath: readonly string[]): string[] {
  return mappingOf(schema)?.appPath?.(apiPath) ?? [...apiPath]
}

export function assertSchema(value: unknown, place: string): asserts value is Schema {
  if (!isSchema(value)) {
    throw new DefinitionError(`${place} must be a Standard Schema, such as one from Zod or Valibot`)
  }
}

export function failure(message: string): Result {
  return { issues: [{ message }] }
}

/** Keeps only the message and the place. A validator's own issues may carry the value, and so a secret. */
export function toIssue(issue: StandardSchemaV1.Issue): SchemaIssue {
  const path = Array.from(issue.path ?? [], (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment
    return typeof key === 'number' ? key : String(key)
  })
  const { apiPath = path, entity } = issue as Partial<SchemaIssue>
  // Valibot and ArkType quote the text that they were given.
  return { message: issue.message.replace(/(received|was) ".*"/s, '$1 other text'), path, apiPath, entity }
}

/** Moves issues from a value to the field or index that holds it. */
export function nestIssues(
  issues: readonly StandardSchemaV1.Issue[],
  name: string | number,
  apiKey: string | number = name,
  entity?: string,
): SchemaIssue[] {
  return issues.map(toIssue).map((issue) => ({
    message: issue.message,
    path: [name, ...issue.path],
    apiPath: [apiKey, ...issue.apiPath],
    entity: issue.entity ?? entity,
  }))
}

export const ROOT_FIELD = '$root'

export function toFieldErrors(issues: readonly Pick<SchemaIssue, 'path' | 'message'>[]): FieldErrors {
  const messages = new Map<string, string[]>()
  for (const { path, message } of issues) {
    const field = path.join('.') || ROOT_FIELD
    messages.set(field, [...(messages.get(field) ?? []), message])
  }
  return Object.fromEntries(messages)
}

export function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function'
}
