import { randomUUID } from 'node:crypto'
import type { ClaimOutcome, ClaimState, ClaimTerms } from '../plugins/coordinator.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import type { Link } from './link.ts'
import { keepRenewing } from './renewal.ts'
import { defineScript, keyOf } from './script.ts'

/**
 * The key holds the id of whoever is at work, and afterwards `done`. An id that ends in `@` and a time can be replaced
 * after that time. Earlier releases write no time, and read the whole value as an id.
 */
const CLAIM = defineScript(`
local holder = redis.call('GET', KEYS[1])
if holder == 'done' then return 'done' end
if holder and holder ~= ARGV[1] then
  local expiry = tonumber(string.match(holder, '@(%d+)$') or '')
  if not expiry or expiry > tonumber(ARGV[3]) then return 'running' end
end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return holder == ARGV[1] and 'renewed' or 'claimed'`)

/** This and `GIVE_UP` return the holder that they found, or an empty string. */
const FINISH = defineScript(`
local holder = redis.call('GET', KEYS[1])
redis.call('SET', KEYS[1], 'done', 'PX', ARGV[1])
return holder or ''`)

const GIVE_UP = defineScript(`
local holder = redis.call('GET', KEYS[1])
if holder == ARGV[1] then redis.call('DEL', KEYS[1]) end
return holder or ''`)

const SAVE_RESULT = defineScript(`redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) return 0`)
const READ_RESULT = defineScript(`return redis.call('GET', KEYS[1]) or ''`)

interface Held {
  readonly holder: string
  readonly terms: ClaimTerms
  /** False for a claim that was granted during an outage, until Redis has it. */
  isStored: boolean
  stopRenewing?: () => void
}

const whole = (duration: number): number => Math.min(Math.max(1, Math.ceil(duration)), 2 ** 52)
const hasExpired = ({ terms }: Held): boolean => Date.now() >= (terms.expiresAt ?? Infinity)

/** One client's claims on work that should run once among all the clients of its API. */
export class Claims {
  readonly #link: Link
  readonly #prefix: string
  readonly #api: string
  readonly #held = new Map<string, Held>()

  constructor(link: Link, prefix: string, api: string) {
    this.#link = link
    this.#prefix = prefix
    this.#api = api
  }

  async claim(name: string, terms: ClaimTerms): Promise<ClaimState> {
    const earlier = this.#held.get(name)
    if (earlier && !hasExpired(earlier)) return 'running'
    if (earlier) this.#forget(name, earlier)
    const holder = `${randomUUID()}@${whole(terms.expiresAt ?? Infinity)}`
    const held: Held = { holder, terms, isStored: false }
    this.#held.set(name, held)
    const args = [holder, whole(terms.lease), Date.now()]
    const command = { script: CLAIM, keys: this.#keys('claim', name), args }
    // The link reports an outage itself.
    const state = await this.#link.run(command).catch(ignore)
    if (state === 'running' || state === 'done') {
      this.#forget(name, held)
      return state
    }
    held.isStored = state !== undefined
    held.stopRenewing = keepRenewing(this.#link, command, terms.lease, (found) =>
      this.#onRenewal(name, held, found),
    )
    return 'claimed'
  }

  async markDone(name: string, outcome?: ClaimOutcome): Promise<void> {
    const held = this.#take(name)
    const remember = (outcome ?? held?.terms)?.remember
    if (remember === undefined) return
    // First, so that whoever finds the work done also finds its result.
    if (outcome?.result !== undefined) {
      const args = [outcome.result, whole(remember)]
      await this.#link.runEventually({ script: SAVE_RESULT, keys: this.#keys('result', name), args })
    }
    const finish = { script: FINISH, keys: this.#keys('claim', name), args: [whole(remember)] }
    const found = await this.#link.runEventually(finish)
    if (held) checkHolder(held, found)
  }

  async giveUp(name: string): Promise<void> {
    const held = this.#take(name)
    if (!held) return
    const giveUp = { script: GIVE_UP, keys: this.#keys('claim', name), args: [held.holder] }
    checkHolder(held, await this.#link.runEventually(giveUp))
  }

  async resultOf(name: string): Promise<string | undefined> {
    const read = { script: READ_RESULT, keys: this.#keys('result', name), args: [] }
    return ((await this.#link.run(read).catch(ignore)) as string | undefined) || undefined
  }

  /** Work that is still running keeps its claim until the lease ends. */
  close(): void {
    for (const held of this.#held.values()) held.stopRenewing?.()
  }

  #onRenewal(name: string, held: Held, state: unknown): void {
    if (this.#held.get(name) !== held) return this.#forget(name, held)
    const isExpired = hasExpired(held)
    if (isExpired) this.#forget(name, held)
    const isKept = state === 'renewed' || (state === 'claimed' && !held.isStored)
    held.isStored = true
    if (isExpired || !isKept) held.terms.onLost?.()
  }

  #take(name: string): Held | undefined {
    const held = this.#held.get(name)
    if (!held?.stopRenewing) return undefined
    this.#forget(name, held)
    return held
  }

  #forget(name: string, held: Held): void {
    held.stopRenewing?.()
    if (this.#held.get(name) === held) this.#held.delete(name)
  }

  #keys(kind: 'claim' | 'result', name: string): string[] {
    return [keyOf(this.#prefix, kind, [this.#api, name])]
  }
}

/** `found` is `undefined` during an outage. */
function checkHolder({ holder, isStored, terms }: Held, found: unknown): void {
  if (found !== undefined && found !== holder && (isStored || found !== '')) terms.onLost?.()
}
