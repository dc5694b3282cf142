import { createClient, createSentinel } from '@redis/client'
import type { SentinelOptions } from '../options.ts'
import {
  type Address,
  clientOptions,
  type Endpoint,
  mapAddress,
  type Options,
  parseUrl,
  serverName,
} from './client-options.ts'
import { type Connection, connectionTo, destroy, type Dialling, endWith } from './connection.ts'
import { SentinelWatch } from './sentinel-watch.ts'

const SENTINEL_PORT = 26_379

/**
 * The Sentinel client only finds the primary. Its sockets would keep a process alive, and its subscriber cannot be
 * pinged and reconnects without a word.
 */
export async function dialSentinel({ name, urls }: SentinelOptions, dialling: Dialling): Promise<Connection> {
  const { settings, signal, onFailure } = dialling
  const seeds = urls.map((url) => parseUrl(url, SENTINEL_PORT))
  const { login, host } = seeds[0]!
  // The client has one name for all servers. Where they have several, each is checked by its own address.
  const options = clientOptions(dialling, seeds.every((seed) => seed.host === host) ? serverName(host) : {})
  const sentinelOptions: Options = {
    ...login,
    RESP: 3,
    socket: options.socket,
    maintNotifications: 'disabled',
  }
  const at = (base: Options, { host, port }: Address, end = signal): Options =>
    ({ ...base, socket: { ...base.socket, host, port, signal: end } }) as Options
  const locate = (address: Address): Address => mapAddress(settings, address)

  const primary = await findPrimary(name, seeds, { options, sentinelOptions }, dialling)
  const client = createClient(at(options, primary))
  endWith(signal, client)
  client.on('error', onFailure).unref()

  function isPrimary(address: Address): boolean {
    const found = locate(address)
    return found.host === primary.host && found.port === primary.port
  }
  function onNews(address: Address): void {
    if (!isPrimary(address)) onFailure({ code: 'the primary has changed' })
  }
  const watches = seeds.map(
    (seed) => new SentinelWatch(name, (end) => at(sentinelOptions, locate(seed), end), signal, onNews),
  )
  /** One Sentinel may be out of reach, or behind. With none, a failover would go unseen. */
  async function confirm(): Promise<void> {
    const answers = watches.map(
      async (watch) => isPrimary(await watch.primary()) || Promise.reject(new Error('another')),
    )
    await Promise.any(answers).catch(() => onFailure({ code: 'no Sentinel confirms the primary' }))
  }

  await Promise.all([client.connect(), confirm()])
  return {
    ...connectionTo(client, false),
    ping() {
      // Not awaited, since `timeout` is for the primary's answers, and this may take a new connection.
      void confirm()
      return client.sendCommand(['PING'])
    },
  }
}

async function findPrimary(
  name: string,
  seeds: readonly Endpoint[],
  { options, sentinelOptions }: Record<'options' | 'sentinelOptions', Options>,
  { settings, signal, round }: Dialling,
): Promise<Address> {
  const { nodeAddressMap } = settings.clientOptions
  // In turn, since the client asks them in order, and would wait for ever for a first one that hangs.
  const first = round % seeds.length
  const roots = [...seeds.slice(first), ...seeds.slice(0, first)]
  const sentinel = createSentinel({
    name,
    RESP: 3,
    sentinelRootNodes: roots.map(({ host, port }) => ({ host, port })),
    sentinelClientOptions: sentinelOptions,
    nodeClientOptions: options,
    ...(nodeAddressMap && { nodeAddressMap }),
    maxCommandRediscovers: 0,
  })
  endWith(signal, sentinel)
  // The client's own error for all the Sentinels names no cause.
  let cause: unknown
  sentinel.on('error', (error: unknown) => error instanceof Error && (cause = error))
  try {
    await sentinel.connect().catch((error: unknown) => Promise.reject(cause ?? error))
    const primary = sentinel.getMasterNode()
    if (!primary) throw new Error('the primary was lost')
    return primary
  } finally {
    await destroy(sentinel)
  }
}
