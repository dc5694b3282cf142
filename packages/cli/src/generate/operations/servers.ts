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
