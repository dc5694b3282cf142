import KeyvRedis from '@keyv/redis'
import { Keyv } from 'keyv'
import { bearer, concurrency, createClient, defineApi, slidingWindow, tokenBucket } from '../../src/index.ts'
import { authorizationCode } from '../../src/oauth.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { serve, workerArgs } from '../support/serve.ts'

const { url, place = { url }, baseUrl, throttles = [], lease, oauth } = workerArgs
const store = oauth && new Keyv(new KeyvRedis(url))
const client = createClient(defineApi({ name: 'shop', endpoints: {} }), {
  baseUrl,
  retry: false,
  coordinator: redisCoordinator({ ...place, lease, timeout: 10_000 }),
  throttle: throttles.map(([name, options]) => ({ concurrency, slidingWindow, tokenBucket })[name](options)),
  auth: oauth && bearer(authorizationCode({ ...oauth, store, storeTimeout: 10_000 })),
})
await new Promise((resolve) => client.$on('coordinator', resolve))

const get = async (path) => (await client.$raw({ path })).data

serve({ get: (path, count = 1) => Promise.all(Array.from({ length: count }, () => get(path))) })
