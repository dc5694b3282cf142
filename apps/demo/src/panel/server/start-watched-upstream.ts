import { startUpstream, type Upstream, type UpstreamOptions } from '../../upstream/start-upstream.ts'
import type { Board } from './board.ts'
import { trouble } from './trouble.ts'

/** Starts an upstream that obeys the panel, and tells it of each token. */
export async function startWatchedUpstream(board: Board, options: UpstreamOptions): Promise<Upstream> {
  let issued = 0
  const upstream = await startUpstream(trouble(board), {
    ...options,
    onToken(token, lifetime) {
      const text = issued++ === 0 ? 'First token issued' : 'Token renewed'
      board.log({ kind: 'token', text, detail: `lasts ${lifetime} s` })
      options.onToken?.(token, lifetime)
    },
  })
  board.subscribe(({ type }) => type === 'revoke' && upstream.issuer.revokeAll())
  return upstream
}
