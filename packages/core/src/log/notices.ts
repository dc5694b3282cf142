import { type Handler, secretsOf } from '../call/call.ts'
import type { DriftEvent } from '../call/events.ts'
import { redactText, redactUrl } from '../errors/redact.ts'
import type { HeaderMap } from '../http/headers.ts'
import type { Operation } from '../model/operation.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import type { Write } from './logger.ts'

/** The keys of a record, and the paths of `$raw` calls, have no bound of their own. */
const MOST_REMEMBERED = 10_000

/** Warnings about an API that would repeat with every call. Each is written once. */
export class Notices {
  readonly #write: Write
  readonly #written = new BoundedMap<true>(MOST_REMEMBERED)

  constructor(write: Write) {
    this.#write = write
  }

  deprecated({ api, name, deprecated: advice }: Pick<Operation, 'api' | 'name' | 'deprecated'>): void {
    if (!this.#isNew('deprecated', name)) return
    const message = `${api}.${name} is deprecated${advice === true ? '' : `: ${advice}`}`
    this.#write('warn', message, { api, operation: name })
  }

  drift(event: DriftEvent): void {
    // The same field in another item of a list is the same drift.
    const unseen = event.issues.filter(({ path }) =>
      this.#isNew('drift', event.operation, ...path.map((part) => (typeof part === 'number' ? '*' : part))),
    )
    if (unseen.length === 0) return
    // The event's message names only the first few issues.
    const fields = unseen.slice(0, 10).map(({ path }) => path.join('.'))
    const news = unseen.length < event.issues.length && unseen[0] !== event.issues[0]
    const message = `${event.api}.${event.operation}: ${event.message}`
    this.#write('warn', news ? `${message} (new: ${fields.join(', ')})` : message, event)
  }

  /** Watches responses for the `Deprecation` (RFC 9745) and `Sunset` (RFC 8594) headers. */
  stage(next: Handler): Handler {
    return async (request, call) => {
      const response = await next(request, call)
      const { deprecation, sunset } = response.headers
      const { api, operation, template } = request
      const isDeprecated = deprecation !== undefined && deprecation !== 'false'
      if ((isDeprecated || sunset) && this.#isNew('headers', operation, template, isDeprecated, !sunset)) {
        const link = policyLink(response.headers, secretsOf(request, call))
        const facts = [
          isDeprecated && `is deprecated${dateOf(deprecation, ' as of')}`,
          sunset && `will be removed${dateOf(sunset, ' on')}`,
        ]
        const subject = `${api}.${operation}: the API says that ${request.method} ${redactUrl(template)}`
        const message = `${subject} ${facts.filter(Boolean).join(' and ')}${link ? `; see ${link}` : ''}`
        const headers = Object.entries({ Deprecation: deprecation, Sunset: sunset }).filter(
          ([, text]) => text,
        )
        const quoted = headers.map(([name, text]) => `${name}: ${text!.slice(0, 60)}`).join('; ')
        this.#write('warn', `${message} (${quoted})`, { api, operation, deprecation, sunset, link })
      }
      return response
    }
  }

  #isNew(...parts: unknown[]): boolean {
    const key = JSON.stringify(parts)
    if (this.#written.get(key)) return false
    this.#written.set(key, true)
    return true
  }
}

/** `Deprecation` is `@` and Unix seconds, or in earlier drafts an HTTP date or `true`. `Sunset` is an HTTP date. */
function dateOf(header: string, lead: string): string {
  const date = new Date(header.startsWith('@') ? Number(header.slice(1)) * 1000 : header)
  return Number.isNaN(date.getTime()) ? '' : `${lead} ${date.toISOString().slice(0, 10)}`
}

function policyLink({ link = '' }: HeaderMap, secrets: readonly string[]): string | undefined {
  const url = /<([^<>]{1,300})>[^<]*\brel="?(?:deprecation|sunset)\b/i.exec(link)?.[1]
  return url && redactText(redactUrl(url), secrets)
}
