import type { Authenticator } from '../call/authenticator.ts'
import { assertDefinition } from '../errors/assert.ts'
import { DefinitionError } from '../errors/errors.ts'
import { type BearerOptions, tokenAuthenticator, type TokenProvider } from './bearer.ts'

/** The key's name, under exactly one of `header`, `query`, `body` and `cookie`. */
export type ApiKeyOptions = Pick<BearerOptions, 'refreshOn' | 'optional'> & { value: TokenProvider } & (
    | { header: string; query?: never; body?: never; cookie?: never }
    | { query: string; header?: never; body?: never; cookie?: never }
    | { body: string; header?: never; query?: never; cookie?: never }
    | { cookie: string; header?: never; query?: never; body?: never }
  )

const PLACES = ['header', 'query', 'body', 'cookie'] as const

/**
 * Sends a key in a header, in the query, in a cookie, or in a JSON, form or multipart body.
 *
 * @example
 * apiKey({ header: 'x-api-key', value: key })
 */
export function apiKey(options: ApiKeyOptions): Authenticator {
  const [place, ...others] = PLACES.filter((candidate) => options?.[candidate] !== undefined)
  const name = place && options[place]
  if (typeof name !== 'string' || name === '' || others.length > 0) {
    throw new DefinitionError(
      'apiKey(): expected a name in exactly one of "header", "query", "body" and "cookie"',
    )
  }
  if (place === 'cookie') {
    assertDefinition(/^[\w!#$%&'*+.^`|~-]+$/.test(name), 'apiKey()', '"cookie" must be the name of a cookie')
    return tokenAuthenticator('apiKey', options.value, options, (key) => ({
      headers: { cookie: `${name}=${cookieValue(key)}` },
    }))
  }
  const part = place === 'header' ? 'headers' : place!
  return tokenAuthenticator('apiKey', options.value, options, (key) => ({ [part]: { [name]: key } }))
}

/** RFC 6265, section 4.1.1. A value that is fit for a cookie stays as it is, since servers differ on unescaping. */
function cookieValue(text: string): string {
  return text.replace(/[^!#-+\--:<-[\]-~]+/g, encodeURIComponent)
}
