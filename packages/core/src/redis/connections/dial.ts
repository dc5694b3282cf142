import { dialCluster, usesKnownNodes } from './cluster.ts'
import type { Connection, Dialling } from './connection.ts'
import { dialSentinel } from './sentinel.ts'
import { dialSingle } from './single.ts'

export function dial(dialling: Dialling): Promise<Connection> {
  const { url, cluster, sentinel } = dialling.settings
  if (cluster || usesKnownNodes(dialling)) return dialCluster(cluster ?? [url!], dialling)
  return sentinel ? dialSentinel(sentinel, dialling) : dialSingle(url!, dialling)
}
