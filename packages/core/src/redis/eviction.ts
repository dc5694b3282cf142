import type { Connection } from './connections/connection.ts'
import { isRefusal } from './outage.ts'

export const UNKNOWN_POLICY = 'unknown'

/** The policy by which any primary evicts keys, if one does. The `volatile` ones count, since every key expires. */
export async function evictionPolicy(connection: Connection): Promise<string | undefined> {
  const reports = (await connection.primaries()).map((server) =>
    server
      .sendCommand(['INFO', 'memory'])
      .catch((error: unknown) => (isRefusal(error) ? '' : Promise.reject(error))),
  )
  return (await Promise.all(reports))
    .map((report) => /^maxmemory_policy:([\w-]+)/m.exec(String(report))?.[1] ?? UNKNOWN_POLICY)
    .find((policy) => policy !== 'noeviction')
}

export function describePolicy(policy: string): string {
  const finding =
    policy === UNKNOWN_POLICY
      ? 'Redis does not tell its maxmemory-policy (allow the INFO command). If it evicts keys'
      : `Redis has the maxmemory-policy ${policy}. When it evicts keys`
  return `${finding}, limits are passed and locks are lost; give the coordinator a Redis with noeviction`
}
