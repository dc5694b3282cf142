import type { ApiModel } from '../../model/api-model.ts'
import type { TransportRequest } from '../../plugins/transport.ts'
import type { Store } from './data/store.ts'
import type { Match } from './routes.ts'

/** One request on its way through the fake. Each step takes the parameters that it knows out of `query`. */
export interface Exchange extends Match {
  readonly api: ApiModel
  readonly store: Store
  /** The state as hooks and handlers see it. */
  readonly data: object
  readonly request: TransportRequest
  /** Decoded, and still in its envelope. */
  readonly body: unknown
  readonly ignoreQuery: readonly string[]
  readonly pageSize: number
}
