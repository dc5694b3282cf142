import { createClient } from '@redis/client'
import { detached } from '#platform'
import { ignore } from '../util/async/maybe-promise.ts'
import { withDeadline } from './deadline.ts'
import type { Settings } from './options.ts'
import { type Command, evaluate } from './script.ts'

interface Connection {
  sendCommand(args: string[]): Promise<unknown>
  destroy(): void
  readonly isOpen: boolean
}

export interface LinkListener {
  /** Whatever was published before now was missed. */
  up?(afterOutage: boolean): void
  down?(error: Error): void
  message?(channel: string, text: string): void
}

const COOL_DOWN = 500
const HEARTBEAT = 2000
const CONNECT_TIMEOUT = 5000
const MOST_OWED = 1000

/**
 * One connection, for commands and subscriptions alike. Any failure ends it, and until a new one works, commands fail
 * at once. An idle one does not keep the process alive.
 */
export class Link {
  readonly listeners: Set<LinkListener> = new Set()
  readonly #settings: Settings
  readonly #channels: readonly string[]
  readonly #pending = new Set<Promise<unknown>>()
  readonly #firstAttempt: Promise<void>
  #owed: Command[] = []
  #connection: Connection | undefined
  #dialling = new AbortController()
  #state: 'starting' | 'up' | 'down' | 'closed' = 'starting'
  #outage: Error | undefined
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

  run(command: Command): Promise<unknown> {
    return this.#ask((connection) => evaluate(connection, command))
  }

  async publish(channel: string, text: string): Promise<void> {
    await this.#ask((connection) => connection.sendCommand(['PUBLISH', channel, text]))
  }

  /** For giving something back: now, or after the outage. What is lost here ends with its lease. */
  async runEventually(command: Command): Promise<void> {
    await this.run(command).catch(() => this.#owed.length < MOST_OWED && this.#owed.push(command))
  }

  async close(): Promise<void> {
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending)
    this.#state = 'closed'
    this.#disconnect()
  }

  #ask(question: (connection: Connection) => Promise<unknown>): Promise<unknown> {
    const answer = this.#send(question)
    const forget = (): boolean => this.#pending.delete(answer)
    this.#pending.add(answer)
    answer.then(forget, forget)
    return answer
  }

  async #send(question: (connection: Connection) => Promise<unknown>): Promise<unknown> {
    const { timeout } = this.#settings
    if (this.#state === 'starting') {
      // The attempt itself goes on, since a handshake may need longer than a command.
      await withDeadline(this.#firstAttempt, timeout).catch((error: unknown) => {
        if (this.#state === 'starting') this.#report(error)
      })
    }
    const connection = this.#connection
    if (this.#state !== 'up' || !connection) throw this.#outage ?? new Error('the coordinator is closed')
    try {
      return await withDeadline(question(connection), timeout)
    } catch (error) {
      this.#fail(connection, error)
      throw describeOutage(error)
    }
  }

  async #connect(): Promise<void> {
    const { url, prefix, timeout } = this.#settings
    const { signal } = (this.#dialling = new AbortController())
    const client = createClient({
      url,
      RESP: 3,
      maintNotifications: 'disabled',
      socket: { reconnectStrategy: false, connectTimeout: CONNECT_TIMEOUT, signal },
    })
    this.#connection = client
    client.on('error', (error) => this.#fail(client, error)).unref()
    const handshake = async (): Promise<void> => {
      await client.connect()
      // A Redis that is full or read-only answers, and is of no use.
      await client.sendCommand(['SET', `${prefix}:v1:probe`, '1', 'PX', '1000'])
      await client.subscribe([...this.#channels], (text, channel) => {
        for (const listener of this.listeners) listener.message?.(channel, text)
      })
    }
    const limit = Math.max(timeout, CONNECT_TIMEOUT)
    const giveUp = (this.#timer = setTimeout(() => this.#fail(client, { code: 'ETIMEDOUT' }), limit))
    // An app may be waiting for the outcome of the first attempt, and for nothing else.
    if (this.#state !== 'starting') giveUp.unref()
    await handshake().catch((error: unknown) => this.#fail(client, error))
    clearTimeout(giveUp)
    if (this.#connection === client) this.#begin()
    else destroy(client)
  }

  #begin(): void {
    const afterOutage = this.#state === 'down'
    this.#state = 'up'
    this.#outage = undefined
    // A connection that has died without a word would miss messages for ever.
    const ping = (): void => void this.#ask((connection) => connection.sendCommand(['PING'])).catch(ignore)
    this.#timer = setInterval(ping, HEARTBEAT).unref()
    for (const command of this.#owed.splice(0)) void this.runEventually(command)
    for (const listener of this.listeners) listener.up?.(afterOutage)
  }

  #fail(connection: Connection, cause: unknown): void {
    if (connection !== this.#connection) return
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
    const connection = this.#connection
    this.#connection = undefined
    clearTimeout(this.#timer)
    if (connection) destroy(connection)
    // Version 5 of the client leaves a socket open that was still connecting.
    this.#dialling.abort()
  }
}

function destroy(connection: Connection): void {
  if (connection.isOpen) connection.destroy()
}

/** Only a code is kept: Redis may quote a command that it refuses, and the handshake holds the password. */
function describeOutage(cause: unknown): Error {
  const { code, message } = Object(cause) as { code?: string; message?: string }
  const reason = code ?? /^[A-Z]{3,}\b/.exec(message ?? '')?.[0] ?? 'the connection was lost'
  return new Error(`Redis is unavailable (${reason})`)
}
