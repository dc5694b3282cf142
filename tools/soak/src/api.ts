import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ApiLog, now } from './history.ts'
import { seeded } from './random.ts'

/** The share of requests whose connection is dropped: half before they are carried out, and half after. */
const DROPPED = 0.01
/** The share of answers that are held back, so that writes overtake them. */
const DELAYED = 0.1

export interface Api {
  readonly url: string
  readonly log: ApiLog
  stop(): void
}

/** Items that count their writes, and a token endpoint that takes each refresh token once. */
export async function startApi(seed: number): Promise<Api> {
  const random = seeded(seed, 'api')
  const log: ApiLog = { applied: [], limited: [], spent: [], dropped: 0 }
  const versions = new Map<number, number>()
  const unspent = new Set<string>()
  let issued = 0

  function grant(form: URLSearchParams): [status: number, body: object] {
    const token = form.get('refresh_token')
    if (token) log.spent.push({ token, at: now() })
    if (token && !unspent.delete(token)) return [400, { error: 'invalid_grant' }]
    const next = `${(token ?? form.get('code')!).split('.')[0]}.${++issued}`
    unspent.add(`${next}.refresh`)
    return [
      200,
      { access_token: next, refresh_token: `${next}.refresh`, token_type: 'Bearer', expires_in: 2 },
    ]
  }

  function carryOut({ method, url, headers }: IncomingMessage, body: string): object {
    if (url === '/limited') return { count: log.limited.push(now()) }
    const item = Number(url!.split('/')[2])
    if (method !== 'GET') {
      versions.set(item, (versions.get(item) ?? 0) + 1)
      log.applied.push({ id: (JSON.parse(body) as { id: string }).id, item, version: versions.get(item)! })
    }
    return { version: versions.get(item) ?? 0, owner: /^Bearer (\w+)/.exec(headers.authorization ?? '')?.[1] }
  }

  async function answer(request: IncomingMessage): Promise<[status: number, body: object] | undefined> {
    const body = request.method === 'GET' ? '' : await text(request)
    if (request.url === '/token') return grant(new URLSearchParams(body))
    const luck = random()
    const result = luck < DROPPED / 2 ? undefined : carryOut(request, body)
    if (!result || luck < DROPPED) return undefined
    if (luck > 1 - DELAYED) await sleep(random() * 20)
    return [200, result]
  }

  const server = createServer((request, response) => {
    answer(request).then(
      (answered) => {
        if (!answered) log.dropped++
        if (!answered) return request.socket.destroy()
        return response
          .writeHead(answered[0], { 'content-type': 'application/json' })
          .end(JSON.stringify(answered[1]))
      },
      () => request.socket.destroy(),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    log,
    stop: () => server.close().closeAllConnections(),
  }
}
