import { detached } from '#platform'
import type { Host } from '../plugins/host.ts'
import { holdOpen } from '../transport/holds.ts'
import { withinTime } from '../util/async/cancellation.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { storeKey } from './keyv-tokens.ts'
import { REMEMBERED_USERS } from './memory-tokens.ts'
import { needsSignIn, signInRequired } from './oauth-error.ts'
import type { OAuthOptions } from './options.ts'
import { takeLock, type Unlock } from './take-lock.ts'
import { areSame, isDue, isExpired, type Tokens, type TokenStore } from './tokens.ts'

interface KeeperOptions extends Pick<OAuthOptions, 'renewBefore' | 'onError'> {
  readonly grant: string
  readonly store: TokenStore
  /** Whether `obtain` spends a refresh token. */
  readonly spends?: boolean
  /** Asks the authorization server for the tokens that follow `current`. */
  readonly obtain: (current: Tokens | undefined, host: Host | undefined) => Promise<Tokens>
}

/** How long a call with a valid token waits for an early renewal. */
const PATIENCE = 1000
/** How long a valid token is used as it is after a renewal has failed. */
const PAUSE = 5000
/** The waits between tries to save renewed tokens, which double from the first to the longest. */
const [FIRST_WAIT, LONGEST_WAIT] = [250, 4000]
/** How long unsaved tokens keep a process from ending, and a client from closing. */
const GRACE = 10_000

/** Hands out each user's access token, and makes the changes to one user's tokens one at a time. */
export class TokenKeeper {
  readonly #options: KeeperOptions
  readonly #queues = new Map<string, Promise<void>>()
  readonly #renewals = new Map<string, Promise<Tokens>>()
  /** What the server has issued and the store has not yet taken. It may be the only working refresh token. */
  readonly #unsaved = new Map<string, { tokens: Tokens; replaces: Tokens | undefined }>()
  /** The users whose tokens are being saved in the background, each with the end of its grace. */
  readonly #saving = new Map<string, Promise<void>>()
  /** Refusals stay out of the store, where they could overwrite what another instance has just written. */
  readonly #refused = new BoundedMap<{ tokens: Tokens; error: unknown }>(REMEMBERED_USERS)
  readonly #pausedUntil = new BoundedMap<number>(REMEMBERED_USERS)

  constructor(options: KeeperOptions) {
    this.#options = options
  }

