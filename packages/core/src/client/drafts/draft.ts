import { factsOf, type IfMatchMode, type ItemFacts } from '../../call/item-facts.ts'
import { misspeltFields } from '../../entity/misspelt-input.ts'
import type { EntityModel, Values } from '../../entity/model.ts'
import { covering } from '../../entity/parts.ts'
import { type FieldErrors, InputError, type RestwrightError, SchemaError } from '../../errors/errors.ts'
import { builtIn } from '../../model/api-model.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import { ignore } from '../../util/async/maybe-promise.ts'
import { copy, own, same } from '../../util/data/deep.ts'
import { isObject, mapValues } from '../../util/data/objects.ts'
import { changesOf, declared, pick } from './changes.ts'
import { checkDraft, type Checked, refusalOf } from './check.ts'
import { isConditional, placeOf, type Seen, writeIfUnchanged } from './condition.ts'
import { changeKind, readBack, runOn, type Target, writtenEntity } from './target.ts'
import { givesEntity, writtenModel } from './written-model.ts'

// From the registry, because the ESM and CommonJS builds can load side by side.
const REBASE = Symbol.for('restwright.rebase')

/** Moves a draft onto a newer read of its entity, ETag included, and keeps the user's edits. */
export function rebaseDraft(draft: object, entity: object): void {
  ;(draft as Record<symbol, (entity: object) => void>)[REBASE]!(entity)
}

/** What `Draft` describes, without its types. */
export class LooseDraft {
  values: Values
  errors: FieldErrors = {}
  saved: Values | undefined
  isNew: boolean
  readonly #target: Target
  readonly #ifMatch: IfMatchMode | undefined
  /** What `reset()` returns to: a private copy of what is saved, or a new draft's first values. */
  #base: Values
  #facts: ItemFacts | undefined
  /** The last of the requests that are under way or waiting. They run one at a time. */
  #pending: Promise<unknown> | undefined
  #answers = 0
  /** Whether the base is from one of the draft's own requests, and so is no summary. */
  #isWhole = false

