import type { Credentials, SignableRequest } from '../../call/authenticator.ts'
import type { Call } from '../../call/call.ts'
import { AuthError } from '../../errors/errors.ts'
import { isSecretName } from '../../errors/redact.ts'
import { addHeaders, type HeaderMap } from '../../http/headers.ts'
import { appendQuery, encodeQuery } from '../../http/query.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'

/** Adds the credentials to a serialised request. Nothing above this point ever holds them. */
export function withCredentials(
  wire: SignableRequest,
  credentials: Credentials | undefined,
  call: Call,
): MaybePromise<SignableRequest> {
  if (credentials === undefined) return wire
  const authenticated = add(wire, credentials)
  return credentials.sign ? sign(authenticated, credentials, call) : authenticated
}

async function sign(wire: SignableRequest, credentials: Credentials, call: Call): Promise<SignableRequest> {
  try {
    call.signature = await credentials.sign?.(wire)
  } catch (cause) {
    throw cause instanceof AuthError ? cause : new AuthError('the request could not be signed', { cause })
  }
  return add(wire, call.signature ?? {})
}

function add(wire: SignableRequest, { headers, query }: Credentials): SignableRequest {
  return {
    method: wire.method,
    url: withQuotesEscaped(query ? appendQuery(wire.url, encodeQuery(query)) : wire.url),
    headers: headers ? addHeaders(wire.headers, headers) : wire.headers,
    body: wire.body,
  }
}

/** `fetch` escapes a `'` in a query and undici does not, and a signer must see the URL that is sent. */
function withQuotesEscaped(url: string): string {
  return url.includes("'") ? url.replace(/\?.*/s, (search) => search.replaceAll("'", '%27')) : url
}

/** For another origin: a secret that was set as a plain header is a credential too. */
export function withoutSecretHeaders(headers: HeaderMap): HeaderMap {
  return withoutHeaders(headers, (name) => isSecretName(name) || name === 'host')
}

export function withoutHeaders(headers: HeaderMap, unwanted: (name: string) => boolean): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !unwanted(name)))
}
