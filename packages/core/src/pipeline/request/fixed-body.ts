import { invalidInput } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import { own, same } from '../../util/data/deep.ts'
import { isPlainObject } from '../../util/data/objects.ts'

/** Adds the values that an operation always sends. A call may repeat one, but not contradict it. */
export function withFixedBody({ fixedBody }: Operation, body: unknown = fixedBody && {}): unknown {
  if (!fixedBody) return body
  if (!isPlainObject(body))
    throw invalidInput('body', 'must be a plain object, as the endpoint has a "fixedBody"')
  for (const [key, value] of Object.entries(fixedBody)) {
    if (!same(own(body, key) ?? value, value))
      throw invalidInput(key, `is always ${JSON.stringify(value)} for this endpoint; omit it`)
  }
  return { ...body, ...fixedBody }
}