  constructor(target: Target, start: Values, isNew: boolean, ifMatch: IfMatchMode | undefined) {
    this.#target = target
    this.isNew = isNew
    this.#ifMatch = ifMatch
    this.#base = declared(this.#model, start)
    this.#facts = factsOf(start)
    this.values = copy(this.#base)
    this.saved = isNew ? undefined : start
    Object.defineProperty(this, REBASE, { value: (entity: Values) => this.#rebase(entity) })
  }

  get #model(): EntityModel {
    const { resource } = this.#target
    return writtenModel(resource, this.isNew ? 'create' : changeKind(resource))
  }

  get isDirty(): boolean {
    return !isEmpty(this.changes())
  }

  get firstErrors(): Record<string, string | undefined> {
    return mapValues(this.errors, (messages) => messages[0])
  }

  changes(): Values {
    return changesOf(this.#model, this.values, this.saved ? this.#base : {})
  }

  reset(): void {
    this.#fill(copy(this.values))
    this.errors = {}
  }

  async validate(): Promise<boolean> {
    this.errors = (await this.#check()).errors
    return isEmpty(this.errors)
  }

  save(options: CallOptions = {}): Promise<boolean> {
    // A create that failed may still have been carried out, so a save that waited for it fails with it.
    return this.#inTurn(() => this.#save(options), this.isNew)
  }

  refresh({ keepChanges, ...options }: CallOptions & { keepChanges?: boolean } = {}): Promise<void> {
    return this.#inTurn(async () => {
      const since = keepChanges ? this.#base : copy(this.values)
      const data = await this.#read(options)
      this.#answers++
      this.#adopt(data, since, true)
      this.errors = {}
    })
  }

  delete(options: CallOptions = {}): Promise<void> {
    return this.#inTurn(async () => {
      const seen = this.#seen()
      await writeIfUnchanged(this.#target, seen, options, (ifMatch) =>
        runOn(this.#target, 'delete', seen.id, { ifMatch }, options),
      )
    })
  }

  async #save(options: CallOptions): Promise<boolean> {
    const { isNew } = this
    const model = this.#model
    this.errors = {}
    if (!isNew && !this.isDirty && misspeltFields(model, this.values).length === 0) return true
    const kind = isNew ? 'create' : changeKind(this.#target.resource)
    const seen = isNew ? undefined : this.#seen()
    if (kind === 'replace') await this.#complete(options)
    const sent = kind === 'update' ? { ...this.#base, ...this.changes() } : copy(this.values)
    const { body, errors } = await this.#check()
    this.errors = errors
    if (!isEmpty(errors)) return false

    const write = (ifMatch?: string): ReturnType<typeof runOn> =>
      runOn(this.#target, kind, seen?.id, { body, ifMatch }, { ...options, edited: this.saved })
    const outcome = await (seen ? writeIfUnchanged(this.#target, seen, options, write) : write()).catch(
      (error: unknown) => {
        // The item exists though the answer cannot be read, and must not be created again.
        if ((error as Partial<RestwrightError> | undefined)?.written) this.isNew = false
        this.errors = refusalOf(error, model)
      },
    )
    if (!outcome) return false

    // A whole value clears what it leaves out.
    const untouched = covering(model, this.#base, 'app').fields.filter(
      ({ writable }) => kind === 'update' || !writable,
    )
    let entity = await writtenEntity(model, outcome, { ...pick(this.#base, untouched), ...body })
    const lacksFields = outcome.isUnfit || (isNew && outcome.data === undefined)
    const lacksEtag = seen !== undefined && isConditional(seen) && !factsOf(entity)?.etag
    if (lacksFields || lacksEtag) entity = (await readBack(this.#target, entity[model.id], options)) ?? entity
    const earlier = this.#facts
    this.#answers++
    this.#adopt(entity, sent, true)
    // With a spent ETag the next write is refused. With none, it could overwrite someone else's.
    if (lacksEtag && !this.#facts?.etag) this.#facts = earlier
    return true
  }

  /** An item of a list may be a summary, whose values may be cut short, and a PUT clears what it leaves out. */
  async #complete(options: CallOptions): Promise<void> {
    const { resource } = this.#target
    const list = builtIn(resource, 'list')
    if (this.#isWhole || !list || givesEntity(resource, list) || !builtIn(resource, 'get')) return
    const whole = await this.#read(options)
    const since = this.#base
    this.#base = declared(this.#model, whole)
    this.#fill(since)
  }

  async #read(options: CallOptions): Promise<Values> {
    const cache = options.cache !== false && { ...options.cache, refresh: true }
    const { data } = await runOn(this.#target, 'get', this.#id(), {}, { ...options, cache })
    if (isObject(data)) return data
    throw new SchemaError(`${placeOf(this.#target)}: the API answered with no entity`)
  }

  #check(): Promise<Checked> {
    const { resource } = this.#target
    const operation = builtIn(resource, this.isNew ? 'create' : changeKind(resource))
    return checkDraft(
      this.#model,
      this.values,
      operation?.kind === 'update' ? this.changes() : undefined,
      operation,
    )
  }

  #rebase(entity: Values): void {
    if (!this.#pending) return this.#adopt(entity, this.#base)
    const answers = this.#answers
    // An answer that arrives meanwhile is at least as new as this read.
    void this.#inTurn(async () => answers === this.#answers && this.#adopt(entity, this.#base))
  }

  #adopt(entity: Values, since: Values, isWhole: boolean = false): void {
    this.#isWhole = isWhole
    this.saved = entity
    this.isNew = false
    this.#facts = factsOf(entity)
    this.#base = declared(this.#model, entity)
    this.#fill(since)
  }

  /** Takes the base's values, but for writable fields edited `since`. In place, as the app may hold `values`. */
  #fill(since: Values): void {
    const { values } = this
    const { writable } = covering(this.#model, { ...since, ...values }, 'app')
    for (const name of Object.keys({ ...values, ...this.#base })) {
      const [current, next] = [own(values, name), own(this.#base, name)]
      const edited = !same(current, own(since, name)) && writable.some((field) => field.name === name)
      if (edited || same(current, next)) continue
      if (next === undefined) delete values[name]
      else values[name] = copy(next)
    }
  }

  #inTurn<T>(task: () => Promise<T>, failsWithEarlier = false): Promise<T> {
    const turn = this.#pending?.then(task, failsWithEarlier ? undefined : task) ?? task()
    const pending = turn.finally(() => {
      if (this.#pending === pending) this.#pending = undefined
    })
    pending.catch(ignore)
    this.#pending = pending
    // A promise of its own, so that a failure that no one handles is still reported.
    return pending.then()
  }

  #id(): unknown {
    const id = this.saved && this.#base[this.#model.id]
    if (id !== undefined && id !== null) return id
    const reason = this.isNew ? 'is not saved yet' : 'was created, but the API did not tell its id'
    throw new InputError(`${placeOf(this.#target)}: the draft ${reason}`)
  }

  #seen(): Seen {
    const mode = this.#ifMatch ?? this.#facts?.ifMatch ?? this.#target.resource.conditionalSaves
    return { id: this.#id(), values: this.#base, facts: this.#facts, mode }
  }
}

function isEmpty(record: object): boolean {
  return Object.keys(record).length === 0
}
