import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { serve } from '../support/server.ts'
import { eventually, faultyRoute, instance, NOTICES_A_HANG, ownRedis, times } from './instances.ts'

async function pair(timeout = 20_000) {
  const redis = await ownRedis()
  const route = await faultyRoute(redis)
  let version = 0
  const server = await serve(({ method }) => ({ version: method === 'GET' ? version : ++version }))
  const options = { cache: { ttl: 600_000 } }
  const near = await instance(redis.url, server.url, options)
  const far = await instance(route.url, server.url, options, { timeout })
  return { redis, route, near, far }
}

const write = ({ client }) => client.$raw({ method: 'POST', path: '/a', invalidates: ['/a'] })

describeWith('redis', 'invalidation events', () => {
  it('reach the other instance after its memory cache, and the sender once', async () => {
    const { near, far } = await pair()
    await far.client.a()
    const refetched = new Promise((resolve) => far.client.$on('invalidate', () => resolve(far.client.a())))
    await write(near)
    expect(await refetched).toEqual({ version: 1 })
    await far.client.$invalidate('/b', { exact: true })
    await eventually(() => expect(near.paths()).toEqual(['/a', '/b']))
    expect(near.heard[1].targets).toEqual([{ path: '/b', exact: true }])
  })

  it('are read in format 1, and ignored when malformed or for another API', async () => {
    const { redis, near } = await pair()
    const sample =
      '{"version":1,"api":"shop","sender":"x","targets":[{"path":"/a","exact":true}],"origin":"tab"}'
    const changes = [
      [':1', ':2'],
      ['shop', 'blog'],
      ['"/a"', '7'],
      ['"tab"', '{}'],
      ['[{', '[null,{'],
    ]
    for (const text of ['{', 'null', ...changes.map(([from, to]) => sample.replace(from, to)), sample]) {
      await redis.command(`PUBLISH restwright:invalidate '${text}'`)
    }
    await redis.command(`PUBLISH restwright:invalidate '${sample.replace('/a', '/end')}'`)
    await eventually(() => expect(near.paths()).toEqual(['/a', '/end']))
    expect(near.heard[0]).toEqual({ paths: ['/a'], targets: [{ path: '/a', exact: true }], origin: 'tab' })
  })

  it.each([
    [0, ['/a']],
    [1100, ['/']],
  ])('are kept while Redis hangs, with %i more, and then sent as %j', async (more, paths) => {
    const { route, near, far } = await pair(NOTICES_A_HANG)
    route.hang()
    expect((await write(far)).status).toBe(200)
    await times(more, (index) => far.client.$invalidate(`/b/${index}`))
    route.mend()
    await eventually(() => expect(near.paths()).toEqual(paths))
  })

  it('that were missed make an instance drop and announce everything', async () => {
    const { route, near, far } = await pair(NOTICES_A_HANG)
    await far.client.a()
    route.hang()
    await write(near)
    await eventually(() => expect(far.states.at(-1).type).toBe('error'))
    route.mend()
    await eventually(() => expect(far.paths()).toEqual(['/']))
    expect(await far.client.a()).toEqual({ version: 1 })
  })
})
