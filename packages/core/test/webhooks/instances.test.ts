import { describeWith } from '@restwright/test-services'
import { expect, it, vi } from 'vitest'
import { redisCoordinator } from '../../src/redis.ts'
import { ownRedis } from '../redis/instances.ts'
import { gate } from '../support/server.ts'
import { mount } from './support.ts'

describeWith('redis', 'a webhook on two instances', () => {
  it('runs a handler on one at a time, again after a failure, and never after a success', async () => {
    const { url } = await ownRedis()
    const [started, failing] = [gate(), gate()]
    const changed = vi.fn().mockImplementationOnce(async () => {
      started.open()
      await failing.opened
      throw new Error('down')
    })
    const [one, two] = [1, 2].map(() =>
      mount({ on: { changed }, clientOptions: { coordinator: redisCoordinator({ url, timeout: 10_000 }) } }),
    )
    const first = one.send({ id: 'a' })
    await started.opened
    expect(await two.send({ id: 'a' })).toBe(503)
    failing.open()
    expect([await first, await two.send({ id: 'a' }), await one.send({ id: 'a' })]).toEqual([500, 204, 204])
    expect(changed).toHaveBeenCalledTimes(2)
  })
})
