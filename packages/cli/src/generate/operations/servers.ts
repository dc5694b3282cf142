import { nodeOf, textOf } from '../schemas/document.ts'

/** A server's URL with the defaults of its variables, and without a slash at its end. */
export function serverUrl(server: unknown): string | undefined {
  const { url, variables } = nodeOf(server)
  const filled = textOf(url)?.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
    const fallback = nodeOf(nodeOf(variables)[name]).default
    return typeof fallback === 'string' || typeof fallback === 'number' ? String(fallback) : whole
  })
  // A definition holds no secret.
  return filled
    ?.replace(/\/\/[^/]*@/, '//')
    .replace(/^\/\//, 'https://')
    .replace(/\/+$/, '')
}

/**
 * The server of an operation, where that is not the API's. On the API's own host it is a path from the base URL, so
 * that it follows a `baseUrl` for staging or a proxy.
 */
export function ownServer(server: string | undefined, root: string = ''): string | undefined {
  if (server === undefined || server === root) return undefined
  const [[origin, path], [rootOrigin, rootPath]] = [partsOf(server), partsOf(root)]
  if (origin !== '' && origin !== rootOrigin) return server
  let shared = 0
  while (shared < path.length && path[shared] === rootPath[shared]) shared++
  if (shared === path.length && shared === rootPath.length) return undefined
  return ('../'.repeat(rootPath.length - shared) || './') + path.slice(shared).join('/')
}

export function isRelativeServer(server: string): boolean {
  return server.startsWith('.')
}

function partsOf(url: string): [origin: string, segments: string[]] {
  const origin = /^([a-z]+:\/\/|\{)[^/]*/i.exec(url)?.[0] ?? ''
  const segments = url.slice(origin.length).split('/')
  return [origin, segments.filter((segment) => !/^\.*$/.test(segment))]
}
