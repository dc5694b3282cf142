import type { Authenticator } from '../../call/authenticator.ts'
import type { RetryOptions } from '../../call/retry-options.ts'
import type { HeadersInput } from '../../http/headers.ts'
import type { ClientSettings } from '../../model/settings/call-options.ts'
import { ANYTHING, type Rule, SETTING_RULES } from '../../model/settings/rules.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'

/** Settings for the way to the gateway. None of them reaches the API behind it. */
export interface GatewaySettings extends Pick<
  ClientSettings,
  'timeout' | 'deadline' | 'middleware' | 'context'
> {
  /** A function is asked on each call. */
  headers?: HeadersInput | (() => MaybePromise<HeadersInput | undefined>)
  /** The app's own credentials, such as `bearer(session)`. */
  auth?: Authenticator | false
  /** By default for connection errors only: the server retries the rest. */
  retry?: RetryOptions | false
}

export const GATEWAY_RULES: Record<keyof GatewaySettings, Rule> = {
  headers: ANYTHING,
  auth: ['one authenticator', (auth) => !auth || (auth as Partial<Authenticator>).authenticate],
  timeout: SETTING_RULES.timeout,
  deadline: SETTING_RULES.deadline,
  retry: SETTING_RULES.retry,
  middleware: SETTING_RULES.middleware,
  context: ANYTHING,
}

/** The options of `createGatewayClient`. */
export interface GatewayClientOptions extends GatewaySettings {
  /** Where the gateway's controller is, such as `/api/blog`. Outside a browser it must be absolute. */
  url: string
  /** Tells two clients of one API apart in React Query's keys. */
  name?: string
  /** Hears of others' writes from a gateway that has `live`, and emits them as `invalidate` events. */
  live?: boolean
  /** As for `fetch`. `'include'` sends cookies to a gateway on another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
  /** Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}
