import type { CacheOptions } from '../definition/call-options.ts'
import { type Call, type Handler, secretsOf } from '../http/call.ts'
import { untilCancelled } from '../http/cancellation.ts'
import type { CacheEvent, Emitter } from '../http/events.ts'
import type { PathTarget } from '../http/paths.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse } from '../http/response.ts'
import { after, ignore, isPromise, type MaybePromise } from '../http/values.ts'
import { Flight } from './flight.ts'
import { createKeyMaker, isIncidentalHeader } from './key.ts'
import {
  type CacheEntry,
  type CacheStore,
  type Lookup,
  stampOfTarget,
  stampsOfRead,
  touchedStamp,
} from './store.ts'

export interface ReadPolicy {
  readonly ttl: number
  readonly scope: CacheOptions['scope']
  /** The auth profile in use. Two profiles never share entries, even within one scope. */
  readonly profile: string
  readonly timeout: number | false
  /** Paths besides the request's own, under which any invalidation drops the entry. */
  readonly dependsOn?: readonly string[] | undefined
}

/** The cache of a client and of all that are derived from it. */
export class ResponseCache {
  readonly #store: CacheStore
  readonly #events: Emitter
  readonly #flights = new Map<string, Flight>()
  readonly #keyOf = createKeyMaker()

  constructor(store: CacheStore, events: Emitter) {
    this.#store = store
    this.#events = events
  }

  /** Whether other processes may share the store. */
  get external(): boolean {
    return this.#store.external
  }

  stage(next: Handler, policy: ReadPolicy): Handler {
    const touched = [...new Set(policy.dependsOn?.map(touchedStamp))]
    // No stamp would hear of every write that this read depends on.
    if (!touched.every((stamp) => stamp !== undefined)) return next
    return async (request, call) => {
      if (call.transfer.stream) return next(request, call)
      const keying = after(askerOf(call, policy), (asker) =>
        asker === undefined ? asker : this.#keyOf(request, asker),
      )
      const key = isPromise(keying) ? await untilCancelled(keying, call.cancellation) : keying
      if (key === undefined) return next(request, call)
      const stamps = stampsOfRead(call.path)
      if (touched.length > 0) stamps.push(...touched)
      const looking = this.#store.lookup(key, stamps, policy.ttl)
      const lookup = isPromise(looking) ? await untilCancelled(looking, call.cancellation) : looking
      if (lookup === undefined) return next(request, call)

      const { entry } = lookup
      if (entry === undefined || Date.now() - entry.storedAt >= policy.ttl) {
        return this.#fetch(next, policy, request, call, key, lookup)
      }
      this.#emit('hit', request, call)
      const response = new ApiResponse(entry.status, { ...entry.headers }, entry.body, request.url)
      response.cached = true
      return response
    }
  }

  invalidate(targets: readonly PathTarget[]): MaybePromise<void> {
    const touched = targets.flatMap(({ path }) => touchedStamp(path) ?? [])
    return this.#store.invalidate([...new Set([...targets.map(stampOfTarget), ...touched])])
  }

  close(): MaybePromise<void> {
    return this.#store.close()
  }

  async #fetch(
    next: Handler,
    policy: ReadPolicy,
    request: ApiRequest,
    call: Call,
    key: string,
    { version }: Lookup,
  ): Promise<ApiResponse> {
    // Within a scope the tokens may differ, and one caller's 401 says nothing of another's token.
    const terms = `${version} ${policy.timeout} ${call.credentials?.identity}`
    const running = this.#flights.get(key)
    const shared = running?.terms === terms && !running.abandoned
    this.#emit(shared ? 'shared' : 'miss', request, call)
    const flight = shared ? running : this.#takeOff(key, new Flight(terms, next, request, call))
    const answer = await flight.join(call)

    // Each caller gets a response of its own, to change as it likes.
    const { status, url } = answer
    const body = answer.bytes()
    if (isStorable(answer, this.#store.external ? secretsOf(request, call) : [])) {
      const { 'set-cookie': _, ...headers } = answer.headers
      const storedAt = flight.startedAt
      const entry: CacheEntry = { version, storedAt, expiresAt: storedAt + policy.ttl, status, headers, body }
      call.onAccepted = () => {
        if (flight.superseded) return undefined
        flight.superseded = true
        return this.#store.save(key, entry)
      }
    }
    return new ApiResponse(status, { ...answer.headers }, body, url)
  }

  #takeOff(key: string, flight: Flight): Flight {
    const earlier = this.#flights.get(key)
    if (earlier) earlier.superseded = true
    this.#flights.set(key, flight)
    const land = (): void => {
      if (this.#flights.get(key) === flight) this.#flights.delete(key)
    }
    flight.response.then(land, land).catch(ignore)
    return flight
  }

  #emit(type: CacheEvent['type'], { api, operation }: ApiRequest, { path }: Call): void {
    if (this.#events.has('cache'))
      this.#events.emit('cache', { type, api, operation, path: path.split('?')[0]! })
  }
}

/** Who is asking, or `undefined` where that is not known and so nothing may be cached. */
function askerOf(call: Call, { scope, profile }: ReadPolicy): MaybePromise<string | undefined> {
  const identity = call.credentials ? call.credentials.identity : ''
  const byCredentials = identity === undefined ? undefined : `${profile} credentials ${identity}`
  if (scope === undefined) return byCredentials
  return after(scope(call.context()), (name) =>
    // Anything else, such as a user object, would turn into the same text for everyone.
    (typeof name === 'string' && name !== '') || typeof name === 'number'
      ? `${profile} scope ${name}`
      : byCredentials,
  )
}

function isStorable(response: ApiResponse, secrets: readonly string[]): boolean {
  const { headers } = response
  if (!response.ok || response.status === 202 || response.status === 206) return false
  if (/\bno-store\b/i.test(headers['cache-control'] ?? '')) return false
  const varying = (headers.vary ?? '').toLowerCase().split(/\s*,\s*/)
  if (varying.some((name) => name === '*' || isIncidentalHeader(name))) return false
  if (secrets.length === 0) return true
  const content = JSON.stringify({ ...headers, 'set-cookie': undefined }) + response.text()
  return !secrets.some((secret) => content.includes(secret))
}
