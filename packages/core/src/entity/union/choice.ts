import type { SchemaIssue } from '../../errors/errors.ts'
import { readValue } from '../../schema/coerced-null.ts'
import { encodeValue } from '../../schema/one-way.ts'
import { failure, type Form, isTooDeep, type Result, type Schema, type Writing } from '../../schema/schema.ts'
import { after, gather, ignore, isPromise, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { same } from '../../util/data/deep.ts'
import { isObject } from '../../util/data/objects.ts'
import { type Loss, losses, lossOf } from '../lost-keys.ts'
import { entityOf } from '../model.ts'
import type { Discriminator } from './discriminator.ts'
import { distanceOf, failsOnlyWithin, weightOf } from './fit.ts'
import { mergeValues, sharedLoss } from './merge-results.ts'

interface Trial {
  readonly member: Schema
  readonly result: Result
  readonly loss?: Loss
  /** Lower is better: the loss of a member that fits, and else its distance. */
  readonly score: number
}

/** While the outermost union runs. Members that share a recursive field would else read it 2^depth times. */
let outcomes: Map<object, Map<unknown, MaybePromise<Result>>> | undefined

function remembering(task: object, value: unknown, work: () => MaybePromise<Result>): MaybePromise<Result> {
  const outer = outcomes
  outcomes ??= new Map()
  try {
    const known = outcomes.get(task) ?? new Map<unknown, MaybePromise<Result>>()
    outcomes.set(task, known)
    if (!known.has(value)) known.set(value, work())
    return known.get(value)!
  } finally {
    outcomes = outer
  }
}

const SELECTING: Writing = { mode: 'create', defaults: false }

/** Decides which member of a union a value is. */
export class Choice {
  readonly #members: readonly Schema[]
  readonly #discriminator: Discriminator | undefined
  readonly #other: Schema | undefined
  readonly #merges: boolean
  /** The member that a value was read as. It settles a tie when the value is written. */
  readonly #readAs = new WeakMap<object, Schema>()

  constructor(
    members: readonly Schema[],
    discriminator?: Discriminator,
    other?: Schema,
    merges: boolean = false,
  ) {
    this.#merges = merges
    this.#members = members
    this.#discriminator = discriminator
    this.#other = other
  }

  read(value: unknown): MaybePromise<Result> {
    return remembering(this, value, () => this.#convert(value, undefined))
  }

  write(value: unknown, writing: Writing): MaybePromise<Result> {
    return remembering(this.#readAs, value, () => this.#convert(value, writing))
  }

  /** The member that fits best, else the nearest. One that cannot answer at once is judged by its keys. */
  select(value: unknown, form: Form): Schema | undefined {
    const members = this.#candidates(value, form)
    if (members.length === 1 && this.#discriminator && isObject(value)) return members[0]
    const trials = members.map((member) => {
      const result = form === 'api' ? readValue(member, value) : encodeValue(member, value, SELECTING)
      if (!isPromise(result)) return judge(member, value, result, form)
      result.catch(ignore)
      return { member, result: { value }, score: distanceOf(member, value, { value }, form) }
    })
    const usable = trials.filter(({ result }) => !isTooDeep(result))
    return this.#best(usable, value, form)[0]?.member
  }

  #candidates(value: unknown, form: Form): readonly Schema[] {
    const discriminator = this.#discriminator
    if (!discriminator || !isObject(value)) return this.#members
    const tag = discriminator.tagOf(value, form)
    // An update need not say what the item is, and a read-only discriminator is never given.
    if (tag === undefined && form === 'app') return this.#members
    const members = discriminator.membersFor(value, form)
    return members.length === 0 && this.#other && /^(string|number)$/.test(typeof tag)
      ? [this.#other]
      : members
  }

  #convert(value: unknown, writing: Writing | undefined): MaybePromise<Result> {
    const form = writing ? 'app' : 'api'
    const members = this.#candidates(value, form)
    if (members.length === 0) return this.#atDiscriminator('names no member of the union')
    const results = members.map((member) =>
      writing ? encodeValue(member, value, writing) : readValue(member, value),
    )
    return after(gather(results), (settled) => {
      const tooDeep = settled.find(isTooDeep)
      if (tooDeep) return tooDeep
      const judged = settled.map((result, index) => judge(members[index]!, value, result, form))
      const trials = this.#merges ? judged.map(behindEntities) : judged
      const [best, ...tied] = this.#best(trials, value, form)
      const { member, result, loss } = this.#merges ? trials.reduce(withKeysOf, best!) : best!
      if (result.issues) return result
      const isMerged = result !== best!.result
      if (writing?.mode === 'update' && !isMerged && tied.some((trial) => !same(trial.result, result)))
        return this.#atDiscriminator(
          'is needed here, as the members of the union write these values differently',
        )
      if (typeof result.value === 'object' && result.value !== null) {
        losses.set(result.value, loss!)
        if (!writing) this.#readAs.set(result.value, member)
      }
      return result
    })
  }

  /** Those that share the best score, in the order of the definition. */
  #best(trials: readonly Trial[], value: unknown, form: Form): Trial[] {
    const matching = lowest(trials.filter(({ result }) => !result.issues))
    const loss = matching[0]?.loss
    const closer = trials.filter(
      ({ member, result }) =>
        result.issues &&
        (matching.length === 0 || (loss && failsOnlyWithin(loss, member, value, result, form))),
    )
    const best = closer.length > 0 ? lowest(closer) : matching
    const earlier = best.filter(({ member }) => member === this.#readAs.get(value as object))
    return earlier.length > 0 ? earlier : best
  }

  #atDiscriminator(message: string): Result {
    if (!this.#discriminator)
      return failure('fits members of the union that write it differently; give more of its fields')
    const { name, path } = this.#discriminator
    const issues: SchemaIssue[] = [{ message, path: [name], apiPath: [path.join('.')] }]
    return { issues }
  }
}

function judge(member: Schema, value: unknown, result: Result, form: Form): Trial {
  if (result.issues) return { member, result, score: distanceOf(member, value, result, form) }
  const loss = lossOf(member, value, result.value, form)
  return { member, result, loss, score: weightOf(loss) }
}

/** A record takes any object and renames nothing, so an entity that keeps every key wins, even with an unlisted value. */
function behindEntities(trial: Trial): Trial {
  return entityOf(trial.member) || trial.result.issues || !isObject(trial.result.value)
    ? trial
    : { ...trial, score: trial.score + 0.5 }
}

/** Adds what another matching member keeps of the keys that the best one loses. */
function withKeysOf(best: Trial, other: Trial): Trial {
  if (best.result.issues || other.result.issues || best.loss!.keys.length === 0) return best
  const loss = sharedLoss(best.loss!, other.loss!)
  const score = weightOf(loss)
  if (score >= best.score) return best
  return { ...best, loss, score, result: { value: mergeValues(best.result.value, other.result.value) } }
}

function lowest(trials: readonly Trial[]): Trial[] {
  const least = Math.min(...trials.map(({ score }) => score))
  return trials.filter(({ score }) => score === least)
}
