import { encodeBody } from '../codecs/encode-body.ts'
import type { Credentials, SignableRequest } from '../http/authenticator.ts'
import { type HeaderMap, mergeHeaders } from '../http/headers.ts'
import { appendQuery, encodeQuery } from '../http/query.ts'
import { isSecretName } from '../http/redact.ts'
import type { ApiRequest } from '../http/request.ts'
import { after, type MaybePromise } from '../http/values.ts'

/** Serialises the body and adds the credentials. Nothing above this point ever holds them. */
export function toWire(
  request: ApiRequest,
  credentials: Credentials | undefined,
): MaybePromise<SignableRequest> {
  const { method, url, headers } = request
  if (request.body === undefined)
    return withCredentials({ method, url, headers, body: undefined }, credentials)
  return after(encodeBody(request.body, request.bodyFormat), ({ body, contentType }) =>
    withCredentials({ method, url, headers: { 'content-type': contentType, ...headers }, body }, credentials),
  )
}

function withCredentials(
  wire: SignableRequest,
  credentials: Credentials | undefined,
): MaybePromise<SignableRequest> {
  if (credentials === undefined) return wire
  const authenticated = add(wire, credentials)
  if (credentials.sign === undefined) return authenticated
  return after(credentials.sign(authenticated), (signature) => add(authenticated, signature ?? {}))
}

function add(wire: SignableRequest, { headers, query }: Credentials): SignableRequest {
  return {
    method: wire.method,
    url: query ? appendQuery(wire.url, encodeQuery(query)) : wire.url,
    headers: headers ? mergeHeaders(wire.headers, headers) : wire.headers,
    body: wire.body,
  }
}

/** For another origin: a secret that was set as a plain header is a credential too. */
export function withoutSecretHeaders(headers: HeaderMap): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !isSecretName(name)))
}
