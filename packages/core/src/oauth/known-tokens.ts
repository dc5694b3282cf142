import { detached } from '#platform'
import { ignore } from '../util/async/maybe-promise.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { isStoreFailure } from './keyv-tokens.ts'
import { REMEMBERED_USERS } from './memory-tokens.ts'
import { isExpired, type Tokens, type TokenStore } from './tokens.ts'

/** A store that remembers what it last held for each user, for the calls to use while it is down. */
export class KnownTokens implements TokenStore {
  readonly #store: TokenStore
  readonly #grace: number
  readonly #onError: (error: unknown) => unknown
  /** An entry with no tokens keeps a read that began earlier from bringing them back. */
  readonly #known = new BoundedMap<{ tokens: Tokens | undefined; at: number }>(REMEMBERED_USERS)
  #isDown = false
  #isProbing = false

  constructor(store: TokenStore, grace: number, onError: (error: unknown) => unknown = ignore) {
    this.#store = store
    this.#grace = grace
    this.#onError = onError
  }

  async read(user: string): Promise<Tokens | undefined> {
    const at = performance.now()
    try {
      const tokens = await this.#store.read(user)
      this.#isDown = false
      this.#note(user, tokens, at)
      return tokens
    } catch (error) {
      if (!isStoreFailure(error)) this.#note(user, undefined, at)
      else if (!this.#isDown) {
        this.#isDown = true
        void detached(async () => this.#onError(error)).catch(ignore)
      }
      throw error
    }
  }

  async write(user: string, tokens: Tokens): Promise<void> {
    await this.#change(user, this.#store.write(user, tokens))
    this.#note(user, tokens)
  }

  delete(user: string): Promise<void> {
    return this.#change(user, this.#store.delete(user))
  }

  /** For a token that the API has refused. */
  forget(user: string): void {
    this.#note(user, undefined)
  }

  /** The token to use without asking the store: only while it is down, so that no call waits for it in vain. */
  standIn(user: string): string | undefined {
    const { tokens, at = 0 } = (this.#isDown && this.#known.get(user)) || {}
    if (!tokens || isExpired(tokens) || performance.now() - at >= this.#grace) return undefined
    if (!this.#isProbing) void this.#probe(user)
    return tokens.accessToken
  }

  async #probe(user: string): Promise<void> {
    this.#isProbing = true
    await this.read(user).catch(ignore)
    this.#isProbing = false
  }

  /** Whether or not it succeeds, the old tokens are no longer the user's. */
  #change(user: string, change: Promise<void>): Promise<void> {
    this.forget(user)
    return change.finally(() => this.forget(user))
  }

  #note(user: string, tokens: Tokens | undefined, at = performance.now()): void {
    if (at >= (this.#known.get(user)?.at ?? 0)) this.#known.set(user, { tokens, at })
  }
}
