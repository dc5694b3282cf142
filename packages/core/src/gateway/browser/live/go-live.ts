import { changedNothing } from '../../../call/call.ts'
import type { HeaderMap } from '../../../http/headers.ts'
import { randomId } from '../../../util/text/random.ts'
import { ORIGIN_HEADER } from '../../protocol/live-wire.ts'
import type { GatewayClientOptions } from '../gateway-options.ts'
import type { GatewayRunner, Live } from '../parts.ts'
import { keepConnected, page, pause } from './connection.ts'
import { readLiveStream } from './stream.ts'

const REMEMBERED_WRITES = 100
/** How long an echo that overtook its write's answer waits for it. */
const ECHO_WAIT = 2000

/** Turns a gateway's live events into the runner's `invalidate` events. */
export function goLive(runner: GatewayRunner, options: GatewayClientOptions): Live {
  /** By a write's number: whether its answer came, after which the call itself invalidates. */
  const answered = new Map<number | undefined, Promise<boolean>>()
  let writes = 0
  let tab: string | undefined
  // No read is older than this. A page may hold what the server rendered for it.
  let readsBegan = page.document ? performance.timeOrigin : Date.now()

  const close = keepConnected(runner, (connection) => {
    tab ??= randomId()
    return readLiveStream(runner, options, tab, connection, (message) => {
      if ('quiet' in message) {
        if (Date.now() - message.quiet >= readsBegan) void runner.invalidate([{ path: '/', exact: false }])
        // Any later greeting follows a gap.
        readsBegan = -Infinity
      } else if (message.targets) {
        const own = answered.get(message.origin)
        void Promise.race([own, own && pause(ECHO_WAIT, connection.signal)]).then((isEcho) =>
          isEcho ? undefined : runner.invalidate(message.targets),
        )
      }
    })
  })

  return {
    close,
    fetch(url, init) {
      const send = options.fetch ?? fetch
      if (!tab || init.method === 'GET') return send(url, init)
      const headers = { ...(init.headers as HeaderMap), [ORIGIN_HEADER]: `${tab}.${++writes}` }
      const answer = send(url, { ...init, headers })
      // A 5xx may be a proxy's, with the write still under way behind it.
      const isFinal = ({ status }: Response): boolean => status < 500 && !changedNothing(status)
      answered.set(
        writes,
        answer.then(isFinal, () => false),
      )
      answered.delete(writes - REMEMBERED_WRITES)
      return answer
    },
  }
}
