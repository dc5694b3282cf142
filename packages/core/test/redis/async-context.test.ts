import { AsyncLocalStorage } from 'node:async_hooks'
import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { createClient } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { api, eventually, ownRedis } from './instances.ts'

describeWith('redis', 'a coordinator that first connects during a request', () => {
  it('hands that request to no listener, before or after a reconnect', async () => {
    const requests = new AsyncLocalStorage()
    const redis = await ownRedis()
    const join = () => {
      const coordinator = redisCoordinator({ url: redis.url, timeout: 10_000 })
      const client = createClient(api, { baseUrl: 'http://127.0.0.1', coordinator })
      onTestFinished(() => client.$close())
      return client
    }
    const heard = []
    const client = requests.run('ann', join)
    client.$on('coordinator', ({ type }) => heard.push([type, requests.getStore()]))
    client.$on('invalidate', ({ paths }) => heard.push([paths.join(), requests.getStore()]))
    const count = (what) => heard.filter(([name]) => name === what).length

    await eventually(() => expect(count('connected')).toBe(1))
    await join().$invalidate('/a')
    await eventually(() => expect(count('/a')).toBe(1))
    await redis.command('CLIENT KILL TYPE pubsub')
    await eventually(() => expect(count('connected')).toBe(2))
    expect(heard.filter(([, request]) => request !== undefined)).toEqual([])
  })
})
