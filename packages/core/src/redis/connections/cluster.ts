import { setTimeout as sleep } from 'node:timers/promises'
import { createCluster } from '@redis/client'
import { type Address, clientOptions, mapAddress, parseUrl, serverName } from './client-options.ts'
import { type Connection, type Dialling, endWith, isReply, probeKey, type Server } from './connection.ts'

const RETRY_DELAY = 10

/** Every other attempt, since the nodes in the options may be the ones that have failed. */
export function usesKnownNodes({ round, knownNodes }: Dialling): boolean {
  return round % 2 === 1 && knownNodes.length > 0
}

export async function dialCluster(urls: readonly string[], dialling: Dialling): Promise<Connection> {
  const { settings, signal, knownNodes, onFailure } = dialling
  const { socket: ownSocket = {} } = settings.clientOptions
  const seeds = urls.map((url) => parseUrl(url))
  const { login, host: seedHost } = seeds[0]!
  // A node that is known only by its IP address answers to the name by which the cluster was found.
  const socketOf = ({ host, port }: Address): Address => ({
    host,
    port,
    ...(!('servername' in ownSocket) && serverName(host, seedHost)),
  })
  function locate(address: string): Address {
    const colon = address.lastIndexOf(':')
    const named = { host: address.slice(0, colon), port: Number(address.slice(colon + 1)) }
    return socketOf(mapAddress(settings, named))
  }
  const roots = usesKnownNodes(dialling) ? knownNodes.map(locate) : seeds.map(socketOf)
  const cluster = createCluster({
    RESP: 3,
    rootNodes: roots.map((socket) => ({ socket })),
    defaults: { ...clientOptions(dialling), ...login },
    nodeAddressMap: locate,
  })
  endWith(signal, cluster)

  // One seed may be down while the cluster is well. The client's own error for all of them names no cause.
  let cause: unknown
  let onError = (error: unknown): void => void (cause = error)
  cluster.on('error', (error) => onError(error)).on('node-error', (error) => onError(error))
  await cluster.connect().catch((error: unknown) => Promise.reject(cause ?? error))
  onError = onFailure
  cluster.on('node-disconnect', () => onFailure({ code: 'a node has left the cluster' }))

  async function primaries(): Promise<Server[]> {
    const clients = await Promise.all(cluster.masters.map(async (node) => cluster.nodeClient(node)))
    for (const client of clients) client.unref()
    return clients
  }

  if (cluster.masters.length === 0) throw new Error('CLUSTERDOWN')
  knownNodes.splice(0, Infinity, ...cluster.masters.map(({ address }) => address))
  // Not the client's own subscriber, which cannot be pinged and moves to another node without a word.
  const messenger = await cluster.nodeClient(cluster.masters[0]!)
  return {
    sharded: true,
    messenger,
    async send(args, key) {
      for (;;) {
        try {
          return await cluster.sendCommand(key, false, args)
        } catch (error) {
          // The keys' slot is on its way to another node. The link's deadline ends the wait.
          if (!isReply(error, 'TRYAGAIN')) throw error
          await sleep(RETRY_DELAY, undefined, { signal })
        }
      }
    },
    subscribe: (channels, listener) => messenger.subscribe(channels, listener),
    primaries,
    async ping() {
      // A node that is cut off from the others, and from their messages, still answers a PING.
      const read = (server: Server): Promise<unknown> =>
        server
          .sendCommand(['GET', probeKey(settings.prefix)])
          .catch((error: unknown) => isReply(error, 'MOVED', 'ASK') || Promise.reject(error))
      return Promise.all((await primaries()).map(read))
    },
  }
}
