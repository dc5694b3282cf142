import { changedNothing } from '../../call/call.ts'
import { ConnectionError } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { GatewayClientOptions } from './gateway-options.ts'
import type { CallState } from './parts.ts'
import { writeBody } from './write-input.ts'

/** One request to the gateway. The body of an answer that `streams` is left unread. */
export async function exchange(
  options: Pick<GatewayClientOptions, 'fetch' | 'credentials'>,
  { method, url, headers, body }: ApiRequest,
  call: CallState,
  signal: AbortSignal,
  Answer: typeof ApiResponse,
  streams?: (answer: Response) => unknown,
): Promise<ApiResponse> {
  const { mayHaveChanged } = call
  if (signal.aborted) throw signal.reason
  const init = { method, headers, body: writeBody(body), credentials: options.credentials, signal }
  call.mayHaveChanged = true
  let response: ApiResponse
  try {
    const answer = await (options.fetch ?? fetch)(url, init)
    const content = (streams?.(answer) ? answer.body : null) ?? new Uint8Array(await answer.arrayBuffer())
    response = new Answer(answer.status, Object.fromEntries(answer.headers), content, url)
  } catch (cause) {
    throw signal.aborted ? signal.reason : new ConnectionError('the gateway cannot be reached', { cause })
  }
  // An answer past the time-out counts for nothing: another attempt may be under way.
  if (signal.aborted) throw signal.reason
  if (changedNothing(response.status)) call.mayHaveChanged = mayHaveChanged
  return response
}
