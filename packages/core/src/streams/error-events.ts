import { parseJson } from '../http/json.ts'
import type { Operation } from '../model/operation.ts'
import { same } from '../util/data/deep.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isPlainObject } from '../util/data/objects.ts'

export function isErrorName(name: unknown): boolean {
  return typeof name === 'string' && name.toLowerCase() === 'error'
}

/** JSON, or else the text. An `event: error` need not be in the format of the other events. */
export function parseLeniently(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return text
  }
}

/** Other ways to report a failure. Ordinary data has them too, so they count only where nothing else is left. */
function hintsAtError(data: Record<string, unknown>, eventName: string | undefined): boolean {
  const labels = [eventName, data.type, data.event, data.object, data.status]
  return (
    labels.some((label) => typeof label === 'string' && /(^|[._-])(error|failed|exception)$/i.test(label)) ||
    Object.keys(data).some(
      (key) => /^(err|errors?|error_?(message|msg|code|detail))$/i.test(key) && isFilled(data[key]),
    ) ||
    data.success === false ||
    data.ok === false
  )
}

function isFilled(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value)
}

/**
 * Whether an event reports a failure that the operation's schema would hide: as the `'whole'` event, or as an
 * `error` key `'beside'` data of its own, as a log line may. A schema that declares the error passes it to the caller
 * as data, so its result differs from that of the same event without the error.
 */
export async function undeclaredErrorIn(
  operation: Operation,
  data: unknown,
  eventName: string | undefined,
): Promise<'whole' | 'beside' | undefined> {
  const isNamed = isErrorName(eventName)
  if (!isPlainObject(data)) return isNamed ? 'whole' : undefined
  const isPlain = isNamed || data.error || isErrorName(data.type) || isFilled(data.errors)
  if (!isPlain && !hintsAtError(data, eventName)) return undefined
  const result = await validate(operation, data)
  if (!result) return isPlain ? 'whole' : undefined
  const isSameWith = async (entries: [string, unknown][]): Promise<boolean> =>
    same(result, await validate(operation, Object.fromEntries(entries)))
  const others = Object.entries(data).filter(([key]) => key !== 'error')
  if (await isSameWith(isNamed ? others.filter(([, value]) => !isErrorName(value)) : [])) return 'whole'
  return data.error && (await isSameWith(others)) ? 'beside' : undefined
}

async function validate(
  { response, unwrap }: Operation,
  data: object,
): Promise<{ value: unknown } | undefined> {
  try {
    const result = await response!['~standard'].validate(unwrap === undefined ? data : readPath(data, unwrap))
    return result.issues ? undefined : { value: result.value }
  } catch {
    // A transform of the app's may throw on an event that lacks its keys.
    return undefined
  }
}
