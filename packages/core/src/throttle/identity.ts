import type { Quota } from '../plugins/ledger.ts'
import type { Throttle, ThrottledClient } from '../plugins/throttle.ts'

/** Where each of a client's throttles first stands. It does not depend on which operation is called first. */
export function placesOf({ api, settings, overrides }: ThrottledClient): Map<Throttle, string> {
  const levels = [
    ['$api', [api.settings]] as const,
    ['$client', [settings]] as const,
    ...Array.from(api.operations, ([name, operation]) => [name, operation.settings] as const),
    ...Object.entries(overrides).map(([name, override]) => [`$overrides.${name}`, [override]] as const),
  ]
  const places = new Map<Throttle, string>()
  for (const [place, layers] of levels) {
    for (const [index, throttle] of layers.flatMap((layer) => layer?.throttle ?? []).entries()) {
      if (!places.has(throttle)) places.set(throttle, `${place}#${index}`)
    }
  }
  return places
}

/** The numbers are part of it, so that two limits under one name both hold. */
export function idOf(throttle: Throttle, places: ReadonlyMap<Throttle, string>): string {
  const { name } = throttle.$options
  const where = name === undefined ? (places.get(throttle) ?? '$call') : JSON.stringify(name)
  return `${describeQuota(throttle.$quota)}@${where}`
}

export function describeQuota(quota: Quota): string {
  if (quota.kind === 'window') return `slidingWindow(${quota.limit}/${quota.window}ms)`
  if (quota.kind === 'bucket') return `tokenBucket(${quota.limit}+${quota.perSecond}/s)`
  return `concurrency(${quota.limit})`
}
