import { type Handler, secretsOf } from '../call/call.ts'
import type { CacheEvent, Emitter } from '../call/events.ts'
import { ConnectionError, locate } from '../errors/errors.ts'
import { isCredentialName, redactUrl } from '../errors/redact.ts'
import type { ApiRequest } from '../http/request.ts'
import { ApiResponse, NO_BYTES } from '../http/response.ts'
import type { PathTarget } from '../paths/targets.ts'
import { Cancellation, untilCancelled } from '../util/async/cancellation.ts'
import { after, ignore, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { inWorkerd } from '../util/runtime.ts'
import { bodyKey } from './body-key.ts'
import { Flight } from './flight.ts'
import { conditionOf, fromEntry, isStorable, isTrouble, isTroubleAnswer, saysNoStore } from './http-rules.ts'
import { createKeyMaker } from './key.ts'
import { askerOf, type CachedCall, lifetimeOf, type ReadPolicy } from './policy.ts'
import { type CacheStore, type Lookup, stampOfTarget, stampsOfRead, touchedStamp } from './store.ts'

const REMEMBERED_STAMP_BYTES = 512 * 1024

/** A read that the cache cannot answer by itself. */
interface Miss extends Lookup {
  readonly key: string
  readonly body: string
  readonly stamps: readonly string[]
}

/** The cache of a client and of all that are derived from it. */
export class ResponseCache {
  /** Called once the store has the invalidations that it lacked during an outage. */
  onCaughtUp: (() => void) | undefined
  readonly #store: CacheStore
  readonly #events: Emitter
  readonly #flights = new Map<string, Flight>()
  /** The background refreshes that are under way, by key. */
  readonly #refreshes = new Map<string, Cancellation>()
  readonly #keyOf = createKeyMaker()
  readonly #recentStamps = new BoundedMap<readonly string[]>(REMEMBERED_STAMP_BYTES)

  constructor(store: CacheStore, events: Emitter) {
    this.#store = store
    this.#events = events
    store.onRecovered = (api, wasOwed) => {
      events.emit('cache', { type: 'recovered', api })
      if (wasOwed) this.onCaughtUp?.()
    }
  }

  /** Whether other processes may share the store. */
  get external(): boolean {
    return this.#store.external
  }

  stage(next: Handler, policy: ReadPolicy): Handler {
    const touched = [...new Set(policy.dependsOn?.map(touchedStamp))]
    // No stamp would hear of every write that this read depends on.
    if (!touched.every((stamp) => stamp !== undefined)) return next
    const { ttl, refresh, staleWhileRevalidate } = policy
    const lifetime = lifetimeOf(policy, true)
    return async (request, call: CachedCall) => {
      const body = bodyKey(request)
      if (body === undefined || call.transfer.stream || saysNoStore(request.headers))
        return next(request, call)
      const keying = after(askerOf(call, policy), (asker) =>
        asker === undefined ? asker : this.#keyOf(request, asker, body),
      )
      const key = isPromise(keying) ? await untilCancelled(keying, call.cancellation) : keying
      if (key === undefined) return next(request, call)
      const own = this.#stampsOf(call.path)
      const stamps = touched.length > 0 ? [...own, ...touched] : own
      const looking = this.#store.lookup(key, stamps, lifetime)
      const lookup = isPromise(looking) ? await untilCancelled(looking, call.cancellation) : looking
      if (lookup === undefined) {
        this.#emit('bypass', request, call)
        return next(request, call)
      }

      const { entry } = lookup
      if (entry && !refresh) {
        const overdue = Date.now() - entry.storedAt - ttl
        if (overdue < 0 || (call.repeat && overdue < staleWhileRevalidate!)) {
          this.#emit(overdue < 0 ? 'hit' : 'stale', request, call)
          if (overdue >= 0) void this.#refresh(key, request, call)
          if (!this.#store.external) call.hit = entry
          return fromEntry(entry, request.url)
        }
      }
      return this.#fetchOrStale(next, policy, request, call, { ...lookup, key, body, stamps })
    }
  }

  invalidate(targets: readonly PathTarget[]): MaybePromise<void> {
    const touched = targets.flatMap(({ path }) => touchedStamp(path) ?? [])
    return this.#store.invalidate([...new Set([...targets.map(stampOfTarget), ...touched])])
  }

  close(): MaybePromise<void> {
    for (const refresh of this.#refreshes.values())
      refresh.cancel(new ConnectionError('the client is closed'))
    return this.#store.close()
  }

  /** Remembered, since to spell and hash a path's stamps is much of a hit's cost. */
  #stampsOf(path: string): readonly string[] {
    let stamps = this.#recentStamps.get(path)
    if (stamps === undefined) {
      stamps = stampsOfRead(path)
      this.#recentStamps.set(path, stamps, (stamps.length + 1) * (path.length + 40))
    }
    return stamps
  }

  /** Not detached: it repeats one caller's call, and must find that caller's credentials. */
  async #refresh(key: string, request: ApiRequest, call: CachedCall): Promise<void> {
    if (this.#refreshes.has(key)) return
    const cancellation = new Cancellation()
    this.#refreshes.set(key, cancellation)
    await call.repeat!(cancellation).catch((error: unknown) => {
      if (!cancellation.cancelled) this.#emit('refresh-failed', request, call, locate(error, request))
    })
    this.#refreshes.delete(key)
  }

  async #fetchOrStale(
    next: Handler,
    policy: ReadPolicy,
    request: ApiRequest,
    call: CachedCall,
    miss: Miss,
  ): Promise<ApiResponse> {
    const fetching = this.#fetch(next, policy, request, call, miss)
    const { ttl, staleIfError, refresh } = policy
    const mayFallBack = staleIfError && !refresh && !call.inBackground
    if (mayFallBack && (await fetching.then(isTroubleAnswer, isTrouble))) {
      // Looked up anew, since a write may have landed while the request was failing.
      const entry = (await untilCancelled(this.#lookAgain(miss), call.cancellation))?.entry
      if (entry && Date.now() - entry.storedAt < ttl + staleIfError) {
        this.#emit('stale', request, call)
        return fromEntry(entry, request.url)
      }
    }
    return fetching
  }

  async #fetch(
    next: Handler,
    policy: ReadPolicy,
    request: ApiRequest,
    call: CachedCall,
    miss: Miss,
  ): Promise<ApiResponse> {
    const { key, version, entry } = miss
    // Within a scope the tokens may differ, and one caller's 401 says nothing of another's token.
    const terms = `${version} ${policy.timeout} ${call.credentials?.identity}`
    const running = this.#flights.get(key)
    const shared = !policy.refresh && running?.terms === terms && !running.abandoned && !inWorkerd()
    this.#emit(shared ? 'shared' : 'miss', request, call)
    const send = policy.refresh ? next : this.#revalidating(next, miss)
    const flight = shared ? running : this.#takeOff(key, new Flight(terms, send, request, call))
    const answer = await flight.join(call)

    const { status, url, cached } = answer
    const body = answer.bytes()
    const { 'set-cookie': _, ...headers } = answer.headers
    const storedAt = flight.startedAt
    const save = (expiresAt: number, content: typeof headers, bytes: Uint8Array): MaybePromise<void> => {
      // A caller that has changed its body meanwhile may have sent another than the key names.
      if (flight.superseded || bodyKey(request) !== miss.body) return undefined
      flight.superseded = true
      return this.#store.save(key, { version, storedAt, expiresAt, status, headers: content, body: bytes })
    }
    // An item repeats its own `{key}` or `{sessionId}`, which must not keep it out of the store.
    if (isStorable(answer, this.#store.external ? secretsOf(request, call, isCredentialName) : [])) {
      call.onAccepted = () => {
        if (call.unvalidated) {
          delete headers.etag
          delete headers['last-modified']
        }
        const lifetime = lifetimeOf(policy, url === request.url && !!conditionOf(request, headers))
        return save(storedAt + lifetime, headers, body)
      }
    } else if (entry && !isTroubleAnswer(answer)) {
      // After a 404, say, the old entry must not come back as a stale answer. An expired one takes its place.
      await save(0, {}, NO_BYTES)
    }
    // Each caller gets a response of its own, to change as it likes.
    return Object.assign(new ApiResponse(status, { ...answer.headers }, body, url), { cached })
  }

  /** Asks whether the entry is still current, where there is one that can be asked about. */
  #revalidating(next: Handler, miss: Miss): Handler {
    const { entry, version } = miss
    return async (request, call) => {
      const condition = entry && conditionOf(request, entry.headers)
      if (!condition) return next(request, call)
      const answer = await next({ ...request, headers: { ...request.headers, ...condition } }, call)
      if (answer.status !== 304) return answer
      // A 304 does not count from where a redirect led, or where a write has landed meanwhile.
      if (answer.url !== request.url || (await this.#lookAgain(miss))?.version !== version)
        return next(request, call)
      this.#emit('revalidated', request, call)
      return fromEntry(entry, request.url, answer.headers)
    }
  }

  async #lookAgain({ key, stamps }: Miss): Promise<Lookup | undefined> {
    return this.#store.lookup(key, stamps, 0)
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

  #emit(
    type: CacheEvent['type'],
    { api, operation, template }: ApiRequest,
    call: CachedCall,
    error?: unknown,
  ): void {
    // A background refresh is no one's hit or miss.
    if (!this.#events.has('cache') || (call.inBackground && type !== 'revalidated')) return
    // With an empty host, since a path that does not match its template is replaced only in a URL.
    const path = redactUrl(`//${call.path}`, template).slice(2).split('?')[0]!
    const event = { type, api, operation, path }
    this.#events.emit('cache', error === undefined ? event : { ...event, error })
  }
}
