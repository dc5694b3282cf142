import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Result, type Schema, toIssue } from '../../schema/schema.ts'
import { isObject, isPlainObject, setOwn } from '../../util/data/objects.ts'
import { check, undoCoercions } from './coercions.ts'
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
  if (!result.issues) return undoCoercions(schema, value, result.value)
  let fitted = await repair(schema, value, result, isRoot ? 'root' : 'none')
  if (isObject(value) && (fitted.result.issues || hasHollowRow(fitted.result.value))) {
    const second = await repair(schema, value, result, 'all')
    if (!second.result.issues) fitted = second
  }
  return fitted.result.issues ? fitted.value : undoCoercions(schema, fitted.value, fitted.result.value)
}

/** What a wrapper becomes when it is taken for a row whose fields are all optional. */
function hasHollowRow(output: unknown): boolean {
  if (!Array.isArray(output)) return isPlainObject(output) && Object.values(output).some(hasHollowRow)
  const [row] = output as unknown[]
  return (
    (output.length === 1 && isPlainObject(row) && Object.keys(row).length === 0) || output.some(hasHollowRow)
  )
}

/** Each round moves every refused place to its next reading, so a long list costs no more rounds than a short one. */
async function repair(
  schema: Schema,
  value: unknown,
  refusal: Result,
  wrappers: 'none' | 'root' | 'all',
): Promise<{ result: Result; value: unknown }> {
  const top: Holder = { value: typeof value === 'object' ? structuredClone(value) : value }
  const trials = new Map<string, Trial>()
  let result = refusal
  for (let round = 1; result.issues; round++, result = await check(schema, top.value)) {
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
    if (moved.size === 0 || round === MOST_ROUNDS) return { result, value: top.value }
  }
  return { result, value: top.value }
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
