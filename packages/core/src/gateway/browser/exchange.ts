import { changedNothing } from '../../call/call.ts'
import { ConnectionError } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { CallState } from './parts.ts'

/** One request to the gateway. `read` makes a response of the answer. */
export async function exchange(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  { method, url, headers }: ApiRequest,
  body: string | Blob | undefined,
  state: CallState,
  signal: AbortSignal,
  read: (answer: Response) => Promise<ApiResponse>,
): Promise<ApiResponse> {
  const { mayHaveChanged } = state
  const init = { method, headers, body, credentials: options.credentials, signal }
  state.mayHaveChanged = true
  let response: ApiResponse
  try {
    response = await read(await (options.fetch ?? fetch)(url, init))
  } catch (cause) {
    throw signal.aborted ? signal.reason : new ConnectionError('the gateway cannot be reached', { cause })
  }
  // An answer past the time-out counts for nothing: another attempt may be under way.
  if (signal.aborted) throw signal.reason
  if (changedNothing(response.status)) state.mayHaveChanged = mayHaveChanged
  return response
}
