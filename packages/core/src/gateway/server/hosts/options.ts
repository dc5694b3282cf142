import type { AnyApi } from '../../../definition/api/handles.ts'
import type { GatewayCall } from '../authorize.ts'
import type { LiveOptions } from '../live/options.ts'
import type { Exposure } from '../route-table.ts'

/** `Incoming` is the request that the handler is called with. */
export interface GatewayHandlerOptions<A extends AnyApi = AnyApi, Incoming = Request> extends Exposure<A> {
  /** The path that the handler is mounted at, such as `/api/blog`. Default: `/`. */
  basePath?: string
  /**
   * Asked for the operation, for each included relation, and as `$live` for the live stream. Anything but `true` is
   * a 403. It is also asked for the read behind each live path, which is sent only if that read is allowed.
   */
  authorize?: (call: GatewayCall, request: Incoming) => boolean | Promise<boolean>
  /** Streams invalidated paths to gateway clients that have `live: true`. */
  live?: boolean | LiveOptions<Incoming>
  /** Told the cause of each 5xx, which the browser is not. Default: `console.error`. */
  onError?: (error: unknown, request: Incoming) => void
}

export interface Closable {
  /** Ends the open streams, for which a closing server would wait, and refuses new ones. */
  close(): void
}
