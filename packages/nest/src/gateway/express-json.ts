import type { ServerResponse } from 'node:http'

interface ExpressResponse extends ServerResponse {
  readonly app: { readonly settings: Readonly<Record<string, unknown>> }
  json(body: unknown): unknown
}

/**
 * Spares an answer Express's `json`, which parses its own Content-Type and hashes the body for an ETag that `no-store`
 * makes useless. Interceptors still come first. An app that has changed how JSON is sent keeps its way.
 */
export function sendJsonDirectly(reply: object): void {
  if (!('json' in reply) || isPatched(reply) || isPatched(Object.getPrototypeOf(reply) as object)) return
  const response = reply as ExpressResponse
  const { settings } = response.app
  if (!(settings['json replacer'] || settings['json spaces'] || settings['json escape'])) response.json = json
}

function isPatched(response: object): boolean {
  return Object.hasOwn(response, 'json') || Object.hasOwn(response, 'send')
}

function json(this: ExpressResponse, body: unknown): unknown {
  // An interceptor may have chosen to do more.
  const isUsual =
    this.statusCode <= 201 && !Object.hasOwn(this, 'send') && this.getHeader('cache-control') === 'no-store'
  const text =
    isUsual && !this.hasHeader('content-type') ? (JSON.stringify(body) as string | undefined) : undefined
  if (text === undefined) return (Object.getPrototypeOf(this) as ExpressResponse).json.call(this, body)
  this.setHeader('content-type', 'application/json; charset=utf-8')
  this.setHeader('content-length', Buffer.byteLength(text))
  return this.end(text)
}
