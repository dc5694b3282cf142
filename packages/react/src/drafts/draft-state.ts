import type { ApiResource, Draft, DraftOptions, DraftValues, EntityOf, ValuesOf } from '@restwright/core'
import type { ApiError } from '../cache/api-error.ts'
import type { Optimistic } from '../optimistic/optimistic-option.ts'
import type { ClientChoice } from '../queries/hook-options.ts'

export type DraftHookOptions<R extends ApiResource> = DraftOptions<R> &
  ClientChoice & {
    /** The first values of a new item. */
    initialValues?: Partial<ValuesOf<R>> | undefined
    optimistic?: Optimistic<R, { values: Partial<ValuesOf<R>> }> | undefined
  }

/** What `useDraft` returns. Its functions stay the same for as long as the item does. */
export interface DraftState<R extends ApiResource, Values = DraftValues<R>> extends Pick<
  Draft<R>,
  'saved' | 'isNew' | 'isDirty' | 'errors' | 'firstErrors'
> {
  readonly values: Readonly<Values>
  /** The fields that differ from what is saved. */
  readonly changes: Partial<ValuesOf<R>>
  /** True until the queries that a save affects have fresh data. */
  readonly isSaving: boolean
  /** Why the latest save failed, unless its values were refused: those messages are in `errors`. */
  readonly error: ApiError | null
  /** Sets one field or several, and drops their errors. */
  readonly set: {
    <Name extends keyof ValuesOf<R>>(field: Name, value: ValuesOf<R>[Name]): void
    (values: Partial<ValuesOf<R>>): void
  }
  readonly validate: () => Promise<boolean>
  /** Gives the saved item, or `undefined` where it failed. It never rejects. */
  readonly save: () => Promise<EntityOf<R> | undefined>
  /** Drops the edits and the errors. A draft that was given no item is blank again. */
  readonly reset: () => void
}
