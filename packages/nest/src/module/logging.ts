import { Logger } from '@nestjs/common'
import type { AnyApi, Client, ClientOptions, RestwrightError } from '@restwright/core'
import type { RestwrightClientOptions } from './module-options.ts'

const logger = new Logger('Restwright')
const logged = new WeakSet<object>()

/** By default, failures and retries go to Nest's logger. */
export function logOptions(
  name: string | undefined,
  { logger: own, logLevel }: RestwrightClientOptions,
): Pick<ClientOptions, 'logger' | 'logLevel'> {
  if (own !== undefined) return { logger: own || undefined, logLevel }
  return {
    logger: name === undefined ? logger : new Logger(`Restwright:${name}`),
    logLevel: logLevel ?? 'warn',
  }
}

/** Notes the failures that a client logs by itself, so that none is logged twice. */
export function noteLoggedFailures(client: Client<AnyApi>): void {
  client.$on('error', ({ error }) => {
    if (error instanceof Error) logged.add(error)
  })
}

/** The caller is told nothing of the cause of a 5xx, so the log is the only place where it shows. */
export function logHiddenCause(thrown: unknown, error: RestwrightError, status: number): void {
  if (status >= 500 && !logged.has(thrown as object)) logger.error(error.message, error.stack)
}
