import type { Operation } from '../../generate/operations/operation.ts'
import { ownServer } from '../../generate/operations/servers.ts'
import type { Output } from '../read/output.ts'

/** A server that had a name in `baseUrls` keeps it, where today it would be a path from `root`. Callers may have set it. */
export function keepServers(
  operations: Operation[],
  root: string | undefined,
  previous: Output | undefined,
): Operation[] {
  const urls = [...(previous?.bases.keys() ?? [])].filter((url) => /^https?:/.test(url))
  const named = new Map(urls.map((url) => [ownServer(url, root), url]))
  return operations.map((operation) => {
    const server = operation.server && named.get(operation.server)
    return server ? { ...operation, server } : operation
  })
}
