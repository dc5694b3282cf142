import type { ServerResponse } from 'node:http'
import { OPERATION_HEADER, textOf } from '@restwright/core/internal/gateway'

interface ExpressResponse extends ServerResponse {
  readonly app: { readonly settings: Readonly<Record<string, unknown>> }
  json(body: unknown): unknown
  readonly send: unknown
}

/**
 * Spares a gateway's answers Express's `json`, which parses its own Content-Type and hashes the body for an ETag that
 * `no-store` makes useless. Interceptors still come first. An app that has changed how JSON is sent keeps its way.
 */
export function sendJsonDirectly(reply: object): void {
  // On the app's prototype, as a key of a response's own would cost V8 a new hidden class each time.
  const ofApp = Object.getPrototypeOf(reply) as ExpressResponse
  if (Object.hasOwn(ofApp, 'json') || !('json' in ofApp)) return
  const inherited = (): ExpressResponse => Object.getPrototypeOf(ofApp) as ExpressResponse
  ofApp.json = function json(this: ExpressResponse, ...args): unknown {
    const isPlain = this.hasHeader(OPERATION_HEADER) && this.send === inherited().send && isUsual(this)
    const text = isPlain ? textOf(args[0]) : undefined
    if (text === undefined) return inherited().json.apply(this, args)
    this.setHeader('content-type', 'application/json; charset=utf-8')
    // As text it would be joined to the head, whose many pieces then outlive the request.
    const bytes = Buffer.from(text)
    this.setHeader('content-length', bytes.length)
    return this.end(bytes)
  }
}

/** An interceptor may have chosen to do more. */
function isUsual(response: ExpressResponse): boolean {
  const { settings } = response.app
  return (
    response.statusCode <= 201 &&
    response.getHeader('cache-control') === 'no-store' &&
    !response.hasHeader('content-type') &&
    !(settings['json replacer'] || settings['json spaces'] || settings['json escape'])
  )
}
