import KeyvRedis from '@keyv/redis'
import Keyv from 'keyv'
import { z } from 'zod'
import { bearer, createClient, defineApi, entity, resource } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { serve, workerArgs } from '../support/serve.ts'

const { baseUrl, redisUrl, storeTimeout, invalidates } = workerArgs

const Counter = entity({ name: 'Counter', fields: { id: z.number(), version: z.number() } })
const api = defineApi({
  name: 'history',
  resources: { counters: resource({ path: '/counters', entity: Counter, cache: { ttl: 600_000 } }) },
})
const client = createClient(api, {
  baseUrl,
  cache: { store: new Keyv(new KeyvRedis(redisUrl)), storeTimeout },
  coordinator: redisCoordinator({ url: redisUrl }),
})
// A client with a cache of its own tells the shared one nothing.
const writer = invalidates ? client : createClient(api, { baseUrl })
const users = ['token-of-ann', 'token-of-bob'].map((token) => client.$with({ auth: bearer(token) }))

let storeIsWell = true
client.$on('cache', ({ type }) => {
  if (type === 'error' || type === 'recovered') storeIsWell = type === 'recovered'
})

async function perform({ kind, id, user }) {
  if (kind === 'write') return { seen: [await writer.counters.update(id, {})], cached: false }
  const { data, cached } = await users[user].$send(
    api.counters[kind],
    kind === 'get' ? { params: { id } } : {},
  )
  return { seen: kind === 'get' ? [data] : data.items, cached }
}

serve({
  storeIsWell: () => storeIsWell,
  /** Runs the steps in lanes. The monotonic clock is the machine's, so processes can compare by it. */
  async run(steps, lanes) {
    const history = []
    const remaining = steps.values()
    async function lane() {
      for (const step of remaining) {
        const began = process.hrtime.bigint()
        const outcome = await perform(step)
        history.push({ ...step, ...outcome, began, settled: process.hrtime.bigint() })
      }
    }
    await Promise.all(Array.from({ length: lanes }, lane))
    return history
  },
})
