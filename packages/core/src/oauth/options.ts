import { DefinitionError } from '../errors/errors.ts'
import { assertOptions, BOOLEAN, FUNCTION, type Rule, type Rules } from '../model/settings/rules.ts'
import type { Transport } from '../plugins/transport.ts'
import { isObject, toArray } from '../util/data/objects.ts'
import type { TokenKeyv } from './keyv-tokens.ts'

export type Params = Readonly<Record<string, string | readonly string[]>>

/** What both flows take. */
export interface OAuthOptions {
  /** The authorization server, whose URLs are then discovered. */
  issuer?: string | undefined
  tokenUrl?: string | undefined
  clientId: string
  clientSecret?: string | undefined
  /** Default: `'basic'` with a secret, and `'none'` without. */
  clientAuth?: 'basic' | 'post' | 'none' | undefined
  scope?: string | readonly string[] | undefined
  /** Added to each token request and to the sign-in URL, such as `audience` or `resource`. */
  params?: Params | undefined
  /** A Keyv. Default: memory. */
  store?: TokenKeyv | undefined
  /** How long before its expiry a token is renewed; at most half its life. Default: 60,000. */
  renewBefore?: number | undefined
  /** For one request to the authorization server. Default: 10,000. */
  timeout?: number | undefined
  /** For one read or write of the store. Default: 2,000. */
  storeTimeout?: number | undefined
  /** For requests outside a call. Default: `fetch`. Within a call, the client's transport is used. */
  transport?: Transport | undefined
  /** Accept plain http on hosts other than loopback. */
  allowHttp?: boolean | undefined
  /** Hears of the failures that fail no call, such as that of an early renewal. */
  onError?: ((error: unknown) => void) | undefined
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isTexts = (value: unknown): boolean => toArray(value).every((item) => typeof item === 'string')
const hasMethods = (value: unknown, ...names: string[]): boolean =>
  isObject(value) && names.every((name) => typeof value[name] === 'function')
const isDuration = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < 2 ** 31

export const URL_RULE: Rule = ['an absolute URL', (value) => isText(value) && URL.canParse(value as string)]
export const DURATION: Rule = ['a number of milliseconds', isDuration]
const TIME_LIMIT: Rule = ['a number of milliseconds', (value) => value !== 0 && isDuration(value)]

const RULES: Rules = {
  issuer: URL_RULE,
  tokenUrl: URL_RULE,
  clientId: ['a string', isText],
  clientSecret: ['a string that is not empty', isText],
  clientAuth: ['"basic", "post" or "none"', (value) => ['basic', 'post', 'none'].includes(value as string)],
  scope: ['a string or an array of strings', isTexts],
  params: ['an object of strings', (value) => isObject(value) && Object.values(value).every(isTexts)],
  store: ['a Keyv', (value) => hasMethods(value, 'get', 'has', 'set', 'delete')],
  renewBefore: DURATION,
  timeout: TIME_LIMIT,
  storeTimeout: TIME_LIMIT,
  transport: ['an object with a send method', (value) => hasMethods(value, 'send')],
  allowHttp: BOOLEAN,
  onError: FUNCTION,
}

export function checkOptions(
  place: string,
  options: OAuthOptions & { authorizationUrl?: string | undefined },
  rules: Rules = {},
): void {
  assertOptions(options, { ...RULES, ...rules }, place)
  const { issuer, tokenUrl, authorizationUrl, clientId, clientAuth = 'none', clientSecret } = options
  if (!clientId) throw missing(place, '"clientId"')
  if (!issuer && !tokenUrl) throw missing(place, '"tokenUrl" or "issuer"')
  if (clientAuth !== 'none' && !clientSecret) throw missing(place, '"clientSecret"')
  for (const [name, url] of Object.entries({ issuer, tokenUrl, authorizationUrl })) {
    if (url && !isSafeUrl(url, options)) throw new DefinitionError(`${place}: "${name}" ${UNSAFE_URL}`)
  }
}

export function missing(place: string, what: string): DefinitionError {
  return new DefinitionError(`${place}: ${what} is missing`)
}

export const UNSAFE_URL = 'must be an https URL with no password; http needs loopback or "allowHttp"'

export function isSafeUrl(url: string, { allowHttp }: OAuthOptions): boolean {
  if (!URL.canParse(url)) return false
  const { protocol, hostname, username, password } = new URL(url)
  if (username || password) return false
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)
  return protocol === 'https:' || (protocol === 'http:' && (isLoopback || allowHttp === true))
}

function scopesOf({ scope }: OAuthOptions): string[] {
  return toArray(scope).flatMap((text) => text.split(' ').filter(Boolean))
}

export function toSearchParams(params: Params = {}): URLSearchParams {
  return new URLSearchParams(
    Object.entries(params).flatMap(([name, values]) => toArray(values).map((value) => [name, value])),
  )
}

/** `params` with the scope, for the requests that ask for one. */
export function scopedParams(options: OAuthOptions, more?: Params): URLSearchParams {
  const scope = scopesOf(options).join(' ')
  return toSearchParams({ ...(scope && { scope }), ...options.params, ...more })
}

/** What tells one provider's tokens from another's in a shared store. Changing it orphans stored tokens. */
export function grantName(flow: string, options: OAuthOptions): string {
  const params = toSearchParams(options.params)
  params.sort()
  const server = new URL((options.issuer ?? options.tokenUrl)!).href
  return JSON.stringify([flow, server, options.clientId, scopesOf(options).toSorted(), params.toString()])
}
