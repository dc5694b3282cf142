import type { IfMatchMode } from '../../call/item-facts.ts'
import type {
  ApiResource,
  BuiltInsOf,
  EditableOf,
  EntityOf,
  ExtrasOf,
  ParamsOf,
  ValuesOf,
} from '../../definition/api/handles.ts'
import type { HeadersInput } from '../../http/headers.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'

type Editable<Read, Write> = {
  readonly [K in keyof Read as K extends keyof Write ? never : K]: Read[K]
} & {
  [K in keyof Read as K extends keyof Write ? K : never]:
    | Exclude<Write[K & keyof Write], undefined>
    | (Read[K] extends Write[K & keyof Write] | undefined ? Extract<Read[K], undefined> : Read[K])
} & { [K in Exclude<keyof Write, keyof Read>]?: Write[K] }

/** An entity's fields, of which the writable ones can be assigned. */
export type DraftValues<R extends ApiResource, Write = EditableOf<R>> =
  Editable<EntityOf<R>, Write> extends infer Merged ? { [K in keyof Merged]: Merged[K] } : never

/** What a draft sends with its requests. */
export type DraftOptions<R extends ApiResource> = ParamsOf<R> & {
  /** Sent with each of the draft's requests. */
  headers?: HeadersInput | undefined
  /** Sends the read's ETag with each write. Default: the `conditionalSaves` setting. */
  ifMatch?: IfMatchMode | undefined
}

/** By field name. A nested field is dotted (`tags.0.name`); `$root` is the value as a whole. */
type ByField<R extends ApiResource, Value> = { readonly [K in keyof ValuesOf<R> | '$root']?: Value } & {
  readonly [path: string]: Value | undefined
}

interface DraftCore<R extends ApiResource, Values> {
  /** A deep copy to edit, in place or by assignment. */
  values: Values
  /** The entity as the API last had it. `undefined` before it is created. */
  readonly saved: EntityOf<R> | undefined
  /** Whether `save()` creates. */
  readonly isNew: boolean
  readonly isDirty: boolean
  /** From the latest `validate()` or `save()`. */
  readonly errors: ByField<R, string[]>
  readonly firstErrors: ByField<R, string>
  /** The fields that differ from what is saved. One that was cleared is there as `undefined`. */
  changes(): Partial<EditableOf<R>> & Partial<Omit<ValuesOf<R>, keyof EditableOf<R>>> extends infer Merged
    ? { [K in keyof Merged]: Merged[K] }
    : never
  /** Drops the edits and the errors. */
  reset(): void
  /** Checks what `save()` would send, with no request. */
  validate(): Promise<boolean>
  /** Creates, or sends what changed. False on local or 422 errors; throws on anything else. */
  save(
    options?: CallOptions &
      (Partial<ExtrasOf<R, 'create'>> | Partial<ExtrasOf<R, 'update'>> | Partial<ExtrasOf<R, 'replace'>>),
  ): Promise<boolean>
}

interface DraftOperations {
  /** Reads the entity again, and drops the edits unless `keepChanges` is set. */
  refresh(options?: CallOptions & { keepChanges?: boolean | undefined }): Promise<void>
  delete(options?: CallOptions): Promise<void>
}

/**
 * An entity that is being edited.
 *
 * @example
 * const draft: Draft<typeof blog.posts> = client.posts.edit(post)
 * draft.values.title = 'New'
 * if (!(await draft.save())) console.log(draft.errors)
 */
export type Draft<R extends ApiResource, Values = DraftValues<R>> = DraftCore<R, Values> &
  Pick<DraftOperations, ('get' extends BuiltInsOf<R> ? 'refresh' : never) | Extract<BuiltInsOf<R>, 'delete'>>

/** A draft from `draft()`, any of whose values may still be missing. */
export type NewDraft<R extends ApiResource> = Draft<R, Partial<DraftValues<R, ValuesOf<R>>>>
