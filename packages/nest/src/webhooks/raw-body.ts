import type { IncomingMessage } from 'node:http'
import type { NestApplicationOptions } from '@nestjs/common'
import type { HttpAdapterHost } from '@nestjs/core'
import { assertDefinition } from '@restwright/core/internal/gateway'

/** Express's request, or Fastify's around Node's own. */
export type IncomingRequest = (IncomingMessage | { raw: IncomingMessage }) & { rawBody?: Uint8Array | string }

const REMEDY = 'a signature is checked on the raw body; use NestFactory.create(AppModule, { rawBody: true })'

/**
 * Returns a check to run at boot. Nest shows an app's options to no provider, only to its HTTP adapter, which is
 * given them after the providers are made.
 */
export function rawBodyCheck(host: HttpAdapterHost, place: string): () => void {
  let isMissing = false
  const watch = (): void => {
    const adapter = host.httpAdapter
    if (!adapter) return
    const start = adapter.initHttpServer.bind(adapter)
    adapter.initHttpServer = (options: NestApplicationOptions): unknown => {
      isMissing = !options?.rawBody
      return start(options)
    }
  }
  // A testing module gets its adapter later.
  if (host.httpAdapter) watch()
  else host.init$?.subscribe(watch)
  return () => assertDefinition(!isMissing, place, REMEDY)
}

export function messageOf(request: IncomingRequest): IncomingMessage {
  return 'raw' in request ? request.raw : request
}

/** Twilio signs the URL. Express and Fastify take the protocol and the host from a proxy that the app trusts. */
function urlOf(request: IncomingRequest): string {
  const {
    protocol,
    host,
    originalUrl = '/',
  } = request as Partial<Record<'protocol' | 'host' | 'originalUrl', string>>
  const origin = `${protocol === 'https' ? 'https' : 'http'}://${host ?? messageOf(request).headers.host}`
  // A malformed Host header matters only to a signature that covers it, which then fails.
  const path = originalUrl.startsWith('/') ? originalUrl : '/'
  return (URL.canParse(origin) ? new URL(origin).origin : 'http://localhost') + path
}

export function toFetchRequest(request: IncomingRequest, place: string): Request {
  const message = messageOf(request)
  const headers = new Headers()
  for (const [name, value] of Object.entries(message.headers)) {
    // HTTP/2's pseudo-headers are no headers to `Headers`.
    if (!name.startsWith(':') && value !== undefined) headers.set(name, String(value))
  }
  const advice = `${REMEDY}, and app.useBodyParser() in place of a parser of your own`
  assertDefinition(request.rawBody !== undefined || !message.readableDidRead, place, advice)
  // A serverless host, or the parser on a shared path, has read it already. The socket must outlive a refusal.
  const body = request.rawBody ?? message.iterator({ destroyOnReturn: false })
  return new Request(urlOf(request), { method: 'POST', headers, body, duplex: 'half' } as RequestInit)
}
