import { once } from 'node:events'
import KeyvRedis, { createSentinel } from '@keyv/redis'
import { bearer, createClient, defineApi, slidingWindow } from '@restwright/core'
import { authorizationCode } from '@restwright/core/oauth'
import { redisCoordinator } from '@restwright/core/redis'
import { Keyv } from 'keyv'
import { type ClientLog, emptyClientLog, LIMIT, now, type Outage } from './history.ts'
import { seeded } from './random.ts'

export interface WorkerOptions {
  readonly index: number
  readonly seed: number
  readonly invalidates: boolean
  readonly baseUrl: string
  readonly sentinel: { readonly name: string; readonly urls: readonly string[] }
  readonly tokenStoreUrl: string
}

/** What has happened since the last report. */
export interface Report extends ClientLog {
  /** The port of the primary that the cache uses, while neither it nor the coordinator has an outage. */
  readonly wellOn: number | undefined
  readonly at: number
}

const ITEMS = 50
const LANES = 16
const WRITES = 0.04
const THROTTLED = 0.02
const UNDER_OAUTH = 0.1
const OAUTH_USERS = ['cy', 'di']

const { index, seed, invalidates, baseUrl, sentinel, tokenStoreUrl } = JSON.parse(
  process.argv[2]!,
) as WorkerOptions
const api = defineApi({ name: 'soak' })
const redis = createSentinel({
  name: sentinel.name,
  sentinelRootNodes: sentinel.urls.map((url) => ({ host: '127.0.0.1', port: Number(new URL(url).port) })),
})
const client = createClient(api, {
  baseUrl,
  retry: { attempts: 4, delay: 2 },
  cache: { store: new Keyv(new KeyvRedis(redis)), ttl: 3_600_000 },
  coordinator: redisCoordinator({ sentinel, lockFallback: 'refuse' }),
})
const oauth = authorizationCode({
  authorizationUrl: `${baseUrl}/authorize`,
  tokenUrl: `${baseUrl}/token`,
  redirectUri: `${baseUrl}/callback`,
  clientId: 'soak',
  store: new Keyv(new KeyvRedis(tokenStoreUrl)),
  storeTimeout: 60_000,
})
const withTokens = ['ann', 'bob'].map((user) => ({
  user,
  as: client.$with({ auth: bearer(`${user}.static`) }),
}))
const withOAuth = OAUTH_USERS.map((user) => ({ user, as: client.$with({ auth: bearer(oauth) }) }))
// A client with a cache of its own tells the shared one nothing.
const writer = invalidates ? client : createClient(api, { baseUrl })
const throttled = client.$with({
  throttle: [slidingWindow({ ...LIMIT, name: 'limited', maxWait: 0, maxTransit: 60_000 })],
})

let log = emptyClientLog()
let written = 0
const downSince = new Map<Outage['of'], number>()

function note(of: Outage['of'], isDown: boolean): void {
  if (isDown) return void downSince.set(of, now())
  const from = downSince.get(of)
  if (from !== undefined) log.outages.push({ process: index, of, from, to: now() })
  downSince.delete(of)
}
client.$on(
  'cache',
  ({ type }) => (type === 'error' || type === 'recovered') && note('cache', type === 'error'),
)
client.$on('coordinator', ({ type }) => type !== 'warning' && note('coordinator', type === 'error'))

async function step(random: () => number): Promise<unknown> {
  const [luck, item, who] = [random(), Math.floor(random() * ITEMS), random()]
  const [path, from] = [`/items/${item}`, now()]
  if (luck < THROTTLED) return throttled.$raw({ path: '/limited', cache: false })
  if (luck < THROTTLED + WRITES) {
    const id = `${index}.${++written}`
    return writer
      .$raw({ method: 'POST', path, body: { id } })
      .finally(() => log.writes.push({ process: index, id, from, to: now() }))
  }
  const { user, as } = (who < UNDER_OAUTH ? withOAuth : withTokens)[Math.floor(random() * 2)]!
  const { data, cached } = await as.$raw({ path, context: { user } })
  const { version, owner } = data as { version: number; owner: string }
  return log.reads.push({ process: index, item, version, asker: user, owner, cached, from, to: now() })
}

function report(): Promise<unknown> {
  const wellOn = downSince.size === 0 ? redis.getMasterNode()?.port : undefined
  const message: Report = { ...log, wellOn, at: now() }
  log = emptyClientLog()
  return new Promise((sent) => process.send!(message, sent))
}

for (const user of index === 0 ? OAUTH_USERS : []) {
  const { url, pending } = await oauth.startSignIn()
  const callbackUrl = `/callback?code=${user}&state=${new URL(url).searchParams.get('state')}`
  await oauth.finishSignIn({ callbackUrl, pending, user })
}

process.once('disconnect', () => process.exit())
const ending = new AbortController()
void once(process, 'message').then(() => ending.abort())
const reporting = setInterval(() => void report(), 100)
await Promise.all(
  Array.from({ length: LANES }, async (_, lane) => {
    const random = seeded(seed, index, lane)
    while (!ending.signal.aborted) await step(random).catch((error: Error) => log.failures.push(error.name))
  }),
)
clearInterval(reporting)
for (const of of downSince.keys()) note(of, false)
await report()
process.disconnect()
