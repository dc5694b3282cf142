import { apiTime, type HeaderMap, readRetryAfter } from '../http/headers.ts'

/** For a 429 that does not say how long. */
const DEFAULT_PAUSE = 1000
const PREFIXES = ['ratelimit-', 'x-ratelimit-', 'x-rate-limit-']

/** How long the API wants no more requests, in milliseconds. */
export function readPause(status: number, headers: HeaderMap): number {
  // Some APIs refuse with 403 for a rate limit, and tell it apart by this header.
  const asked = status === 429 || status === 403 ? readRetryAfter(headers) : undefined
  if (asked !== undefined) return asked
  const resets = [...structuredResets(headers), ...separateResets(headers)].filter(Number.isFinite)
  return Math.max(0, ...resets) || (status === 429 ? DEFAULT_PAUSE : 0)
}

/** `"burst";r=0;t=30, "daily";r=9;t=600`, or in earlier drafts `limit=10, remaining=0, reset=30`. */
function structuredResets(headers: HeaderMap): number[] {
  const field = headers.ratelimit?.replace(/"[^"]*"/g, '')
  if (!field) return []
  return (/\bremaining=/i.test(field) ? [field] : field.split(','))
    .filter((policy) => /\b(r|remaining)=0(?![\d.])/i.test(policy))
    .map((policy) => untilReset(/\b(?:t|reset)=([\d.]+)/i.exec(policy)?.[1], headers))
}

/** Each header may list several quotas, in the same order. */
function separateResets(headers: HeaderMap): number[] {
  return PREFIXES.flatMap((prefix) => {
    const remaining = headers[`${prefix}remaining`]
    if (remaining === undefined) return []
    const reset = headers[`${prefix}reset-after`] ?? headers[`${prefix}reset`] ?? ''
    const resets = /[a-z]/i.test(reset) ? [reset] : reset.split(',')
    return remaining
      .split(',')
      .map((left, index) => (Number.parseFloat(left) <= 0 ? untilReset(resets[index], headers) : Number.NaN))
  })
}

/** Seconds from now, epoch seconds, epoch milliseconds or a date. The size of a number tells which. */
function untilReset(text: string | undefined, headers: HeaderMap): number {
  if (!text?.trim()) return Number.NaN
  const number = Number(text)
  if (number < 1e9) return number * 1000
  const time = Number.isNaN(number) ? Date.parse(text) : number < 1e12 ? number * 1000 : number
  return time - apiTime(headers)
}
