import { isIP } from 'node:net'
import type { RedisClientOptions } from '@redis/client'
import type { Settings } from '../options.ts'
import { CONNECT_TIMEOUT, type Dialling } from './connection.ts'

export interface Address {
  readonly host: string
  readonly port: number
}

export interface Endpoint extends Address {
  /** Only what the URL has. */
  readonly login: { username?: string; password?: string; database?: number }
}

export type Options = Omit<RedisClientOptions<{}, {}, {}, 3, {}>, 'url'> & { RESP: 3 }

export function parseUrl(url: string, defaultPort = 6379): Endpoint {
  const { hostname, port, username, password, pathname } = new URL(url)
  return {
    host: hostname.replace(/^\[(.*)\]$/, '$1'),
    port: Number(port || defaultPort),
    login: {
      ...(username && { username: decodeURIComponent(username) }),
      ...(password && { password: decodeURIComponent(password) }),
      ...(pathname.length > 1 && { database: Number(pathname.slice(1)) }),
    },
  }
}

/** Where to reach a node that a cluster or a Sentinel names. */
export function mapAddress({ clientOptions: { nodeAddressMap: map } }: Settings, address: Address): Address {
  const key = `${address.host}:${address.port}`
  return (typeof map === 'function' ? map(key) : map?.[key]) ?? address
}

/** The first of `hosts` that SNI can carry. Node sends none unless it is told to. */
export function serverName(...hosts: string[]): { servername?: string } {
  const servername = hosts.find((host) => isIP(host) === 0)
  return servername === undefined ? {} : { servername }
}

/** The options for one server: the user's, over the defaults in `socket`, under those that the link relies on. */
export function clientOptions({ settings, signal }: Dialling, socket: object = {}): Options {
  const { nodeAddressMap: _, ...own } = settings.clientOptions
  return {
    maintNotifications: 'disabled',
    ...own,
    RESP: 3,
    socket: { connectTimeout: CONNECT_TIMEOUT, ...socket, ...own.socket, reconnectStrategy: false, signal },
  } as Options
}
