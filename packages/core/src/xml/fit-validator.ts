import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Result, type Schema, toIssue } from '../definition/schema.ts'
import { isObject } from '../http/values.ts'
import { isBlank, setOwn } from './element.ts'
import { otherReadings } from './readings.ts'

type Holder = Record<string, unknown>

/** A recursive schema could have a value wrapped in arrays for ever. */
const MOST_ROUNDS = 200

interface Trial {
  readonly untried: unknown[]
  /** What stays if no reading fits: the one whose complaint will help most. */
  fallback: unknown
  hasRightType: boolean
}

/** A transform that is written for numbers may throw on text, which is a refusal like any other. */
export async function check(schema: Schema, value: unknown): Promise<Result> {
  try {
    return await schema['~standard'].validate(value)
  } catch {
    return { issues: [{ message: 'is refused' }] }
  }
}

/**
 * A Standard Schema does not show its shape, but its issues say where a value does not fit. Only there are other
 * readings tried, so text that a schema accepts is never changed.
 */
export async function fitValidator(
  schema: Schema,
  value: unknown,
  isRoot: boolean = false,
): Promise<unknown> {
  const result = await check(schema, value)
  if (!result.issues) return undoCoercion(schema, value, result.value)
  const first = await repair(schema, value, result, isRoot ? 'root' : 'none')
  if (first.fits || !isObject(value)) return first.value
  const second = await repair(schema, value, result, 'all')
  return second.fits ? second.value : first.value
}

/** JavaScript's coercions accept anything, and make `true` of "false", 0 of "" and nonsense of an object. */
async function undoCoercion(schema: Schema, value: unknown, output: unknown): Promise<unknown> {
  if (output === '[object Object]' && isObject(value)) return value['#text'] ?? ''
  if (typeof value !== 'string') return value
  let readings: unknown[] = []
  if (output === true && /^\s*(false|0)\s*$/i.test(value)) readings = [false]
  if (output === 0 && isBlank(value)) readings = [null, undefined]
  for (const reading of readings) {
    const result = await check(schema, reading)
    if (!result.issues && result.value === reading) return reading
  }
  return value
}

/** Each round moves every refused place to its next reading, so a long list costs no more rounds than a short one. */
async function repair(
  schema: Schema,
  value: unknown,
  refusal: Result,
  wrappers: 'none' | 'root' | 'all',
): Promise<{ fits: boolean; value: unknown }> {
  const top: Holder = { value: typeof value === 'object' ? structuredClone(value) : value }
  const trials = new Map<string, Trial>()
  for (let round = 1, result = refusal; result.issues; round++, result = await check(schema, top.value)) {
    const moved = new Set<string>()
    for (const issue of result.issues) {
      const path = ['value', ...toIssue(issue).path.map(String)]
      const [id, key, holder] = [path.join('/'), path.at(-1)!, holderAt(top, path)]
      if (!holder || moved.has(id)) continue
      const current = Object.hasOwn(holder, key) ? holder[key] : undefined
      const preferWrapper = wrappers === 'all' || (wrappers === 'root' && path.length === 1)
      let trial = trials.get(id)
      if (!trial) {
        trial = { untried: otherReadings(current, preferWrapper), fallback: current, hasRightType: false }
        trials.set(id, trial)
      }
      if (!trial.hasRightType && !isAboutType(issue))
        Object.assign(trial, { fallback: current, hasRightType: true })
      const isSpent = trial.untried.length === 0
      if (isSpent && Object.is(current, trial.fallback)) continue
      setOwn(holder, key, isSpent ? trial.fallback : trial.untried.shift())
      moved.add(id)
    }
    if (moved.size === 0 || round === MOST_ROUNDS) return { fits: false, value: top.value }
  }
  return { fits: true, value: top.value }
}

function holderAt(top: Holder, path: readonly string[]): Holder | undefined {
  let holder = top
  for (const key of path.slice(0, -1)) {
    const next = Object.hasOwn(holder, key) ? holder[key] : undefined
    if (typeof next !== 'object' || next === null) return undefined
    holder = next as Holder
  }
  return holder
}

/** As Zod, ArkType and Valibot mark it. This only chooses which complaint the user sees. */
function isAboutType(issue: StandardSchemaV1.Issue): boolean {
  const { code, kind } = issue as { code?: string; kind?: string }
  return code === 'invalid_type' || code === 'domain' || kind === 'schema'
}
