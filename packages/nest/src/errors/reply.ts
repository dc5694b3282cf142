import type { ServerResponse } from 'node:http'
import type { GatewayAnswer } from '@restwright/core/internal/gateway'

/** What Express's and Fastify's responses have in common. */
export interface Reply {
  status(status: number): unknown
  header(name: string, value: string): unknown
  send(body: unknown): unknown
}

/** Node's own response, which Express extends and Fastify wraps. */
export function rawOf(reply: Reply | ServerResponse): ServerResponse {
  return ('raw' in reply ? reply.raw : reply) as ServerResponse
}

export function writeHead(reply: Reply, { status, headers }: Omit<GatewayAnswer, 'body'>): void {
  reply.status(status)
  for (const name in headers) reply.header(name, headers[name]!)
}
