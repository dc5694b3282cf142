import {
  type GatewayAnswer,
  type GatewayRequest,
  revalidate,
  textOf,
} from '@restwright/core/internal/gateway'
import { rawOf, type Reply, writeHead } from '../errors/reply.ts'

/** Tags what is sent at last, and not the handler's result: an interceptor may change that for each user. */
export function revalidateOnSend(reply: Reply, answer: GatewayAnswer, request: GatewayRequest): void {
  const send = reply.send.bind(reply)
  reply.send = (body) => {
    reply.send = send
    // Express has made text of it by now, and Fastify has not.
    const text = typeof body === 'string' ? body : textOf(body)
    if (rawOf(reply).statusCode !== 200 || text === undefined) return send(body)
    // Node hashes at once.
    const { status, headers } = revalidate(answer, text, request) as Omit<GatewayAnswer, 'body'>
    writeHead(reply, { status, headers })
    return send(status === 304 ? undefined : body)
  }
}
