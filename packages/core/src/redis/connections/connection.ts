import type { Settings } from '../options.ts'

/** One Redis server. */
export interface Server {
  sendCommand(args: string[]): Promise<unknown>
}

/** A way to Redis that is given up at its first failure, so that nothing is reconnected or repeated unseen. */
export interface Connection {
  /** Whether the keys of one command must share a hash slot. */
  readonly sharded: boolean
  /** Sends a command to the server that holds `key`. */
  send(args: string[], key: string): Promise<unknown>
  /** The server that takes this connection's messages, and so keeps them in order. */
  readonly messenger: Server
  subscribe(channels: string[], listener: (text: string, channel: string) => void): Promise<unknown>
  primaries(): Promise<Server[]>
  /** Rejects unless every server is there. */
  ping(): Promise<unknown>
}

export interface Dialling {
  readonly settings: Settings
  /** Counts the attempts since the last connection, from 0. */
  readonly round: number
  /** The primaries that a cluster had when it was last seen, as `host:port`. */
  readonly knownNodes: string[]
  /** Ends every socket of the connection. */
  readonly signal: AbortSignal
  /** Hears of anything after which Redis may have lost keys or messages. */
  readonly onFailure: (cause: unknown) => void
}

export const CONNECT_TIMEOUT = 5000

export const probeKey = (prefix: string): string => `${prefix}:v1:probe`

/** A connection that is one client. */
export function connectionTo(client: Server & Pick<Connection, 'subscribe'>, sharded: boolean): Connection {
  return {
    sharded,
    messenger: client,
    send: (args) => client.sendCommand(args),
    subscribe: (channels, listener) => client.subscribe(channels, listener),
    primaries: async () => [client],
    ping: () => client.sendCommand(['PING']),
  }
}

/** Whether Redis answered with an error of one of these names. */
export function isReply(error: unknown, ...names: string[]): boolean {
  return error instanceof Error && names.includes(error.message.split(' ', 1)[0]!)
}

/** Call it before connecting, so that the client is closed before the signal breaks its sockets. */
export function endWith(signal: AbortSignal, client: { isOpen: boolean; destroy(): unknown }): void {
  signal.throwIfAborted()
  signal.addEventListener('abort', () => void destroy(client), { once: true })
}

export async function destroy(client: { isOpen: boolean; destroy(): unknown }): Promise<void> {
  try {
    if (client.isOpen) await client.destroy()
  } catch {
    // Version 5 throws for a node that has closed by itself. The signal ends the other sockets.
  }
}
