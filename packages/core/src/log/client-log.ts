import { callEvent, type Handler, secretsOf } from '../call/call.ts'
import type { CallEvent, Emitter } from '../call/events.ts'
import { redactUrl } from '../errors/redact.ts'
import type { Operation } from '../model/operation.ts'
import { ChildEmitter } from './child-emitter.ts'
import { describeRequest, describeResponse } from './describe.ts'
import { createWriter, type Logger, type LogLevel, type Write } from './logger.ts'
import { Notices } from './notices.ts'

export interface ClientLog {
  /** For the calls that are logged. What it hears, the client's own listeners hear too. */
  readonly events: Emitter
  /** Warns once for each operation. */
  readonly deprecated: (operation: Pick<Operation, 'api' | 'name' | 'deprecated'>) => void
  /** Goes around each attempt, to see its response headers and, at the debug level, to show its bodies. */
  readonly stage: (next: Handler) => Handler
}

export function createLog(logger: Logger, level: LogLevel, clientEvents: Emitter): ClientLog {
  const write = createWriter(logger, level)
  const notices = new Notices(write)
  const events = new ChildEmitter(clientEvents)
  if (level === 'info') {
    events.on('response', (event) => write('info', answered(event), event))
  }
  events.on('retry', ({ error, ...event }) => {
    const reason = `${event.status ?? nameOf(error)}`
    write('warn', `${title(event)} ${reason}, retrying in ${Math.round(event.delay)} ms`, {
      ...event,
      reason,
    })
  })
  events.on('error', ({ error, ...event }) => {
    const { name, code, status } = Object(error) as Record<string, unknown>
    // Only these parts: the error itself holds the response, and its cause may hold anything.
    const fields = { ...event, status, code, error: describeError(error) }
    const message = `${title(event)} failed after ${Math.round(event.duration)} ms: ${fields.error}`
    write(name === 'AbortError' ? 'info' : 'error', message, fields)
  })
  events.on('drift', (event) => notices.drift(event))
  clientEvents.on('cache', ({ type, api, error }) => {
    if (type !== 'error') return
    const text = redactUrl(describeError(error))
    write('warn', `${api}: the cache store failed: ${text}`, { api, error: text })
  })
  return {
    events,
    deprecated: (operation) => notices.deprecated(operation),
    stage: (next) => notices.stage(level === 'debug' ? debugStage(next, write) : next),
  }
}

function debugStage(next: Handler, write: Write): Handler {
  return async (request, call) => {
    const event = callEvent(request, call.attempt + 1)
    const secrets = secretsOf(request, call)
    write('debug', `${title(event)} sending`, event, describeRequest(request, call.credentials, secrets))
    const startedAt = performance.now()
    const response = await next(request, call)
    const outcome = { ...event, status: response.status, duration: performance.now() - startedAt }
    write('info', answered(outcome), outcome)
    // Again, since the attempt may have signed the request or renewed its token.
    secrets.unshift(...secretsOf(request, call))
    write('debug', `${title(event)} received`, outcome, describeResponse(response, secrets))
    return response
  }
}

function title({ api, operation, method, url, attempt }: CallEvent): string {
  return `${api}.${operation}: ${method} ${url}${attempt > 1 ? ` (attempt ${attempt})` : ''}`
}

function answered(event: CallEvent & { status: number; duration: number }): string {
  return `${title(event)} ${event.status} in ${Math.round(event.duration)} ms`
}

function nameOf(error: unknown): string {
  return (error as Error | undefined)?.name ?? 'Error'
}

function describeError(error: unknown): string {
  const { message, api, operation, method, url } = Object(error) as Record<string, string | undefined>
  // The line names the call already.
  const text = [error, message].find((part) => typeof part === 'string') ?? ''
  return `${nameOf(error)}: ${text.replace(`${api}.${operation}: `, '').replace(` (${method} ${url})`, '')}`
}
