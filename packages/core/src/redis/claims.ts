import { randomUUID } from 'node:crypto'
import type { ClaimState, ClaimTerms } from '../plugins/coordinator.ts'
import type { Link } from './link.ts'
import { RELEASE } from './lock.ts'
import { keepRenewing } from './renewal.ts'
import { defineScript, keyOf } from './script.ts'

/** The key holds the id of whoever is at work, and afterwards `done`. */
const CLAIM = defineScript(`
local holder = redis.call('GET', KEYS[1])
if holder == 'done' then return 'done' end
if holder and holder ~= ARGV[1] then return 'running' end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 'claimed'`)

const FINISH = defineScript(`redis.call('SET', KEYS[1], 'done', 'PX', ARGV[1]) return 0`)

interface Held {
  readonly keys: readonly string[]
  readonly holder: string
  readonly remember: number
  stopRenewing?: () => void
}

const whole = (duration: number): number => Math.min(Math.max(1, Math.ceil(duration)), 2 ** 52)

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

  async claim(name: string, { lease, remember }: ClaimTerms): Promise<ClaimState> {
    if (this.#held.has(name)) return 'running'
    const keys = [keyOf(this.#prefix, 'claim', [this.#api, name])]
    const held: Held = { keys, holder: randomUUID(), remember }
    this.#held.set(name, held)
    const command = { script: CLAIM, keys, args: [held.holder, whole(lease)] }
    const state = (await this.#link.run(command).catch(() => 'claimed')) as ClaimState
    if (state === 'claimed') held.stopRenewing = keepRenewing(this.#link, command, lease)
    else this.#held.delete(name)
    return state
  }

  async end(name: string, isDone: boolean): Promise<void> {
    const held = this.#held.get(name)
    if (!held?.stopRenewing) return
    held.stopRenewing()
    this.#held.delete(name)
    const { keys, holder, remember } = held
    await this.#link.runEventually(
      isDone ? { script: FINISH, keys, args: [whole(remember)] } : { script: RELEASE, keys, args: [holder] },
    )
  }

  /** Work that is still running keeps its claim until the lease ends. */
  close(): void {
    for (const held of this.#held.values()) held.stopRenewing?.()
  }
}
