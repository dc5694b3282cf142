import type { CallContext } from '../call/authenticator.ts'
import type { Handler } from '../call/call.ts'
import { ConnectionError, DefinitionError } from '../errors/errors.ts'
import { ApiResponse } from '../http/response.ts'
import type { Host } from '../plugins/host.ts'
import type { Ledger } from '../plugins/ledger.ts'
import type { Throttle, ThrottledClient, ThrottleOptions } from '../plugins/throttle.ts'
import { describeQuota, idOf, placesOf } from './identity.ts'
import { LocalLedger } from './local-ledger.ts'
import type { NamedLimit } from './patience.ts'
import { Queue } from './queue.ts'
import { readPause } from './read-pause.ts'

interface State {
  readonly ledger: Ledger
  readonly queue: Queue
  readonly places: ReadonlyMap<Throttle, string>
}

type Declared = NamedLimit & { readonly key: ThrottleOptions['key'] }

// On the host and from the registry, because the ESM and CommonJS builds can load side by side.
const STATE: unique symbol = /* @__PURE__ */ Symbol.for('restwright.throttles')

function stateOf(client: ThrottledClient): State {
  const host: Host & { [STATE]?: State } = client.host
  if (host[STATE]) return host[STATE]
  const own = new LocalLedger()
  const ledger = host.share?.(own, (limit) => queue.recheck(limit)) ?? own
  const queue: Queue = new Queue(ledger)
  return (host[STATE] = { ledger, queue, places: placesOf(client) })
}

/** Holds each attempt back until all of its throttles have room. */
export function throttleStage(
  next: Handler,
  throttles: readonly Throttle[],
  client: ThrottledClient,
  longestPause: number,
): Handler {
  const { ledger, queue, places } = stateOf(client)
  const declared = narrowestFirst(throttles, places)
  const keyed = declared.filter(({ key }) => key).length
  const maxWait = Math.min(...throttles.map(({ $options }) => $options.maxWait ?? Infinity))
  const holdsStreams = declared.some(({ quota }) => quota.kind === 'concurrency')

  return async (request, call) => {
    const limits = keyed > 0 ? withKeys(declared, call.context()) : declared
    const patience = { until: performance.now() + maxWait, deadline: call.deadline, longestPause }
    const lease = await queue.acquire(limits, patience, call.cancellation)
    let response: ApiResponse
    try {
      response = await next(request, call)
    } catch (error) {
      // A request that was given up may still be on its way.
      if (error instanceof ConnectionError) lease.arrived()
      lease.release()
      throw error
    }
    lease.arrived()
    const { status, headers, body, url } = response
    const pause = readPause(status, headers)
    // One tenant's spent quota says nothing of the others'.
    if (pause > 0) ledger.pause(keyed > 0 ? limits.slice(0, keyed) : limits, pause)
    if (body && holdsStreams)
      return new ApiResponse(
        status,
        headers,
        watch(body, () => lease.release()),
        url,
      )
    lease.release()
    return response
  }
}

/** Each limit once: those with a key, then from the call's level up to the API's. */
function narrowestFirst(throttles: readonly Throttle[], places: State['places']): Declared[] {
  const limits = new Map<string, Declared>()
  for (const throttle of throttles) {
    const { $quota: quota, $options } = throttle
    const { name, key } = $options
    const id = idOf(throttle, places) + (key ? ':' : '')
    limits.set(id, { id, quota, key, label: name === undefined ? describeQuota(quota) : `"${name}"` })
  }
  return [...limits.values()].toReversed().toSorted((a, b) => Number(!a.key) - Number(!b.key))
}

function withKeys(declared: readonly Declared[], context: CallContext): NamedLimit[] {
  return declared.map(({ id, quota, label, key }) => {
    const value = key?.(context) ?? ''
    if (typeof value === 'object' || typeof value === 'function') {
      throw new DefinitionError(`the "key" of the throttle ${label} must return text or a number`)
    }
    return { id: `${id}${value}`, quota, label }
  })
}

/** The same bytes, read no sooner. `onEnd` runs when the source ends, fails or is cancelled. */
function watch(source: ReadableStream<Uint8Array>, onEnd: () => void): ReadableStream<Uint8Array> {
  const reader = source.getReader()
  reader.closed.then(onEnd, onEnd)
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  )
}
