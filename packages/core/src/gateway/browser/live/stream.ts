import { operationFrom } from '../../../model/routes/operation-route.ts'
import {
  LIVE_OPERATION,
  LIVE_PATH,
  type LiveChange,
  type LiveGreeting,
  ORIGIN_HEADER,
} from '../../protocol/live-wire.ts'
import type { GatewayClientOptions } from '../gateway-options.ts'
import type { GatewayRunner } from '../parts.ts'
import { runCall } from '../run-call.ts'

const DEFAULT_HEARTBEAT = 15_000

/** Reads one connection until it ends, falls silent or is aborted. Abort `connection` afterwards, to free it. */
export async function readLiveStream(
  runner: GatewayRunner,
  options: GatewayClientOptions,
  tab: string,
  connection: AbortController,
  receive: (message: LiveGreeting | LiveChange) => void,
): Promise<void> {
  const { signal } = connection
  let body: Response['body'] | undefined
  // The stream is opened as any call is, with its headers, credentials and middleware, but keeps its body.
  const open = async (url: string, init: RequestInit): Promise<Response> => {
    const answer = await (options.fetch ?? fetch)(url, { ...init, signal })
    if (!answer.ok || !answer.headers.get('content-type')?.includes('event-stream')) return answer
    body = answer.body
    return new Response()
  }
  const operation = operationFrom(runner.api.name, LIVE_OPERATION, ['GET', LIVE_PATH])
  const headers = { accept: 'text/event-stream', [ORIGIN_HEADER]: tab }
  await runCall(
    runner,
    [
      { ...options, fetch: open, retry: false },
      { signal, headers },
    ],
    operation,
    {},
  )

  const reader = body?.pipeThrough(new TextDecoderStream(), { signal }).getReader()
  let heartbeat = DEFAULT_HEARTBEAT
  let rest = ''
  if (!reader) return
  for (;;) {
    const timer = setTimeout(() => connection.abort(), heartbeat * 3)
    const { done, value } = await reader.read().finally(() => clearTimeout(timer))
    if (done) return
    // A gateway writes each message on one line.
    const lines = (rest + value).split(/[\r\n]/)
    rest = lines.pop()!
    for (const line of lines) {
      if (!line.startsWith('data:') || signal.aborted) continue
      const message = JSON.parse(line.slice(5)) as LiveGreeting | LiveChange
      if ('heartbeat' in message) heartbeat = message.heartbeat
      receive(message)
    }
  }
}
