import { type HeaderMap, readRetryAfter } from '../http/headers.ts'
import { isRateLimited, untilQuotasReset } from '../http/rate-limit.ts'

/** For a refusal that does not say how long. */
const DEFAULT_PAUSE = 1000

/** How long the API wants no more requests, in milliseconds. */
export function readPause(status: number, headers: HeaderMap): number {
  if (!isRateLimited(status, headers)) return untilQuotasReset(headers) ?? 0
  return readRetryAfter(headers) ?? (untilQuotasReset(headers) || DEFAULT_PAUSE)
}
