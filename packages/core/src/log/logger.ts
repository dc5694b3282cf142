import { ignore, isPromise } from '../util/async/maybe-promise.ts'

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const

/** How much a line of the log matters. */
export type LogLevel = (typeof LOG_LEVELS)[number]

/** `console`, a pino logger and Nest's `Logger` all fit as they are. */
export interface Logger {
  debug?(message: string): unknown
  info?(message: string): unknown
  /** Stands in for a missing `info` or `debug`. */
  log?(message: string): unknown
  warn(message: string): unknown
  error(message: string): unknown
}

/** `fields` repeat the message for a structured log. `details` add to it. */
export type Write = (level: LogLevel, message: string, fields: object, details?: object) => void

export function createWriter(logger: Logger, least: LogLevel): Write {
  // Only pino takes fields first. The others get one string, as Nest reads a second argument as a context.
  const isPino = (logger as { levels?: { values?: unknown } }).levels?.values
  return (level, message, fields, details) => {
    if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(least)) return
    // An API's error message must not be able to forge a line.
    const line = message.replace(/\p{Cc}+/gu, ' ')
    try {
      const parts = isPino
        ? [{ ...fields, ...details }, line]
        : [details ? `${line} ${JSON.stringify(details)}` : line]
      const result = logger[logger[level] ? level : 'log']?.(...(parts as [string]))
      if (isPromise(result)) result.then(undefined, ignore)
    } catch {
      // A faulty logger fails no call, and there is nowhere left to report it.
    }
  }
}
