import * as oauth from 'oauth4webapi'
import { detached } from '#platform'
import type { Host } from '../plugins/host.ts'
import { OAuthError } from './oauth-error.ts'
import { isSafeUrl, type OAuthOptions, UNSAFE_URL } from './options.ts'
import { through, withoutCause } from './send.ts'

type ServerFinder = (host?: Host) => Promise<oauth.AuthorizationServer>

type Endpoints = { token_endpoint: string | undefined; authorization_endpoint?: string | undefined }

/** Discovers the endpoints that `given` leaves open, once. A failure is not remembered. */
export function serverFinder(options: OAuthOptions, given: Endpoints): ServerFinder {
  let found: Promise<oauth.AuthorizationServer> | undefined
  if (Object.values(given).every(Boolean)) {
    found = Promise.resolve({ issuer: (options.issuer ?? options.tokenUrl)!, ...given })
  }

  async function discover(host: Host | undefined): Promise<oauth.AuthorizationServer> {
    const issuer = new URL(options.issuer!)
    const sending = through(host, options, 'oauth.discovery')
    let response = await oauth.discoveryRequest(issuer, sending)
    if (response.status >= 300 && response.status < 500) {
      response = await oauth.discoveryRequest(issuer, { ...sending, algorithm: 'oauth2' })
    }
    const { status } = response
    if (status !== 200) throw new OAuthError(`discovery was answered with status ${status}`, { status })
    const server = { ...(await oauth.processDiscoveryResponse(issuer, response)) }
    for (const name of Object.keys(given) as (keyof Endpoints)[]) {
      const url = given[name] ?? server[name] ?? ''
      if (!isSafeUrl(url, options)) throw new OAuthError(`the discovered "${name}" ${UNSAFE_URL}`)
      server[name] = url
    }
    return server
  }

  return (host) =>
    (found ??= detached(() => discover(host)).catch((error: unknown) => {
      found = undefined
      throw withoutCause('discovery failed', error)
    }))
}