  async accessToken(user: string, host: Host | undefined): Promise<string> {
    const { store, renewBefore } = this.#options
    const tokens = await store.read(user)
    if (!tokens || isExpired(tokens)) return (await this.renew(user, host)).accessToken
    const wantsRenewal = isDue(tokens, renewBefore) || this.#unsaved.has(user)
    if (!wantsRenewal || Date.now() < (this.#pausedUntil.get(user) ?? 0)) return tokens.accessToken

    const renewal = this.renew(user, host)
    const renewed = await withinTime(renewal, PATIENCE, ignore).catch(() => {
      if (Date.now() >= (this.#pausedUntil.get(user) ?? 0)) {
        this.#pausedUntil.set(user, Date.now() + PAUSE)
        void detached(() => renewal.catch(this.#options.onError).catch(ignore))
      }
      return isExpired(tokens) ? renewal : tokens
    })
    return renewed.accessToken
  }

  /** Gives tokens that are fresh, and not `rejected`. Calls that ask at the same time share the work. */
  renew(user: string, host: Host | undefined, rejected?: string): Promise<Tokens> {
    const key = JSON.stringify([user, rejected])
    // Detached, since it serves other calls too, and its saving may go on long after all of them.
    return this.#renewals.get(key) ?? detached(() => this.#startRenewal(key, user, host, rejected))
  }

  #startRenewal(key: string, user: string, host: Host | undefined, rejected?: string): Promise<Tokens> {
    const renewal = this.#inTurn(user, () => this.#renewAlone(user, host, rejected)).finally(() =>
      this.#renewals.delete(key),
    )
    // Its answer may hold the only refresh token, and the call that began it may be gone.
    const end = renewal.then(ignore, () => this.#saving.get(user))
    if (host) void holdOpen(host.transport, end)
    this.#renewals.set(key, renewal)
    return renewal
  }

  /** Replaces the user's tokens after a sign-in, or forgets them. */
  set(user: string, tokens: Tokens | undefined): Promise<void> {
    const { store } = this.#options
    return this.#inTurn(user, async () => {
      await twice(() => (tokens ? store.write(user, tokens) : store.delete(user)))
      for (const memory of [this.#unsaved, this.#refused, this.#pausedUntil]) memory.delete(user)
    })
  }

  async hasUsableTokens(user: string): Promise<boolean> {
    const tokens = await this.#options.store.read(user)
    if (!tokens || areSame(this.#refused.get(user)?.tokens, tokens)) return false
    return tokens.refreshToken !== undefined || !isExpired(tokens)
  }

  /** While a rotated refresh token is unsaved, the store offers a spent one, so the lock stays taken. */
  async #renewAlone(user: string, host: Host | undefined, rejected: string | undefined): Promise<Tokens> {
    if (this.#saving.has(user)) return this.#renewNow(user, host, rejected)
    const { grant, spends = false } = this.#options
    const unlock = host?.lock && (await takeLock(host.lock, await storeKey(grant, user), spends))
    try {
      return await this.#renewNow(user, host, rejected)
    } catch (error) {
      const unsaved = this.#unsaved.get(user)
      const isRotated = unsaved?.tokens.refreshToken !== unsaved?.replaces?.refreshToken
      if (isRotated && !needsSignIn(error))
        this.#saving.set(user, withinTime(this.#keepSaving(user, unlock), GRACE, ignore).catch(ignore))
      throw error
    } finally {
      if (!this.#saving.has(user)) await unlock?.()
    }
  }

  async #keepSaving(user: string, unlock: Unlock | undefined): Promise<void> {
    const save = async (): Promise<boolean> => {
      if (this.#unsaved.has(user)) await this.#settle(user)
      this.#saving.delete(user)
      await unlock?.()
      return true
    }
    for (let wait = FIRST_WAIT; ; wait = Math.min(wait * 2, LONGEST_WAIT)) {
      await new Promise((resolve) => setTimeout(resolve, wait).unref?.())
      if (await this.#inTurn(user, save).catch(ignore)) return
    }
  }

  async #renewNow(user: string, host: Host | undefined, rejected: string | undefined): Promise<Tokens> {
    const { obtain, renewBefore } = this.#options
    // Read again: while this waited for its turn, another call or instance may have done the work.
    const current = await this.#settle(user)
    if (current && current.accessToken !== rejected && !isDue(current, renewBefore)) return current
    const refusal = this.#refused.get(user)
    if (refusal && areSame(refusal.tokens, current)) throw refusal.error
    try {
      this.#unsaved.set(user, { tokens: await obtain(current, host), replaces: current })
    } catch (error) {
      if (!current || !needsSignIn(error)) throw error
      // Without a lock, another instance may have spent the refresh token first.
      const latest = await this.#settle(user)
      if (latest && !areSame(latest, current)) return latest
      this.#refused.set(user, { tokens: current, error })
      throw error
    }
    const saved = await twice(() => this.#settle(user))
    if (!saved) throw signInRequired('the tokens were removed during their renewal')
    return saved
  }

  /** Saves what is unsaved, unless the user has signed in or out elsewhere since. Gives what the store holds. */
  async #settle(user: string): Promise<Tokens | undefined> {
    const { store } = this.#options
    const stored = await store.read(user)
    const unsaved = this.#unsaved.get(user)
    if (!unsaved) return stored
    // A record with no refresh token may simply have expired.
    const follows = areSame(stored, unsaved.replaces) || (!stored && !unsaved.replaces?.refreshToken)
    if (follows) await store.write(user, unsaved.tokens)
    // An empty answer may be a failure that Keyv has swallowed, so it is no reason to drop anything.
    if (follows || stored) this.#unsaved.delete(user)
    return follows ? unsaved.tokens : stored
  }

  #inTurn<T>(user: string, work: () => Promise<T>): Promise<T> {
    const result = (this.#queues.get(user) ?? Promise.resolve()).then(work)
    const leave = (): void => {
      if (this.#queues.get(user) === tail) this.#queues.delete(user)
    }
    const tail = result.then(leave, leave)
    this.#queues.set(user, tail)
    return result
  }
}

function twice<T>(work: () => Promise<T>): Promise<T> {
  return work().catch(work)
}
