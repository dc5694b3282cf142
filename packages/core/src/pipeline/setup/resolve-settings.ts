import type { Authenticator } from '../../call/authenticator.ts'
import { AuthError } from '../../errors/errors.ts'
import type { HeaderMap } from '../../http/headers.ts'
import type { Operation } from '../../model/operation.ts'
import type { AuthProfiles, CacheOptions, ClientSettings } from '../../model/settings/call-options.ts'
import { type Limits, mergeSettings } from '../../model/settings/settings.ts'
import { IDEMPOTENCY_HEADER } from '../../retry/idempotency.ts'
import { isAuthenticator } from './client-rules.ts'
import type { Shared } from './client-state.ts'

/** All levels of settings, merged for one operation. */
export interface Resolved extends Omit<ClientSettings, 'auth' | 'context' | 'headers' | 'cache' | 'limits'> {
  readonly limits: Required<Limits>
  readonly idempotencyHeader: string
  readonly headers: HeaderMap
  readonly timeout: number | false
  readonly cache: CacheOptions | undefined
  readonly authenticator: Authenticator | undefined
  readonly profile: string
  readonly contexts: readonly NonNullable<ClientSettings['context']>[]
}

const DEFAULTS: ClientSettings = { timeout: 30_000 }

/**
 * The order is API, client, resource, endpoint, overrides, `$with`, call. `derived` comes late, so that
 * `$with({ timeout })` does what it says for every operation.
 */
export function resolveSettings(
  shared: Shared,
  operation: Operation,
  derived: readonly ClientSettings[],
  call: ClientSettings | undefined,
): Resolved {
  const overrides = [operation.resource, operation.name].map((name) =>
    name ? shared.overrides[name] : undefined,
  )
  const layers: (ClientSettings | undefined)[] = [
    DEFAULTS,
    shared.api.settings,
    shared.settings,
    ...operation.settings,
    ...overrides,
    ...derived,
    call,
  ]
  let profiles: AuthProfiles = {}
  let selected: Authenticator | string | false = 'default'
  /** What the operation itself asks for, whatever a client chose for all of its calls. */
  let declared: Authenticator | string | false = selected
  let scope: CacheOptions['scope']
  for (const layer of layers) {
    const auth = layer?.auth
    const clientWide = layer === shared.settings || derived.includes(layer!)
    if (typeof auth === 'object') {
      // A client's authenticator is its default, and leaves public endpoints public. A narrower one is meant.
      if (isAuthenticator(auth) && !clientWide) declared = auth
      else profiles = { ...profiles, ...(isAuthenticator(auth) ? { default: auth } : auth) }
      // New default credentials also end an earlier `$with({ auth: 'admin' })` or `$with({ auth: false })`.
      if (isAuthenticator(auth) || 'default' in auth) selected = declared
      // The scope named the holder of the earlier credentials.
      scope = undefined
    } else if (auth !== undefined) {
      selected = auth
      if (!clientWide) declared = auth
    }
    scope = (layer?.cache || undefined)?.scope ?? scope
  }
  const merged = mergeSettings<ClientSettings>(layers)
  const { bodySize = 64 * 1024 * 1024, redirects = 20, retryAfter = 60_000 } = merged.limits ?? {}
  return {
    ...merged,
    timeout: merged.timeout!,
    limits: { bodySize, redirects, retryAfter },
    idempotencyHeader: merged.idempotencyHeader?.toLowerCase() ?? IDEMPOTENCY_HEADER,
    cache: merged.cache ? { ...merged.cache, scope } : undefined,
    authenticator: pickAuthenticator(profiles, selected),
    profile: typeof selected === 'object' ? 'own' : String(selected),
    contexts: layers.map((layer) => layer?.context).filter((context) => context !== undefined),
  }
}

function pickAuthenticator(
  profiles: AuthProfiles,
  selected: Authenticator | string | false,
): Authenticator | undefined {
  if (typeof selected !== 'string') return selected || undefined
  if (Object.hasOwn(profiles, selected)) return profiles[selected]
  if (selected === 'default' && Object.keys(profiles).length === 0) return undefined
  // Not the name itself: a token given where an authenticator belongs would end up in the message.
  throw new AuthError(
    `"auth" names no profile of the client, which has: ${Object.keys(profiles).join(', ') || 'none. A token goes in bearer()'}`,
  )
}
