import { createClient } from '@redis/client'
import { withDeadline } from '../deadline.ts'
import type { Address, Options } from './client-options.ts'
import { CONNECT_TIMEOUT, endWith, type Server } from './connection.ts'

/** Listens to one Sentinel, on a socket that keeps no process alive. */
export class SentinelWatch {
  readonly #name: string
  readonly #options: (signal: AbortSignal) => Options
  readonly #signal: AbortSignal
  readonly #onNews: (primary: Address) => void
  #line: { readonly end: AbortController; readonly server: Promise<Server> } | undefined
  #said: string | undefined

  /** `onNews` hears of each primary that the Sentinel has changed to. */
  constructor(
    name: string,
    options: (signal: AbortSignal) => Options,
    signal: AbortSignal,
    onNews: (primary: Address) => void,
  ) {
    this.#name = name
    this.#options = options
    this.#signal = signal
    this.#onNews = onNews
    signal.addEventListener('abort', () => this.#line?.end.abort(), { once: true })
  }

  /** Asks for the primary, over a new connection if the last one has failed. */
  async primary(): Promise<Address> {
    this.#signal.throwIfAborted()
    const line = (this.#line ??= this.#open())
    try {
      const question = ['SENTINEL', 'GET-MASTER-ADDR-BY-NAME', this.#name]
      const answer = line.server.then((server) => server.sendCommand(question))
      const [host, port] = (await withDeadline(answer, CONNECT_TIMEOUT, { ref: false })) as [string, string]
      const [earlier, primary] = [this.#said, { host, port: Number(port) }]
      this.#said = `${host}:${port}`
      // Its message may have gone out while there was no connection.
      if (earlier !== undefined && earlier !== this.#said) this.#onNews(primary)
      return primary
    } catch (error) {
      this.#drop(line.end)
      throw error
    }
  }

  #open(): { end: AbortController; server: Promise<Server> } {
    const end = new AbortController()
    const client = createClient(this.#options(end.signal))
    endWith(end.signal, client)
    client.on('error', () => this.#drop(end)).unref()
    const hear = (text: string): void => {
      const [name, , , host, port] = text.split(' ')
      if (name === this.#name) this.#onNews({ host: host!, port: Number(port) })
    }
    const server = client.connect().then(() => client.subscribe('+switch-master', hear))
    return { end, server: server.then(() => client) }
  }

  #drop(end: AbortController): void {
    if (this.#line?.end === end) this.#line = undefined
    end.abort()
  }
}
