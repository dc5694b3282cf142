import type { CallContext } from '../call/authenticator.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import type { TokenSource } from './token-source.ts'

type Token = string | null | undefined

interface Renewal {
  readonly token: Promise<Token>
  /** The refresher's clock when it ended; Infinity while it runs. */
  endedAt: number
}

/** Renewals are remembered for 401s that arrive late. Past this many, `getToken` is the only witness. */
const REMEMBERED_RENEWALS = 1000

/** Runs one `refreshToken` for all calls that held the same rejected token. */
export class Refresher {
  /** Counts ended renewals, which tells the calls that began before one from those that began after it. */
  clock = 0
  readonly #source: TokenSource
  readonly #running = new Map<string, Renewal>()
  readonly #ended = new BoundedMap<Renewal>(REMEMBERED_RENEWALS)

  constructor(source: TokenSource) {
    this.#source = source
  }

  renew(rejectedToken: string, askedAt: number, context: CallContext): Promise<Token> {
    const known = this.#running.get(rejectedToken) ?? this.#ended.get(rejectedToken)
    if (known?.endedAt === Infinity) return known.token
    // That renewal's token may have been replaced in its turn.
    if (known && known.endedAt > askedAt)
      return this.#unlessReplaced(rejectedToken, context, () => known.token)
    const refresh = async (): Promise<Token> =>
      (await this.#source.refreshToken?.({ ...context, rejectedToken })) ?? this.#source.getToken(context)
    const token = this.#unlessReplaced(rejectedToken, context, refresh).finally(() => {
      renewal.endedAt = ++this.clock
      this.#running.delete(rejectedToken)
      this.#ended.set(rejectedToken, renewal)
    })
    const renewal: Renewal = { token, endedAt: Infinity }
    this.#running.set(rejectedToken, renewal)
    return token
  }

  async #unlessReplaced(rejected: string, context: CallContext, renew: () => Promise<Token>): Promise<Token> {
    // A login or another process may have replaced the token while the request was on its way.
    const current = await this.#source.getToken(context)
    return current && current !== rejected ? current : renew()
  }
}

const refreshers = new WeakMap<TokenSource, Refresher>()

/** One for each provider, however many authenticators and clients use it. */
export function refresherOf(source: TokenSource): Refresher {
  let refresher = refreshers.get(source)
  if (refresher === undefined) refreshers.set(source, (refresher = new Refresher(source)))
  return refresher
}
