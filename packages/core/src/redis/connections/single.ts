import { createClient } from '@redis/client'
import { clientOptions, parseUrl, serverName } from './client-options.ts'
import { dialCluster } from './cluster.ts'
import {
  type Connection,
  connectionTo,
  destroy,
  type Dialling,
  endWith,
  isReply,
  probeKey,
} from './connection.ts'

/** Connects to one address, and through it to the whole cluster if it is a node of one. */
export async function dialSingle(url: string, dialling: Dialling): Promise<Connection> {
  const { host, port, login } = parseUrl(url)
  const socket = { host, port, ...serverName(host) }
  const client = createClient({ ...clientOptions(dialling, socket), ...login })
  endWith(dialling.signal, client)
  client.on('error', dialling.onFailure).unref()
  await client.connect()

  const key = probeKey(dialling.settings.prefix)
  const sharded = await client.sendCommand(['EVAL', 'return 0', '2', `${key}:a`, `${key}:b`]).then(
    () => false,
    (error: unknown) => isReply(error, 'CROSSSLOT'),
  )
  // A proxy before a cluster has slots too, but no nodes to show.
  if (sharded && (await client.sendCommand(['CLUSTER', 'SLOTS']).catch(() => false))) {
    await destroy(client)
    return dialCluster([url], dialling)
  }
  return connectionTo(client, sharded)
}
