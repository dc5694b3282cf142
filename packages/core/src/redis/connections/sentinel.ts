import { createSentinel } from '@redis/client'
import type { SentinelOptions } from '../options.ts'
import { clientOptions, parseUrl, serverName } from './client-options.ts'
import { type Connection, destroy, type Dialling, endWith, type Server } from './connection.ts'

const SENTINEL_PORT = 26_379

export async function dialSentinel({ name, urls }: SentinelOptions, dialling: Dialling): Promise<Connection> {
  const { settings, signal, onFailure } = dialling
  const seeds = urls.map((url) => parseUrl(url, SENTINEL_PORT))
  const { login, host } = seeds[0]!
  const { nodeAddressMap } = settings.clientOptions
  // The client has one name for all servers. Where they have several, each is checked by its own address.
  const options = clientOptions(dialling, seeds.every((seed) => seed.host === host) ? serverName(host) : {})
  // In turn, since the client asks them in order, and would wait for ever for a first one that hangs.
  const first = dialling.round % seeds.length
  const roots = [...seeds.slice(first), ...seeds.slice(0, first)]
  const sentinel = createSentinel({
    name,
    RESP: 3,
    sentinelRootNodes: roots.map((seed) => ({ host: seed.host, port: seed.port })),
    sentinelClientOptions: { ...login, socket: options.socket, maintNotifications: 'disabled' },
    nodeClientOptions: options,
    ...(nodeAddressMap && { nodeAddressMap }),
    maxCommandRediscovers: 0,
  })
  endWith(signal, sentinel)

  let cause: unknown
  let isConnected = false
  sentinel.on('error', (error: unknown) => {
    if (!(error instanceof Error)) return
    // The client's own error for all the Sentinels names no cause.
    cause = error
    // One Sentinel may be out of reach. Any other error means that it could not confirm the primary, and has given up.
    if (isConnected && !('code' in error)) onFailure({ code: 'no Sentinel confirms the primary' })
  })
  sentinel.on('client-error', ({ type, error }: { type: string; error: unknown }) => {
    if (type === 'MASTER') onFailure(error)
  })
  sentinel.on('topology-change', ({ type }: { type: string }) => {
    if (isConnected && type === 'MASTER_CHANGE') onFailure({ code: 'the primary has changed' })
  })
  await sentinel.connect().catch((error: unknown) => Promise.reject(cause ?? error))
  // Ending it while it connects may come too early to take effect.
  if (signal.aborted) await destroy(sentinel)
  isConnected = true

  // Not the client's own subscriber, which cannot be pinged and reconnects without a word.
  const primary = await sentinel.acquire()
  const server: Server = { sendCommand: (args) => primary.sendCommand(false, args) }
  return {
    sharded: false,
    messenger: server,
    send: (args) => server.sendCommand(args),
    // oxlint-disable-next-line no-underscore-dangle -- the only way to the primary's own client
    subscribe: (channels, listener) =>
      primary._execute(false, (client) => client.subscribe(channels, listener)),
    primaries: async () => [server],
    ping: () => server.sendCommand(['PING']),
  }
}
