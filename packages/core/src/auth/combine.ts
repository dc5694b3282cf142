import type { Authenticator, Credentials, SignableRequest } from '../call/authenticator.ts'
import { DefinitionError } from '../errors/errors.ts'
import { addHeaders, mergeHeaders } from '../http/headers.ts'
import { appendQuery, encodeQuery } from '../http/query.ts'
import type { ApiResponse } from '../http/response.ts'
import { after, gather, ignore, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'

type Additions = Pick<Credentials, 'headers' | 'query' | 'body'>

/**
 * Applies several authenticators to each request. Where two set one name, the later wins.
 *
 * @example
 * combineAuth(apiKey({ header: 'x-app-key', value: key }), bearer(token))
 */
export function combineAuth(...authenticators: readonly Authenticator[]): Authenticator {
  if (authenticators.length === 0 || authenticators.some((one) => typeof one?.authenticate !== 'function')) {
    throw new DefinitionError('combineAuth(): expected authenticators such as bearer(token)')
  }
  return {
    authenticate(context) {
      const parts: MaybePromise<Credentials>[] = []
      for (const authenticator of authenticators) {
        const part = authenticator.authenticate(context)
        // If a later one throws at once, no one waits for this one.
        if (isPromise(part)) part.then(undefined, ignore)
        parts.push(part)
      }
      return after(gather(parts), combine)
    },
  }
}

function combine(parts: readonly Credentials[]): Credentials {
  const identities = parts.map((part) => part.identity)
  const update = (): Promise<void> | undefined => {
    const updates = parts.flatMap((part) => part.$update?.() ?? [])
    if (updates.length === 0) return undefined
    return Promise.all(updates).then(() => void Object.assign(combined, parts.reduce<Additions>(merge, {})))
  }
  const combined: Credentials = {
    ...parts.reduce<Additions>(merge, {}),
    ...(parts.some((part) => part.$update) && { $update: update }),
    identity: identities.includes(undefined) ? undefined : JSON.stringify(identities),
    ...(parts.some((part) => part.sign) && { sign: (request) => signInTurn(parts, request) }),
    ...(parts.some((part) => part.recover) && { recover: (response) => recoverAll(parts, response) }),
  }
  return combined
}

function merge(a: Additions, b: Additions): Additions {
  return {
    headers: b.headers ? addHeaders(mergeHeaders({}, a.headers), b.headers) : a.headers,
    query: b.query ? { ...a.query, ...b.query } : a.query,
    body: b.body ? { ...a.body, ...b.body } : a.body,
  }
}

/** Each signer sees what those before it have added. */
async function signInTurn(parts: readonly Credentials[], request: SignableRequest): Promise<Additions> {
  let added: Additions = {}
  for (const part of parts) {
    const url = added.query ? appendQuery(request.url, encodeQuery(added.query)) : request.url
    const headers = mergeHeaders(request.headers, added.headers ?? {})
    added = merge(added, (await part.sign?.({ ...request, url, headers })) ?? {})
  }
  return added
}

async function recoverAll(
  parts: readonly Credentials[],
  response: ApiResponse,
): Promise<Credentials | undefined> {
  const renewed = await Promise.all(parts.map(async (part) => part.recover?.(response)))
  return renewed.some(Boolean) ? combine(parts.map((part, index) => renewed[index] ?? part)) : undefined
}
