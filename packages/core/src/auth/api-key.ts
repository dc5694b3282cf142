import type { Authenticator } from '../call/authenticator.ts'
import { DefinitionError } from '../errors/errors.ts'
import { type BearerOptions, tokenAuthenticator, type TokenProvider } from './bearer.ts'

/** The key's name, under exactly one of `header`, `query` and `body`. */
export type ApiKeyOptions = Pick<BearerOptions, 'refreshOn' | 'optional'> & { value: TokenProvider } & (
    | { header: string; query?: never; body?: never }
    | { query: string; header?: never; body?: never }
    | { body: string; header?: never; query?: never }
  )

const PLACES = ['header', 'query', 'body'] as const

/**
 * Sends a key in a header, in the query, or in a JSON, form or multipart body.
 *
 * @example
 * apiKey({ header: 'x-api-key', value: key })
 */
export function apiKey(options: ApiKeyOptions): Authenticator {
  const [place, ...others] = PLACES.filter((candidate) => options?.[candidate] !== undefined)
  const name = place && options[place]
  if (typeof name !== 'string' || name === '' || others.length > 0) {
    throw new DefinitionError('apiKey(): expected a name in exactly one of "header", "query" and "body"')
  }
  const part = place === 'header' ? 'headers' : place!
  return tokenAuthenticator('apiKey', options.value, options, (key) => ({ [part]: { [name]: key } }))
}
