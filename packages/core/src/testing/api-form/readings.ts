import { failure, type Result, type Schema } from '../../schema/schema.ts'
import { isPromise, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { copy } from '../../util/data/deep.ts'
import { isPlainObject } from '../../util/data/objects.ts'

type Readings = WeakMap<Schema, Map<string, Result>>

const REFUSED = failure('is not a value of this field')
/**
 * A fake's state is read synchronously, so what an asynchronous schema last made of a value is remembered. All fakes
 * share this, so it holds no refusal and decides no write: `settled` asks anew.
 */
const accepted: Readings = new WeakMap()
/** While the work of `settled` runs: the answers that it has had, and those that it goes without. */
let settling: { readonly answers: Readings; readonly missed: Promise<void>[] } | undefined

/** A schema that throws has refused the value. */
export function validate(schema: Schema, value: unknown): MaybePromise<Result> {
  try {
    const result = schema['~standard'].validate(value)
    return isPromise(result) ? result.catch(() => REFUSED) : result
  } catch {
    return REFUSED
  }
}

/** `undefined` for a schema that cannot answer at once. */
export function validateNow(schema: Schema, value: unknown): Result | undefined {
  const result = validate(schema, value)
  return isPromise(result) ? undefined : result
}

/** What a schema makes of a value. Until an asynchronous one has answered, that is taken to be `guess`. */
export function readNow(schema: Schema, value: unknown, guess: unknown = value): Result {
  const { answers = accepted, missed } = settling ?? {}
  const known = answers.get(schema)?.get(keyOf(value) ?? '')
  if (known) return copy(known)
  const answer = validate(schema, value)
  if (!isPromise(answer)) return answer
  const key = keyOf(value)
  if (key === undefined) return { value: guess }
  const note = (readings: Readings, result: Result): unknown =>
    readings.set(schema, (readings.get(schema) ?? new Map<string, Result>()).set(key, result))
  const noted = answer.then((result) => {
    if (missed) note(answers, result)
    if (!result.issues) note(accepted, result)
  })
  if (missed) missed.push(noted)
  else note(accepted, { value: copy(guess) })
  return { value: guess }
}

/** Runs `work`, which must change nothing, until each `readNow` in it has had its schema's own answer. */
export async function settled<T>(work: () => T): Promise<T> {
  const answers: Readings = new WeakMap()
  for (;;) {
    const missed: Promise<void>[] = []
    settling = { answers, missed }
    try {
      const result = work()
      if (missed.length === 0) return result
    } finally {
      settling = undefined
    }
    await Promise.all(missed)
  }
}

/** `undefined` for what text cannot stand for, such as a file. */
function keyOf(value: unknown): string | undefined {
  let isData = true
  const key = JSON.stringify(value, (_, part: unknown) => {
    if (Array.isArray(part) || isPlainObject(part) || part === null) return part
    isData &&= typeof part !== 'object'
    return `${typeof part} ${part as string}`
  })
  return isData ? key : undefined
}
