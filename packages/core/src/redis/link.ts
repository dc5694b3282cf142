import { setMaxListeners } from 'node:events'
import { detached } from '#platform'
import { ignore } from '../util/async/maybe-promise.ts'
import { CONNECT_TIMEOUT, type Connection, probeKey } from './connections/connection.ts'
import { dial } from './connections/dial.ts'
import { withDeadline } from './deadline.ts'
import { evictionPolicy, UNKNOWN_POLICY } from './eviction.ts'
import type { Settings } from './options.ts'
import { describeOutage, isRefusal } from './outage.ts'
import { type Command, evaluate } from './script.ts'

export interface LinkListener {
  /** Whatever was published before now was missed. */
  up?(afterOutage: boolean): void
  down?(error: Error): void
  /** Redis may evict keys, by this policy. */
  evicts?(policy: string): void
  message?(channel: string, text: string): void
}

type Question = (connection: Connection) => Promise<unknown>

const COOL_DOWN = 500
const HEARTBEAT = 2000
const MOST_OWED = 1000

/**
 * One connection, for commands and subscriptions alike. Any failure ends it, and until a new one works, commands fail
 * at once.
 */
export class Link {
  readonly listeners: Set<LinkListener> = new Set()
  readonly #settings: Settings
  readonly #channels: readonly string[]
  readonly #pending = new Set<Promise<unknown>>()
  readonly #firstAttempt: Promise<void>
  readonly #knownNodes: string[] = []
  #round = 0
  #owed: Command[] = []
  /** What Redis refused. The outage lasts until Redis takes it, or it would end and begin again for ever. */
  #refused: Question | undefined
  /** Set while the link is up. */
  #connection: Connection | undefined
  /** Stands for the connection that is in use or being made, and ends it. */
  #attempt: AbortController | undefined
  #state: 'starting' | 'up' | 'down' | 'closed' = 'starting'
  #outage: Error | undefined
  #policy: string | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(settings: Settings, channels: readonly string[]) {
    this.#settings = settings
    this.#channels = channels
    this.#firstAttempt = detached(() => this.#connect())
  }

  /** Why Redis is out of reach, while it is. */
  get outage(): Error | undefined {
    return this.#outage
  }

  /** The policy by which Redis may evict keys, if it has one. */
  get policy(): string | undefined {
    return this.#policy
  }

  run(command: Command): Promise<unknown> {
    return this.#ask(
      (connection) => evaluate(connection, command),
      (connection) => evaluate(connection, { ...command, args: command.trialArgs ?? command.args }),
    )
  }

  async publish(channel: string, text: string): Promise<void> {
    await this.#ask(({ messenger }) => messenger.sendCommand(['PUBLISH', channel, text]))
  }

  /**
   * For giving something back: now, or after the outage, in which case the result is `undefined`. What is lost here
   * ends with its lease.
   */
  runEventually(command: Command): Promise<unknown> {
    return this.run(command).catch(() => {
      if (this.#owed.length < MOST_OWED) this.#owed.push(command)
    })
  }

  async close(): Promise<void> {
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending)
    this.#state = 'closed'
    this.#disconnect()
  }

  #ask(question: Question, trial = question): Promise<unknown> {
    const answer = this.#send(question, trial)
    const forget = (): boolean => this.#pending.delete(answer)
    this.#pending.add(answer)
    answer.then(forget, forget)
    return answer
  }

  async #send(question: Question, trial: Question): Promise<unknown> {
    const { timeout } = this.#settings
    if (this.#state === 'starting') {
      // The attempt itself goes on, since a handshake may need longer than a command.
      await withDeadline(this.#firstAttempt, timeout).catch((error: unknown) => {
        if (this.#state === 'starting') this.#report(error)
      })
    }
    const [connection, attempt] = [this.#connection, this.#attempt]
    if (!connection || !attempt) throw this.#outage ?? new Error('the coordinator is closed')
    try {
      return await withDeadline(question(connection), timeout)
    } catch (error) {
      if (attempt === this.#attempt && isRefusal(error)) this.#refused = trial
      this.#fail(attempt, error)
      throw describeOutage(error)
    }
  }

  async #connect(): Promise<void> {
    const attempt = (this.#attempt = new AbortController())
    const { signal } = attempt
    // Each socket listens, and a cluster has many.
    setMaxListeners(0, signal)
    const onFailure = (cause: unknown): void => this.#fail(attempt, cause)
    const limit = Math.max(this.#settings.timeout, CONNECT_TIMEOUT)
    const giveUp = (this.#timer = setTimeout(() => onFailure({ code: 'ETIMEDOUT' }), limit))
    // An app may be waiting for the outcome of the first attempt, and for nothing else.
    if (this.#state !== 'starting') giveUp.unref()
    try {
      const [settings, knownNodes, round] = [this.#settings, this.#knownNodes, this.#round++]
      const connection = await dial({ settings, knownNodes, round, signal, onFailure })
      await this.#handshake(connection)
      const policy = await evictionPolicy(connection)
      clearTimeout(giveUp)
      if (!signal.aborted) this.#begin(connection, policy)
    } catch (error) {
      onFailure(error)
    }
  }

  async #handshake(connection: Connection): Promise<void> {
    const key = probeKey(this.#settings.prefix)
    // A Redis that is full or read-only answers, and is of no use.
    await connection.send(['SET', key, '1', 'PX', '1000'], key)
    await this.#refused?.(connection)
    await connection.subscribe([...this.#channels], (text, channel) => {
      for (const listener of this.listeners) listener.message?.(channel, text)
    })
  }

  #begin(connection: Connection, policy: string | undefined): void {
    const afterOutage = this.#state === 'down'
    this.#state = 'up'
    this.#connection = connection
    this.#round = 0
    this.#outage = this.#refused = this.#policy = undefined
    this.#timer = setInterval(() => void this.#ask(this.#check).catch(ignore), HEARTBEAT).unref()
    for (const command of this.#owed.splice(0)) void this.runEventually(command)
    for (const listener of this.listeners) listener.up?.(afterOutage)
    this.#notePolicy(policy)
  }

  /** A connection that has died without a word would miss messages for ever, and a policy can change at any time. */
  readonly #check: Question = async (connection) => {
    const isTold = this.#policy !== UNKNOWN_POLICY
    const [policy] = await Promise.all([
      isTold ? evictionPolicy(connection) : UNKNOWN_POLICY,
      connection.ping(),
    ])
    if (connection === this.#connection) this.#notePolicy(policy)
  }

  #notePolicy(policy: string | undefined): void {
    if (policy === this.#policy) return
    this.#policy = policy
    if (policy) for (const listener of this.listeners) listener.evicts?.(policy)
  }

  #fail(attempt: AbortController, cause: unknown): void {
    if (attempt !== this.#attempt) return
    this.#disconnect()
    this.#timer = detached(() => setTimeout(() => void this.#connect(), COOL_DOWN).unref())
    this.#report(cause)
  }

  #report(cause: unknown): void {
    if (this.#state === 'down') return
    this.#state = 'down'
    const error = (this.#outage = describeOutage(cause))
    for (const listener of this.listeners) detached(() => listener.down?.(error))
  }

  #disconnect(): void {
    const attempt = this.#attempt
    this.#attempt = this.#connection = undefined
    clearTimeout(this.#timer)
    attempt?.abort()
  }
}
