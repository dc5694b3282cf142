import { parseJson } from '../http/json.ts'
import type { Operation } from '../model/operation.ts'
import { same } from '../util/data/deep.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isPlainObject } from '../util/data/objects.ts'

export function isErrorName(name: unknown): boolean {
  return typeof name === 'string' && name.toLowerCase() === 'error'
}

/** The data of an `event: error`, which need not be in the format of the other events. */
export function parseErrorData(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return text
  }
}

/**
 * Whether an event reports a failure that the operation's schema would hide. A schema that declares the error
 * passes it to the caller as data, so its result differs from that of the same event without the error.
 */
export async function isUndeclaredError(
  operation: Operation,
  data: unknown,
  eventName: string | undefined,
): Promise<boolean> {
  const isNamed = isErrorName(eventName)
  if (!isPlainObject(data)) return isNamed
  if (!isNamed && !data.error && !isErrorName(data.type) && !(data.errors as unknown[] | null)?.length)
    return false
  const result = await validate(operation, data)
  if (!result) return true
  // An unnamed event with data of its own, such as a log line, is not a failure of the stream.
  const withoutError = isNamed
    ? Object.entries(data).filter(([key, value]) => key !== 'error' && !isErrorName(value))
    : []
  return same(result, await validate(operation, Object.fromEntries(withoutError)))
}

async function validate(
  { response, unwrap }: Operation,
  data: object,
): Promise<{ value: unknown } | undefined> {
  const result = await response!['~standard'].validate(unwrap === undefined ? data : readPath(data, unwrap))
  return result.issues ? undefined : { value: result.value }
}
