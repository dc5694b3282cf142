import type {
  ApiResource,
  Draft,
  DraftOptions,
  DraftValues,
  EditableOf,
  EntityOf,
  ResultOf,
  RouteInput,
  ValuesOf,
} from '@restwright/core'
import type { ApiError, Optimistic } from '@restwright/core/query'
import type { ClientChoice } from './hook-options.ts'

type Either<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A]
  ? A
  : { [Name in keyof A | keyof B]: A[Name & keyof A] | B[Name & keyof B] }

/** What a form can set that may create an item or edit one. */
export type FormValues<R extends ApiResource> = Either<ValuesOf<R>, EditableOf<R>>

/** An item from any of a resource's reads. */
export type ReadItem<R extends ApiResource> = EntityOf<R> | ResultOf<R, 'get'> | ResultOf<R, 'list'>

export type DraftHookOptions<R extends ApiResource> = Omit<DraftOptions<R>, 'headers'> &
  (Partial<RouteInput<R, 'create'>> | Partial<RouteInput<R, 'update'>> | Partial<RouteInput<R, 'replace'>>) &
  ClientChoice & {
    /** The first values of a new item. */
    initialValues?: Partial<ValuesOf<R>> | undefined
    optimistic?: Optimistic<R, { values: Partial<FormValues<R>> }> | undefined
  }

/** What `useDraft` returns. Its functions stay the same for as long as the item does. */
export interface DraftState<
  R extends ApiResource,
  Values = DraftValues<R>,
  Write = EditableOf<R>,
> extends Pick<Draft<R>, 'saved' | 'isNew' | 'isDirty' | 'errors' | 'firstErrors'> {
  readonly values: Readonly<Values>
  /** The fields that differ from what is saved. */
  readonly changes: Partial<Write>
  /** True until the queries that a save affects have fresh data. */
  readonly isSaving: boolean
  /** Why the latest save failed, unless its values were refused: those messages are in `errors`. */
  readonly error: ApiError | null
  /** Sets one field or several, and drops their errors. */
  readonly set: {
    <Name extends keyof Write>(field: Name, value: Write[Name]): void
    (values: Partial<Write>): void
  }
  readonly validate: () => Promise<boolean>
  /** Gives the saved item, or `undefined` where it failed. It never rejects. */
  readonly save: () => Promise<EntityOf<R> | undefined>
  /** Drops the edits and the errors. A draft that was given no item is blank again. */
  readonly reset: () => void
}
