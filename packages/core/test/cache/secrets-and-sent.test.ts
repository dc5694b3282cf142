import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { concurrency, createClient, defineApi, endpoint } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { ownRedis } from '../redis/instances.ts'
import { gate } from '../support/server.ts'

const TOKEN = 'very-private-value'
const api = defineApi({
  name: 'hooks',
  endpoints: {
    read: endpoint({ method: 'GET', path: '/hooks/{webhookToken}' }),
    write: endpoint({ method: 'PUT', path: '/hooks/{webhookToken}' }),
    other: endpoint({ method: 'GET', path: '/other' }),
  },
})
const params = { webhookToken: TOKEN }
const json = (value) => ({
  status: 200,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(value),
})

function connect(send, options = {}) {
  const client = createClient(api, {
    baseUrl: 'http://api.test/v1',
    transport: { send },
    cache: { ttl: 60_000 },
    ...options,
  })
  onTestFinished(() => client.$close())
  return client
}

it.each([true, false])(
  'tells a read that joined another whether their request was sent (%s)',
  async (sent) => {
    const [started, finishing] = [gate(), gate()]
    const send = () => (started.open(), finishing.opened.then(() => json({})))
    const client = connect(send, { throttle: [concurrency(1)] })
    const types: string[] = []
    client.$on('cache', ({ type }) => types.push(type))
    const calls = sent ? [client.read({ params })] : [client.other(), client.read({ params })]
    await started.opened
    const error = await client.read({ params, deadline: 50 }).catch((thrown) => thrown)
    finishing.open()
    await Promise.all(calls)
    expect([types.at(-1), error.name, error.sent]).toEqual(['shared', 'TimeoutError', sent])
  },
)

it("keeps a path's secret out of cache events and a store, even where the API echoes it", async () => {
  const stored = new Map()
  const store = {
    getMany: async (keys) => keys.map((key) => stored.get(key)),
    set: async (key, value) => stored.set(key, value),
  }
  let body = {}
  const client = connect(async () => json(body), { cache: { ttl: 60_000, store } })
  const events: unknown[] = []
  client.$on('cache', ({ type, path }) => events.push(`${type} ${path}`))
  await client.read({ params })
  await client.read({ params })
  await client.write({ params })
  body = { token: TOKEN }
  await client.read({ params })
  await client.read({ params })
  expect(events).toEqual(['miss', 'hit', 'miss', 'miss'].map((type) => `${type} /hooks/[redacted]`))
  expect(JSON.stringify([...stored])).not.toContain(TOKEN)
})

describeWith('redis', "a path's secret", () => {
  it('is in no key of Redis, and in no message to another instance', async () => {
    const redis = await ownRedis()
    const [one, two] = [1, 2].map(() => {
      const coordinator = redisCoordinator({ url: redis.url, timeout: 10_000 })
      return connect(async () => json({ keys: await redis.command('KEYS *') }), {
        coordinator,
        throttle: [concurrency(1)],
      })
    })
    await two.other()
    const heard = new Promise((resolve) => two.$on('invalidate', resolve))
    const response = await one.$send(api.write, { params })
    expect(response.text()).toContain('slots')
    expect(response.text() + JSON.stringify(await heard)).not.toContain(TOKEN)
  })
})
