import type { CallContext } from '../../call/authenticator.ts'
import type { Handler } from '../../call/call.ts'
import type { HeaderMap } from '../../http/headers.ts'
import type { Operation } from '../../model/operation.ts'
import type { ClientSettings } from '../../model/settings/call-options.ts'
import type { BaseUrl } from '../request/address.ts'
import type { Shared } from './client-state.ts'
import type { Resolved } from './resolve-settings.ts'

/** The pipeline of one operation, put together once with only the stages that it uses. */
export interface Plan {
  readonly shared: Shared
  readonly operation: Operation
  readonly settings: Resolved
  readonly base: BaseUrl
  readonly headers: HeaderMap
  /** The Accept header, where the call itself set one. */
  readonly accepted?: string | undefined
  /** `own` is the call's, which comes last. */
  readonly context: (own?: ClientSettings['context']) => CallContext
  readonly handler: Handler
}
