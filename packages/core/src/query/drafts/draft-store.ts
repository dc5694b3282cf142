import { etagOf } from '../../call/item-facts.ts'
import { type LooseDraft, rebaseDraft } from '../../client/drafts/draft.ts'
import type { FieldErrors } from '../../errors/errors.ts'
import { same } from '../../util/data/deep.ts'

type Values = Record<string, unknown>
type Open = (entity: Values | undefined, onWrite: (fresh: Promise<unknown>) => void) => LooseDraft

interface DraftSnapshot {
  readonly values: Values
  readonly saved: Values | undefined
  readonly isNew: boolean
  readonly isDirty: boolean
  readonly changes: Values
  readonly errors: FieldErrors
  readonly firstErrors: Record<string, string | undefined>
  readonly isSaving: boolean
  readonly error: unknown
}

/** A draft, which changes in place, as a store of snapshots. It holds nothing that needs to be closed. */
export class DraftStore {
  readonly #open: (entity: Values | undefined) => LooseDraft
  readonly #listeners = new Set<() => void>()
  #draft: LooseDraft
  #blank: Values
  #entity: Values | undefined
  #etag: string | undefined
  #saves = 0
  #fresh: Promise<unknown> | undefined
  #error: unknown = null
  #snapshot: DraftSnapshot

  constructor(open: Open, entity: Values | undefined) {
    this.#open = (from) => open(from, (fresh) => void (this.#fresh = fresh))
    this.#entity = entity
    this.#etag = entity && etagOf(entity)
    this.#draft = this.#open(entity)
    this.#blank = { ...this.#draft.values }
    this.#snapshot = this.#take()
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  readonly read = (): DraftSnapshot => this.#snapshot

  /** Takes a newer read under the user's edits. */
  follow(entity: Values | undefined): void {
    if (!entity) return
    const etag = etagOf(entity)
    const isKnown = etag === this.#etag && same(entity, this.#entity)
    this.#entity = entity
    this.#etag = etag
    if (isKnown) return
    rebaseDraft(this.#draft, entity)
    this.#publish()
  }

  readonly actions = {
    set: (field: string | Values, value?: unknown): void => {
      const edits = typeof field === 'string' ? { [field]: value } : field
      const draft = this.#draft
      draft.values = { ...draft.values, ...edits }
      draft.errors = Object.fromEntries(
        Object.entries(draft.errors).filter(([path]) => !Object.hasOwn(edits, path.split('.')[0]!)),
      )
      this.#publish()
    },
    validate: (): Promise<boolean> => this.#draft.validate().finally(() => this.#publish()),
    save: async (): Promise<Values | undefined> => {
      // An equal refetch renders nothing, though it may have brought a newer ETag.
      this.follow(this.#entity)
      const draft = this.#draft
      const saving = draft.save()
      this.#saves++
      this.#error = null
      this.#publish()
      try {
        if (!(await saving)) return undefined
        this.#publish()
        await this.#fresh
        return draft.saved
      } catch (error) {
        if (draft === this.#draft) this.#error = error
        return undefined
      } finally {
        this.#saves--
        this.#publish()
      }
    },
    reset: (): void => {
      // A form for new items is blank again, even after it has created one.
      if (this.#entity) this.#draft.reset()
      else {
        this.#draft = this.#open(undefined)
        this.#blank = { ...this.#draft.values }
      }
      this.#error = null
      this.#publish()
    },
  }

  #take(): DraftSnapshot {
    const draft = this.#draft
    const { saved, isNew, errors, firstErrors } = draft
    return {
      values: { ...draft.values },
      saved,
      isNew,
      // A new draft's first values count as changes, but the user has nothing to lose yet.
      isDirty: isNew ? !same(draft.values, this.#blank) : draft.isDirty,
      changes: draft.changes(),
      errors,
      firstErrors,
      isSaving: this.#saves > 0,
      error: this.#error,
    }
  }

  #publish(): void {
    this.#snapshot = this.#take()
    for (const listener of this.#listeners) listener()
  }
}
