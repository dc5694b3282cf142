import { apiTime, type HeaderMap, readRetryAfter } from './headers.ts'

const PREFIXES = ['ratelimit-', 'x-ratelimit-', 'x-rate-limit-']

/** GitHub and others refuse with 403 past a rate limit, and tell it from a lack of rights by the headers. */
export function isRateLimited(status: number, headers: HeaderMap): boolean {
  if (status !== 403) return status === 429
  return readRetryAfter(headers) !== undefined || resetsOfSpentQuotas(headers).length > 0
}

/** The wait that a refusal asks for, in milliseconds. */
export function askedWait(status: number, headers: HeaderMap): number | undefined {
  return readRetryAfter(headers) ?? (isRateLimited(status, headers) ? untilQuotasReset(headers) : undefined)
}

/** Milliseconds until every spent quota is renewed. `undefined` where none is spent, or none says when. */
export function untilQuotasReset(headers: HeaderMap): number | undefined {
  const resets = resetsOfSpentQuotas(headers).filter(Number.isFinite)
  return resets.length > 0 ? Math.ceil(Math.max(0, ...resets)) : undefined
}

/** NaN for one that names no time. */
function resetsOfSpentQuotas(headers: HeaderMap): number[] {
  return [...structuredResets(headers), ...separateResets(headers)]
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
      .flatMap((left, index) => (Number.parseFloat(left) <= 0 ? [untilReset(resets[index], headers)] : []))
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
